import type { Command } from 'commander';
import { countOf } from '../../../shared/text';
import { ART_IDS } from '../../../shared/wx/ids';
import { newTheme } from '../../editing/new-theme';
import { addCommand, iconThemeArgument } from '../options';
import { printProblems, printResult, withTerminalWork } from '../output';

export function register(program: Command): void {
  addCommand(program, 'new', 'create a theme, empty or from an icon theme')
    .argument('<theme>', 'a new or empty folder')
    .option(
      '--from <icon-theme>',
      'copy art from this icon theme, by name or path',
      iconThemeArgument,
    )
    .option('--name <name>', 'the theme’s name (default: the folder’s)')
    .action(async (path: string, options: { from?: string; name?: string; json?: boolean }) => {
      const { theme, problems } = await withTerminalWork((work) =>
        newTheme(path, { ...options, ...work }),
      );
      const { folder, document, drawings } = theme;
      const count = [...drawings.values()].flat().length;
      const art = options.from
        ? ` with ${countOf(count, 'drawing')} for ${drawings.size} of ${ART_IDS.length} IDs`
        : '';
      printProblems(problems);
      const result = {
        theme: folder,
        name: document.name,
        ids: [...drawings.keys()],
        drawings: count,
        sources: document.sources,
        problems,
      };
      printResult(options, result, `Created ${folder}${art}.`);
    });
}
