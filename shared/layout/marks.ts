// Finds the parts of a path that look like a size, a scale or an appearance. None is believed yet.
import type { Mark } from './reading';

type Finder = [kind: Mark['kind'], expression: RegExp];

const WORD = '(?<word>dark|light)(?:[-_ ]?(?:mode|theme))?';
const SIZE = '(?<number>[1-9]\\d{0,3})(?:x\\k<number>|px)?';
const SCALE = '(?<number>\\d(?:\\.\\d{1,2})?)x';

/** Each is tried on what is left of a name, from its end. */
const ENDINGS: Finder[] = [
  ['scale', new RegExp(`(?<=.)[@_.-]${SCALE}$`, 'i')],
  ['size', new RegExp(`(?<=.)(?:[-_. ]|(?<=[^-_. \\d]))${SIZE}$`, 'i')],
  ['appearance', new RegExp(`(?<=.)[-_.~@ ]${WORD}$`, 'i')],
  ['appearance', /(?<=[^-_.~@ ])(?<word>Dark|Light|dark)(?:Mode|Theme)?$/],
];
const BEGINNINGS: Finder[] = [
  ['appearance', new RegExp(`^${WORD}[-_ ](?=.)`, 'i')],
  ['size', /^(?<number>[1-9]\d{0,3})(?:x\k<number>|px)?[-_](?=.)/i],
];
const WHOLE_FOLDERS: Finder[] = [
  ['appearance', new RegExp(`^${WORD}/$`, 'i')],
  ['scale', new RegExp(`^@?${SCALE}/$`, 'i')],
];
const ONLY_SIZE: Finder = ['size', new RegExp(`^${SIZE}$`, 'i')];

function find([kind, expression]: Finder, text: string, offset: number): Mark | undefined {
  const match = expression.exec(text);
  if (!match) return undefined;
  const { word, number } = match.groups ?? {};
  const value = word ? Number(word.toLowerCase() === 'dark') : Number(number);
  return kind === 'scale' && (value < 0.5 || value > 8)
    ? undefined
    : { kind, text: match[0], value, at: offset + match.index };
}

/** Peels one mark of each kind off a name. */
function marksInName(name: string, offset: number, endings: readonly Finder[]): Mark[] {
  const marks: Mark[] = [];
  let rest = name;
  const next = (finders: readonly Finder[]): Mark | undefined =>
    finders
      .map((finder) => find(finder, rest, offset))
      .find((mark) => mark && !marks.some(({ kind }) => kind === mark.kind));
  for (let mark = next(endings); mark; mark = next(endings)) {
    marks.unshift(mark);
    rest = rest.slice(0, mark.at - offset);
  }
  const first = next(BEGINNINGS);
  return first ? [first, ...marks] : marks;
}

export function findMarks(path: string): Mark[] {
  return [...path.matchAll(/[^/]+\/?/g)].flatMap(({ 0: segment, index }) => {
    if (!segment.endsWith('/'))
      return marksInName(segment.replace(/\.\w+$/, ''), index, [ONLY_SIZE, ...ENDINGS]);
    const whole = WHOLE_FOLDERS.flatMap((finder) => find(finder, segment, index) ?? []);
    if (whole.length > 0) return whole;
    const name = segment.slice(0, -1).replace(/\.zip$/i, '');
    // freedesktop spells a scale without its x, as in 16x16@2.
    const scale: Finder = ['scale', /(?<=\d)@(?<number>\d)$/];
    return marksInName(name, index, [ONLY_SIZE, scale, ...ENDINGS]);
  });
}
