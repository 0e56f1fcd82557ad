import type { Command } from 'commander';
import { decodeText } from '../../../shared/text';
import { readLimited } from '../../files/read';
import { unpackedPath } from '../../paths';
import { writeOutput } from '../../storage/own-files';
import { addCommand } from '../options';
import { printResult } from '../output';

export function register(program: Command): void {
  addCommand(program, 'cmake', 'print the CMake module that exports a theme when its art changes')
    .option('--out <file>', 'write it to this file, such as cmake/Artstack.cmake')
    .action(async (options: { out?: string; json?: boolean }) => {
      const { out } = options;
      const module = decodeText(
        await readLimited(unpackedPath('resources', 'cmake', 'Artstack.cmake')),
      );
      if (out) await writeOutput(out, module);
      printResult(options, { out: out ?? null, module }, out ? `Wrote ${out}.` : module.trimEnd());
    });
}
