import { type Command, Option } from 'commander';
import {
  BUNDLED_NAMES,
  type BundledName,
  setOfSource,
  setSource,
} from '../../../shared/sets/bundled';
import { searchLibrary } from '../../sets/search';
import { addCommand, wholeNumberUpTo } from '../options';
import { EXIT, printProblems, printResult, printWarning } from '../output';

interface SearchOptions {
  set?: BundledName;
  limit: number;
  json?: boolean;
}

export function register(program: Command): void {
  addCommand(program, 'search', 'find icons in the bundled sets, as names that import takes')
    .argument('<word...>', 'a name, an alias or a keyword')
    .addOption(new Option('--set <set>', 'look in one set only').choices(BUNDLED_NAMES))
    .option('--limit <count>', 'list at most this many', wholeNumberUpTo(100_000), 20)
    .action(async (words: string[], options: SearchOptions) => {
      const sets = options.set ? [options.set] : BUNDLED_NAMES;
      const { icons: all, problems } = await searchLibrary(words.join(' '), sets.map(setSource));
      const icons = all
        .slice(0, options.limit)
        .map(({ source, name }) => ({ set: setOfSource(source), name }));
      printProblems(problems);
      if (all.length === 0 && !options.json) printWarning('no icon matches');
      const lines = icons.map(({ set, name }) => `${set}:${name}`);
      printResult(options, { icons, total: all.length, problems }, lines.join('\n'));
      if (problems.length > 0) process.exitCode = EXIT.badInput;
    });
}
