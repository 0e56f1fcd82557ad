// Paths as they are typed on Windows.
import { join, parse, sep } from 'node:path';
import { compareText } from '../../shared/text';
import { foldName } from '../../shared/theme/file-names';
import { listFolder } from '../files/probe';

/** A relative path or a pattern, spelt as theme.json spells it. Elsewhere a backslash is a letter. */
export function withSlashes(text: string): string {
  return text.replaceAll(sep, '/');
}

async function matches(folder: string, [part, ...rest]: readonly string[]): Promise<string[]> {
  if (part === undefined) return [folder];
  if (!/[*?]/.test(part)) return matches(join(folder, part), rest);
  const source = foldName(part)
    .replace(/[$()+.[\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  // As in a Unix shell, a hidden name is matched only by a dot.
  const wanted = new RegExp(`^${part.startsWith('.') ? '' : '(?!\\.)'}${source}$`, 'u');
  const names = (await listFolder(folder || '.'))
    .filter((entry) => wanted.test(foldName(entry.name)) && (rest.length === 0 || !entry.isFile()))
    .map(({ name }) => name)
    .sort(compareText);
  return (await Promise.all(names.map((name) => matches(join(folder, name), rest)))).flat();
}

/**
 * Expands `*` and `?` on Windows, whose shells leave that to the program, and whose file names cannot
 * hold either. One that matches nothing stays, to be reported as missing.
 */
export async function expandWildcards(paths: readonly string[]): Promise<string[]> {
  const expand = async (path: string): Promise<string[]> => {
    const { root } = parse(path);
    const rest = path.slice(root.length);
    const found = /[*?]/.test(rest) ? await matches(root, rest.split(/[/\\]/)) : [];
    return found.length > 0 ? found : [path];
  };
  return process.platform === 'win32' ? (await Promise.all(paths.map(expand))).flat() : [...paths];
}
