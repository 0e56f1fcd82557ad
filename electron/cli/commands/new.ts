import type { Command } from 'commander';
import { BUNDLED_NAMES } from '../../../shared/sets/bundled';
import { countOf } from '../../../shared/text';
import { ART_IDS, isStandardId } from '../../../shared/wx/ids';
import { newTheme } from '../../editing/new-theme';
import { addCommand, iconThemeArgument } from '../options';
import { printProblems, printResult, withTerminalWork } from '../output';

export function register(program: Command): void {
  addCommand(program, 'new', 'create a theme, empty or from an icon set, an icon theme or a pack')
    .argument('<theme>', 'a new or empty folder')
    .option(
      '--from <source>',
      `copy art from a bundled set (${BUNDLED_NAMES.join(', ')}), an icon theme by name or path, or a pack file`,
      iconThemeArgument,
    )
    .option('--name <name>', 'the theme’s name (default: the folder’s)')
    .action(async (path: string, options: { from?: string; name?: string; json?: boolean }) => {
      const { theme, problems } = await withTerminalWork((work) =>
        newTheme(path, { ...options, ...work }),
      );
      const { folder, document, drawings } = theme;
      const count = [...drawings.values()].flat().length;
      const ids = [...drawings.keys(), ...Object.keys(document.aliases)];
      const covered = ids.every(isStandardId)
        ? `${ids.length} of ${ART_IDS.length} IDs`
        : countOf(ids.length, 'ID');
      const art = options.from ? ` with ${countOf(count, 'drawing')} for ${covered}` : '';
      printProblems(problems);
      const result = {
        theme: folder,
        name: document.name,
        ids,
        drawings: count,
        sources: document.sources,
        problems,
      };
      printResult(options, result, `Created ${folder}${art}.`);
    });
}
