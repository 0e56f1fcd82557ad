import { asciiWords } from '../../shared/export/literals';
import { foldName, isWindowsDevice } from '../../shared/theme/file-names';
import type { ArtId } from '../../shared/wx/ids';
import { hashOf } from '../files/hash';

/** Text as a name that suits every disk, a URL and the icon cache. */
export function portableName(text: string): string {
  if (/^\w[\w.+-]{0,119}$/.test(text) && !text.endsWith('.') && !isWindowsDevice(text)) return text;
  const words = asciiWords(text).join('-').slice(0, 100);
  return isWindowsDevice(words) ? `${words}_` : words || `icon-${hashOf(text).slice(0, 6)}`;
}

/**
 * Gives each ID a name of its own. An ID that can keep its spelling does; of the rest, one that would
 * collide gets a suffix from its own text, so that the name does not shift as other IDs come and go.
 */
export function assignNames(
  ids: readonly ArtId[],
  spell: (id: ArtId) => string,
  warn?: (message: string) => void,
): Map<ArtId, string> {
  const holders = new Map<string, ArtId>();
  const names = new Map<ArtId, string>();
  for (const id of ids.toSorted((a, b) => Number(spell(a) !== a) - Number(spell(b) !== b))) {
    const wanted = spell(id);
    const rival = holders.get(foldName(wanted));
    const name = rival === undefined ? wanted : `${wanted}_${hashOf(id).slice(0, 6).toUpperCase()}`;
    holders.set(foldName(name), id);
    names.set(id, name);
    const [quoted, other] = [JSON.stringify(id), JSON.stringify(rival)];
    if (rival !== undefined)
      warn?.(
        `${quoted} would collide with ${other} on a case-insensitive disk, so it is written as ${name}`,
      );
    else if (name !== id)
      warn?.(`${quoted} would break the icon cache or a file system, so it is written as ${name}`);
  }
  return names;
}
