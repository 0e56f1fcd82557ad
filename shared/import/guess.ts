import { unescapeName } from '../theme/file-names';
import {
  ART_IDS,
  type ArtClient,
  type ArtId,
  findStandardClient,
  gtkIconName,
  idLabel,
} from '../wx/ids';

/** What a file's name and folders say about it. */
export interface Guess {
  id: ArtId;
  /** The ID if the file's name is kept, where that is another. */
  ownId?: ArtId | undefined;
  client?: ArtClient | undefined;
  /** In pixels: any `@2x` is multiplied in. */
  size?: number | undefined;
  /** The display scale that it names, unless that is 1. */
  scale?: number | undefined;
  dark: boolean;
  symbolic: boolean;
}

/** Whether the other files show that an ending is part of the name. `rest` is the name without it. */
export type IsName = (kind: 'size' | 'appearance', rest: string) => boolean;

const squash = (name: string): string => name.toLowerCase().replace(/[\s._-]/g, '');

/** Later entries win, so `list-add` is PLUS rather than ADD_BOOKMARK, and `folder` is FOLDER. */
const KNOWN: ReadonlyMap<string, ArtId> = new Map(
  [
    ...Object.entries({
      open: 'wxART_FILE_OPEN',
      save: 'wxART_FILE_SAVE',
      'save-as': 'wxART_FILE_SAVE_AS',
      'view-refresh': 'wxART_REFRESH',
      'process-stop': 'wxART_STOP',
    }),
    ...ART_IDS.map((id) => [gtkIconName(id), id] as const),
    ...ART_IDS.flatMap((id) => [id, id.slice(2), idLabel(id)].map((name) => [name, id] as const)),
  ].map(([name, id]) => [squash(name), id]),
);

export const USUAL_SIZES: readonly number[] = [
  12, 16, 18, 20, 22, 24, 32, 48, 64, 96, 128, 256, 512,
];
const SIZE_FOLDER = /^([1-9]\d{0,3})(?:x\d+|px)?(?:@(\d(?:\.\d+)?)x?)?$/i;
/** Folders that sort icons without naming them. */
const NEUTRAL_FOLDER =
  /^(actions|apps|categories|devices|emblems|mimetypes|places|status|scalable|symbolic|light|\d(\.\d+)?x)$/i;
const DARK_FOLDER = /^dark([-_ ]?(mode|theme))?$/i;

/** The standard ID that a name stands for, however it is spelt. */
export function findStandardId(name: string): ArtId | undefined {
  return (
    KNOWN.get(squash(name)) ?? KNOWN.get(squash(name.replace(/^(ic|icon)[-_ ]|[-_ ]icon$/i, '')))
  );
}

/** Whether a folder says something about the files in it, or at least does not end the search. */
export function isTellingFolder(name: string): boolean {
  return [SIZE_FOLDER, NEUTRAL_FOLDER, DARK_FOLDER].some((pattern) => pattern.test(name));
}

/** Works out a drawing's place from its path. `ownSize` is the size that the file itself states. */
export function guessFromPath(
  segments: readonly string[],
  ownSize: number,
  isName: IsName = () => false,
): Guess {
  const folders = segments.slice(0, -1);
  let stem = (segments.at(-1) ?? '').normalize('NFC').replace(/(?<=.)\.[a-z]{3,4}$/i, '');
  let [scale, dark, symbolic] = [1, folders.some((name) => DARK_FOLDER.test(name)), false];
  const sized = folders.map((name) => SIZE_FOLDER.exec(name)).findLast(Boolean);
  let size = sized ? Number(sized[1]) : undefined;
  scale = Number(sized?.[2] ?? 1);

  const strip = (
    pattern: RegExp,
    use: (match: RegExpExecArray) => boolean | undefined,
  ): boolean => {
    const match = pattern.exec(stem);
    if (!match || use(match) === false) return false;
    stem = stem.replace(pattern, '');
    return true;
  };
  const takeSize = ({ 1: digits, 2: unit, index }: RegExpExecArray): boolean => {
    const value = Number(digits);
    const isBorneOut = value * scale === ownSize || value === ownSize;
    if (
      !unit &&
      !isBorneOut &&
      (!USUAL_SIZES.includes(value) || isName('size', stem.slice(0, index)))
    )
      return false;
    size = value;
    return true;
  };
  let stripped = true;
  while (stripped && !findStandardId(stem)) {
    stripped =
      strip(/(?<=.)[@_-](\d(?:[._]\d{1,2})?)x$/i, (match) => {
        scale = Number(match[1]?.replace('_', '.'));
        return scale > 0;
      }) ||
      strip(/(?<=.)[-_.~@ ](dark|light)$/i, (match) => {
        if (isName('appearance', stem.slice(0, match.index))) return false;
        dark = match[1]?.toLowerCase() === 'dark';
        return true;
      }) ||
      strip(/\.symbolic$/, () => {
        symbolic = true;
        return true;
      }) ||
      strip(/(?:^|[-_. ])([1-9]\d{0,3})(x\d+|px)?$/i, takeSize);
  }
  symbolic ||= stem.endsWith('-symbolic');

  // In a theme's own layout, or an .iconset, the file names only a size and a folder names the icon.
  const isUnnamed = stem === '' || stem === 'any' || (stem === 'icon' && size !== undefined);
  const clientFolder = folders.findLast(
    (name) => (isUnnamed || name.startsWith('wxART_')) && findStandardClient(name),
  );
  const named = folders.findLast((name) => !isTellingFolder(name) && name !== clientFolder);
  const name =
    (isUnnamed && named ? unescapeName(named).replace(/\.(icon|image)set$/, '') : stem) || 'icon';
  const id = findStandardId(name.replace(/-symbolic$/, '')) ?? name;
  return {
    id,
    ownId: id === name ? undefined : name,
    client: clientFolder && findStandardClient(clientFolder),
    size: size && Math.round(size * scale),
    scale: scale === 1 ? undefined : scale,
    dark,
    symbolic,
  };
}

/** The places of a set's icons. No part of such a name is a size or an appearance. */
export function guessFromNames(names: Iterable<string>): Map<string, Guess> {
  const all = [...names];
  // Of `save` and `file-save`, only one can stand for the standard ID.
  const claimed = new Set(all);
  return new Map(
    all.map((name) => {
      const standard = findStandardId(name);
      const id = standard && !claimed.has(standard) ? standard : name;
      claimed.add(id);
      return [name, { id, ownId: id === name ? undefined : name, dark: false, symbolic: false }];
    }),
  );
}
