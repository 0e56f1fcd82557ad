// Which icons nothing could be naming.

import { groupBy } from '../layout/reading';
import { compareText } from '../text';
import type { Drawing } from '../theme/drawing';
import type { Steps } from '../work';
import { type ArtId, isStandardId } from '../wx/ids';
import type { Candidate } from './candidates';
import { type Catalogue, foldersMatched, foldersOf, nameOf, pointedTo } from './catalogue';
import { HOLE, type Mention, type Source } from './mention';
import { isDistinctive, speaksOfImages, splitPath } from './names';

/** Below this share of icons named, they are taken to be loaded by code that is not here. */
const LEAST_NAMED = 0.2;

interface Context {
  catalogue: Catalogue;
  inFolder: (folders: string[]) => readonly Drawing[];
  /** Whether any icon is named without its extension, which some function must then add. */
  hasWrapper: boolean;
}

/** The drawings that a mention may stand for, though it is no use of any one. */
function sparedBy(
  { kind, text, slot, base = '' }: Mention,
  file: string,
  { catalogue, inFolder, hasWrapper }: Context,
): readonly Drawing[] {
  const parts = splitPath(text);
  const { folders, stem, extension } = parts;
  if (kind === 'passing') return pointedTo(catalogue.filed(stem) ?? [], parts, file);
  if (!stem.includes(HOLE)) {
    if (extension) return [];
    const named = slot.hint !== 'never' && isDistinctive(stem) ? catalogue.named(stem) : undefined;
    if (named || text.includes('/')) return named ?? inFolder(stem ? [...folders, stem] : folders);
    return slot.hint === 'never' || catalogue.named(stem) ? [] : catalogue.numbered(stem);
  }
  const spelt = stem.replaceAll(HOLE, '');
  const isForImages = /loader|provider|image/.test(slot.hint) || speaksOfImages(base);
  if (spelt === '' && extension && folders.length === 0 && isForImages && !hasWrapper)
    return catalogue.drawings.filter(({ path }) => path.toLowerCase().endsWith(extension));
  // Nothing of the name is spelt but its size, scale or appearance.
  if (catalogue.idOf(`a${spelt}`) === 'a' || !/[a-wyz]/i.test(spelt)) return inFolder(folders);
  if (!extension && !isForImages && !/^[\w-]{3,}[-_]\0$|^\0[-_][\w-]{3,}$/.test(stem)) return [];
  // A whole name after its folder is a use, and nothing is built.
  if (extension && /^\0+[^\0\-_.@]+$/.test(stem) && catalogue.named(spelt)) return [];
  return catalogue.matching(stem);
}

/** `maybeUsed` holds the icons that are used, and the namesakes that only lie further off. */
export function* findUnused(
  sources: readonly Source[],
  catalogue: Catalogue,
  uses: readonly Candidate[],
  maybeUsed: ReadonlySet<ArtId>,
): Steps<ArtId[]> {
  const { drawings } = catalogue;
  const isProgram = ({ language }: Source): boolean => language === 'c' || language === 'python';
  if (!sources.some(isProgram)) return [];
  const namedAlone = new Set(
    uses
      .filter(({ mention }) => !/[/\\]/.test(mention.text.replace(/^\0\//, '')))
      .flatMap(({ found }) => found ?? []),
  );
  const byFolder = groupBy(
    drawings.flatMap((drawing) => foldersOf(drawing.path).map((folder) => ({ folder, drawing }))),
    ({ folder }) => folder,
  );
  const inFolder = (folders: string[]): Drawing[] => {
    const own = (byFolder.get(folders.at(-1) ?? '') ?? []).map(({ drawing }) => drawing);
    const most = own.filter(({ path }) => foldersMatched(folders, path) === folders.length);
    const within = most.length > 0 ? most : own;
    // Where the code spells out the names in a folder, this is only the function that loads them.
    const named = within.filter((drawing) => namedAlone.has(drawing));
    return named.length >= within.length * LEAST_NAMED ? [] : within;
  };

  const hasWrapper = uses.some(({ form }) => form !== 'file' && form !== 'symbol');
  const context: Context = { catalogue, inFolder, hasWrapper };
  const [spared, seen] = [new Set<ArtId>(), new Set<string>()];
  for (const { path, language, mentions } of sources) {
    for (const mention of mentions) {
      const { kind, text, slot } = mention;
      if (kind !== 'string' && kind !== 'passing') continue;
      // A build script's wildcard takes every file, used or not.
      if (language === 'cmake' && (text.includes(HOLE) || text.includes('/'))) continue;
      const key = `${kind === 'passing' ? path : slot.hint} ${mention.base} ${text}`;
      if (seen.has(key)) continue;
      seen.add(key);
      for (const { id } of sparedBy(mention, path, context)) spared.add(id);
    }
    yield;
  }
  // wx itself asks for the standard IDs.
  const left = drawings.filter(
    (one) => !maybeUsed.has(one.id) && !spared.has(one.id) && !isStandardId(nameOf(one)),
  );
  const count = (some: readonly Drawing[]): number => new Set(some.map(nameOf)).size;
  const named = count(drawings.filter(({ id }) => maybeUsed.has(id)));
  if (named < (named + count(left)) * LEAST_NAMED) return [];
  return [...new Set(left.map(({ id }) => id))].sort(compareText);
}
