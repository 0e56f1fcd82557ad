import { dirname, join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { decodeText } from '../../shared/text';
import { exists, targetAt } from '../files/probe';
import { readLimited } from '../files/read';

/** One file's rules. `prefix` goes before a path, or `strip` characters come off it, to make it relative to that file. */
interface Rules {
  rules: Ignore;
  prefix: string;
  strip: number;
}

async function readRules(file: string): Promise<Ignore | undefined> {
  if (!(await targetAt(file))?.isFile()) return undefined;
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(
    decodeText(await readLimited(file)),
  );
}

/** The .gitignore files that bear on a folder. Paths are relative to the folder where the walk began. */
export class GitIgnore {
  private constructor(private readonly nearestFirst: readonly Rules[]) {}

  /** Starts from the rules above a folder, if it lies in a repository that does not ignore it whole. */
  static async above(root: string): Promise<GitIgnore> {
    const found: Rules[] = [];
    for (let folder = root; ; folder = dirname(folder)) {
      const prefix = folder === root ? '' : `${relative(folder, root).replaceAll(sep, '/')}/`;
      const isTop = await exists(join(folder, '.git'));
      for (const name of [folder !== root && '.gitignore', isTop && '.git/info/exclude']) {
        const rules = name && (await readRules(join(folder, name)));
        if (rules) found.push({ rules, prefix, strip: 0 });
      }
      if (isTop)
        return new GitIgnore(
          found.some(({ rules, prefix }) => prefix && rules.ignores(prefix)) ? [] : found,
        );
      if (dirname(folder) === folder) return new GitIgnore([]);
    }
  }

  /** With the rules of a folder's own file. `path` is empty or ends in a slash. */
  async within(root: string, path: string): Promise<GitIgnore> {
    const rules = await readRules(join(root, path, '.gitignore'));
    return rules
      ? new GitIgnore([{ rules, prefix: '', strip: path.length }, ...this.nearestFirst])
      : this;
  }

  /** No rules: for the inside of a folder that is read though git ignores it. */
  static readonly NONE: GitIgnore = new GitIgnore([]);

  /** A folder's path ends in a slash. */
  ignores(path: string): boolean {
    for (const { rules, prefix, strip } of this.nearestFirst) {
      const { ignored, unignored } = rules.test(prefix + path.slice(strip));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
