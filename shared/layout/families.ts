// Which files are one icon. A family is the files of one folder, across its sizes and appearances;
// families join when they hold the same pictures in other forms, as SVG sources and their PNGs do.
import { haveOneShape, showOneThing } from '../pixels/resemblance';
import { compareText } from '../text';
import type { Bitmap } from '../wx/bitmap';
import { literal, type PathFacts } from './pattern';
import {
  folderOf,
  groupBy,
  isInName,
  type Look,
  type Mark,
  type Reading,
  sampleOf,
  shareOf,
} from './reading';

/** A file, as inference has understood it. */
export interface Member extends PathFacts {
  file: Reading;
  /** Its folders and its name as parts of a pattern. */
  folderPattern: string;
  namePattern: string;
  extension: string;
}

const SAMPLE = 8;
/** Folders that are named for what their files are made of, or for. */
const FORM_FOLDER =
  /^(svgs?|pngs?|xpms?|bmps?|icos?|scalable|vectors?|bitmaps?|rasters?|src|sources?|originals?|masters?|generated|rendered)$/i;

function spell(
  path: string,
  from: number,
  to: number,
  marks: readonly Mark[],
  write: (mark: Mark) => string,
): string {
  let [text, at] = ['', from];
  for (const mark of marks) {
    text += literal(path.slice(at, mark.at)) + write(mark);
    at = mark.at + mark.text.length;
  }
  return text + literal(path.slice(at, to));
}

/** The believed marks that can be taken off a name: an unbroken run from either end. */
function marksAround(
  file: Reading,
  start: number,
  end: number,
): { marks: Mark[]; from: number; to: number } {
  const own = file.marks.filter((mark) => mark.token && isInName(file, mark));
  let [from, to] = [start, end];
  for (const { at, text } of own.toReversed()) if (at + text.length === to) to = at;
  for (const { at, text } of own) if (at === from && at + text.length < to) from += text.length;
  return { marks: own.filter(({ at }) => at < from || at >= to), from, to };
}

export function memberOf(file: Reading): Member & { family: string } {
  const { path } = file;
  const [start, end] = [folderOf(path).length, path.lastIndexOf('.')];
  const all = file.marks.filter((mark) => mark.token && !isInName(file, mark));
  // Of two folders that say the same thing, the nearer one counts.
  const inFolders = all.filter((mark) => mark === all.findLast(({ kind }) => kind === mark.kind));
  const { marks, from, to } = marksAround(file, start, end);
  const inName = marks.filter(
    (mark) =>
      mark.kind !== 'size' ||
      inFolders.every(({ kind, value }) => kind !== 'size' || value === mark.value),
  );
  // In `gear/16.png` the file says only a size, and its folder names the icon.
  const parent = from === to ? folderOf(path.slice(0, Math.max(0, start - 1))).length : start;
  const isWhole =
    inName.length === marks.length &&
    (from < to ||
      (parent < start && inFolders.every(({ at, text }) => at + text.length <= parent)));
  const folderEnd = isWhole ? parent : start;
  const used = [...inFolders, ...(isWhole ? inName : [])];
  const said = (kind: Mark['kind']): number | undefined =>
    used.findLast((mark) => mark.kind === kind)?.value;
  const tokens = (some: readonly Mark[]): string => some.map(({ token }) => token).join('');
  return {
    file,
    name: isWhole ? path.slice(from, to) || path.slice(parent, start - 1) : path.slice(start, end),
    size: said('size'),
    scale: said('scale') === 1 ? undefined : said('scale'),
    dark: file.dark,
    extension: path.slice(end + 1),
    folderPattern: spell(path, 0, folderEnd, inFolders, ({ token }) => token as string),
    namePattern:
      folderEnd < start
        ? `{id}/${tokens(inName)}`
        : isWhole
          ? `${tokens(inName.filter(({ at }) => at < from))}{id}${tokens(inName.filter(({ at }) => at >= to))}`
          : '{id}',
    family: spell(path, 0, folderEnd, inFolders, ({ kind, token }) =>
      kind === 'size' ? (token as string) : '',
    ),
  };
}

const pixelsOf = ({ file }: Member): number =>
  file.isVector ? 64 : (file.sizes.at(-1)?.height ?? 0);

/** The drawing of an icon that is best to compare: a light one, near 48 px. */
function bestOf(members: readonly Member[]): Member {
  const rank = (member: Member): number =>
    Number(member.dark) * 10_000 + Math.abs(pixelsOf(member) - 48);
  return members.reduce((best, member) => (rank(member) < rank(best) ? member : best));
}

async function agree(
  a: readonly Member[],
  b: readonly Member[],
  look: Look,
  test: (a: Bitmap, b: Bitmap) => boolean,
): Promise<boolean | undefined> {
  const [first, second] = await Promise.all(
    [a, b].map((members) => look(bestOf(members).file.path)),
  );
  return first && second && test(first, second);
}

export async function showOneIcon(
  a: readonly Member[],
  b: readonly Member[],
  look: Look,
): Promise<boolean> {
  return (await agree(a, b, look, showOneThing)) ?? false;
}

interface Family {
  key: string;
  icons: Map<string, Member[]>;
}

/** Whether the paths alone say that two families are forms of each other, as `art/svg` and `art/16x16` do. */
function areForms(a: Family, b: Family): boolean {
  const rest = ({ key }: Family): string =>
    key
      .split('/')
      .filter((folder) => !FORM_FOLDER.test(folder) && !folder.includes('{size}'))
      .join('/');
  return rest(a) === rest(b);
}

async function belongTogether(
  a: Family,
  b: Family,
  shared: readonly string[],
  look: Look,
): Promise<boolean> {
  const pairs = shared.map(
    (name) => [a.icons.get(name), b.icons.get(name)] as [Member[], Member[]],
  );
  const fillOnePlace = (x: Member, y: Member): boolean =>
    x.file.isVector || y.file.isVector
      ? x.file.isVector === y.file.isVector && x.size === y.size
      : Math.abs(pixelsOf(x) - pixelsOf(y)) < Math.max(pixelsOf(x), pixelsOf(y)) / 10;
  const collide = ([one, other]: [Member[], Member[]]): boolean =>
    one.some((member) => other.some((rival) => fillOnePlace(member, rival)));
  // Two drawings for one place are two themes, or two icons.
  if (shareOf(pairs, collide) > 0.25) return false;
  const isSaid = areForms(a, b);
  if (!isSaid && shared.length * 2 < Math.min(a.icons.size, b.icons.size)) return false;
  const test = isSaid ? haveOneShape : showOneThing;
  const verdicts = await Promise.all(
    sampleOf(pairs, SAMPLE).map(([one, other]) => agree(one, other, look, test)),
  );
  const judged = verdicts.filter((verdict) => verdict !== undefined);
  return judged.length === 0 ? isSaid : shareOf(judged, Boolean) >= (isSaid ? 0.5 : 0.6);
}

/** In one folder, `horse.png` and `horse.svg` may still be two pictures. The odd one keeps its extension. */
async function partStrangers(members: readonly Member[], look: Look): Promise<void> {
  const mixed = [...groupBy(members, ({ name }) => name).values()]
    .map((icon) =>
      [...groupBy(icon, ({ extension }) => extension.toLowerCase()).values()].sort(
        (a, b) => b.length - a.length,
      ),
    )
    .filter((forms) => forms.length > 1);
  const strangersIn = async ([main = [], ...others]: Member[][]): Promise<Member[]> => {
    const verdicts = await Promise.all(others.map((form) => agree(main, form, look, haveOneShape)));
    return others.filter((_, at) => verdicts[at] === false).flat();
  };
  // Where pairs are the custom, one that differs is out of date, and that is for a check to say.
  const sample = await Promise.all(sampleOf(mixed, SAMPLE).map(strangersIn));
  if (sample.length >= 3 && shareOf(sample, (found) => found.length === 0) >= 0.6) return;
  for (const member of (await Promise.all(mixed.map(strangersIn))).flat())
    member.name += `.${member.extension}`;
}

/** `icon_16.svg` is not `icon` at 16 px if its PNGs are `icon_16_16.png` and `icon_16_32.png`. */
function withNamesOfBitmaps(files: readonly Reading[]): (Member & { family: string })[] {
  const names = new Set(
    files.filter(({ isVector }) => !isVector).map((file) => memberOf(file).name),
  );
  return files.map((file) => {
    const size = file.marks.find(
      (mark) => mark.kind === 'size' && mark.token && isInName(file, mark),
    );
    if (!file.isVector || !size) return memberOf(file);
    const whole = memberOf({ ...file, marks: file.marks.filter((mark) => mark !== size) });
    return names.has(whole.name) ? whole : memberOf(file);
  });
}

/** Files in sets, within each of which a name is one icon. */
export async function gatherFamilies(files: readonly Reading[], look: Look): Promise<Member[][]> {
  const folders = groupBy(withNamesOfBitmaps(files), ({ family }) => family);
  await Promise.all([...folders.values()].map((members) => partStrangers(members, look)));
  const families = [...folders].map(
    ([key, members]): Family => ({ key, icons: groupBy(members, ({ name }) => name) }),
  );

  const holders = groupBy(
    families.flatMap((family, at) => [...family.icons.keys()].map((name) => ({ name, at }))),
    ({ name }) => name,
  );
  // A name that very many folders have, such as logo, says nothing about any two of them.
  const meetings = [...holders.values()].flatMap((all) =>
    all.length > 16
      ? []
      : all.flatMap(({ name, at }, index) =>
          all.slice(index + 1).map((other) => ({ name, at: [at, other.at] as const })),
        ),
  );
  const candidates = [...groupBy(meetings, ({ at }) => at.join()).values()].map((met) => {
    const [a, b] = (met[0] as (typeof met)[number]).at.map((at) => families[at]) as [
      Family,
      Family,
    ];
    return { a, b, shared: met.map(({ name }) => name), isSaid: areForms(a, b) };
  });
  candidates.sort(
    (x, y) =>
      Number(y.isSaid) - Number(x.isSaid) ||
      y.shared.length - x.shared.length ||
      compareText(x.a.key, y.a.key),
  );

  const joined = new Map(families.map((family) => [family, family]));
  for (const { a, b, isSaid } of candidates) {
    const [first, second] = [joined.get(a), joined.get(b)] as [Family, Family];
    if (first === second) continue;
    const shared = [...first.icons.keys()].filter((name) => second.icons.has(name));
    if (
      !(await belongTogether(
        { ...first, key: a.key },
        { ...second, key: isSaid ? a.key : b.key },
        shared,
        look,
      ))
    )
      continue;
    const both = {
      key: first.key,
      icons: groupBy(
        [...first.icons.values(), ...second.icons.values()].flat(),
        ({ name }) => name,
      ),
    };
    for (const [family, own] of joined)
      if (own === first || own === second) joined.set(family, both);
  }
  return [...new Set(joined.values())].map(({ icons }) => [...icons.values()].flat());
}
