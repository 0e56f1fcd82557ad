import { join, posix } from 'node:path';
import type { Command } from 'commander';
import { ArtstackError } from '../../../shared/errors';
import { describeLayout } from '../../../shared/layout/describe';
import { THEME_FILE } from '../../../shared/theme/document';
import { adoption } from '../../editing/adopt';
import { holderOf } from '../../files/archives';
import { exists } from '../../files/probe';
import { saveEdit } from '../../storage/edit';
import { openTheme, themeFolder } from '../../storage/theme';
import { addCommand, collect } from '../options';
import { EXIT, printProblems, printResult, printWarning, withTerminalWork } from '../output';
import { withSlashes } from '../typed-paths';

interface AdoptOptions {
  json?: boolean;
  dryRun?: boolean;
  include?: string[];
  exclude?: string[];
}

/** It is saved in theme.json, which must mean the same on every system. */
function pathArgument(text: string, earlier?: string[]): string[] {
  return collect(posix.normalize(withSlashes(text)).replace(/\/$/, ''), earlier);
}

export function register(program: Command): void {
  addCommand(program, 'adopt', 'save an app’s inferred layout as theme.json, and move nothing')
    .argument('<folder>', 'the app’s folder')
    .option(
      '--include <path>',
      'read this folder or file, though it would be passed over (repeatable)',
      pathArgument,
    )
    .option('--exclude <path>', 'leave this folder or file out (repeatable)', pathArgument)
    .option('--dry-run', 'show the layout and write nothing')
    .action(adopt);
}

async function adopt(path: string, options: AdoptOptions): Promise<void> {
  const file = join(themeFolder(path), THEME_FILE);
  if (await exists(file))
    throw new ArtstackError(
      'usage',
      `${file} is there already. Edit it, or delete it to infer the layout again.`,
    );
  const { include, exclude, dryRun = false } = options;
  const theme = await withTerminalWork(async (work) => {
    const app = await openTheme(path, { ...work, include, exclude });
    if (!dryRun) await saveEdit(app.folder, adoption(app));
    return app;
  });
  const { drawings, document, laidOut, problems } = theme;
  for (const [flag, paths = []] of Object.entries({ include, exclude }))
    for (const named of paths)
      if (!(await exists(await holderOf(join(theme.folder, named)))))
        printWarning(`--${flag} ${named}: there is nothing of that name in ${theme.folder}`);
  printProblems(problems);
  if (problems.length > 0) process.exitCode = EXIT.badInput;
  printResult(
    options,
    {
      out: dryRun ? null : file,
      icons: drawings.size,
      layout: document.layout,
      passedOver: laidOut?.report.passedOver,
      problems,
    },
    [
      ...(laidOut ? describeLayout(laidOut.report) : []),
      dryRun ? 'Nothing was written.' : `Saved ${file}.`,
    ].join('\n'),
  );
}
