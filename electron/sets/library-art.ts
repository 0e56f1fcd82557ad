import { setOfSource } from '../../shared/sets/bundled';
import { encodeText } from '../../shared/text';
import { isSymbolicName } from '../freedesktop/icon-theme';
import { checkIconLink } from '../freedesktop/links';
import { type ArtFile, type ArtReader, artFileOf } from '../pictures/art-file';
import { openIconTheme } from '../providers/icon-theme-layer';
import { openSet } from './open-set';

/** The file that a set, or an icon theme without its parents, has for a name at about `side` pixels. */
export async function libraryArt(
  { theme: source, name, side }: { theme: string; name: string; side: number },
  reader: ArtReader,
): Promise<{ file: ArtFile; symbolic: boolean } | undefined> {
  const setName = setOfSource(source);
  if (setName !== undefined) {
    const set = await openSet(setName);
    const drawings = await set.drawings(name);
    const drawing = drawings.findLast(({ size = 0 }) => size <= side) ?? drawings[0];
    return (
      drawing && {
        file: artFileOf(`${set.title}: ${name}`, encodeText(drawing.svg)),
        symbolic: false,
      }
    );
  }
  const theme = await openIconTheme(source);
  const found = await theme.lookup(name, side);
  if (found?.theme !== theme.own.name) return undefined;
  await checkIconLink(theme, found.path);
  return {
    file: await reader.read(found.path),
    symbolic: isSymbolicName(name) && !/(?<!symbolic)\.png$/.test(found.path),
  };
}
