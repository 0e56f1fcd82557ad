// Whether "dark" and "light" in paths are appearances, and which way round: `_dark` may be the
// drawing for a dark ground, or dark ink for a light one.
import { ENOUGH_CONTRAST, measureContrast } from '../color/contrast';
import { haveOneShape } from '../pixels/resemblance';
import type { Bitmap } from '../wx/bitmap';
import { markedWith } from './infer-sizes';
import {
  folderOf,
  groupBy,
  isInName,
  type Look,
  type Mark,
  type Reading,
  respell,
  sampleOf,
} from './reading';

/** Two files of which the first is the one that the names call darker. */
type Pair = [darker: Reading, lighter: Reading];
/** `ink`: the darker name is for a light ground. `alike`: the pictures do not tell. */
type Verdict = 'ground' | 'ink' | 'alike' | 'unrelated';

const SAMPLE = 12;

const opposite = (text: string): string =>
  text.replace(/dark|light/i, (word) => {
    const other = /dark/i.test(word) ? 'light' : 'dark';
    return word === word.toUpperCase()
      ? other.toUpperCase()
      : /^[DL]/.test(word)
        ? other.replace(/./, (c) => c.toUpperCase())
        : other;
  });

async function judge(pair: Pair, look: Look): Promise<Verdict> {
  const [darker, lighter] = await Promise.all(pair.map(({ path }) => look(path)));
  if (!darker || !lighter) return 'alike';
  const onDark = (bitmap: Bitmap): number => measureContrast(bitmap, 'dark')?.ratio ?? 1;
  const onLight = (bitmap: Bitmap): number => measureContrast(bitmap, 'light')?.ratio ?? 1;
  const suitsDark = (a: Bitmap, b: Bitmap): boolean =>
    (onDark(a) / onDark(b)) * (onLight(b) / onLight(a)) > 3.5;
  if (suitsDark(darker, lighter)) return 'ground';
  if (suitsDark(lighter, darker) && onDark(darker) < ENOUGH_CONTRAST) return 'ink';
  return haveOneShape(darker, lighter) ? 'alike' : 'unrelated';
}

function tokenFor(forDark: string, forLight: string): string {
  if (forDark.includes('dark') && forLight === opposite(forDark))
    return forDark.replace('dark', '{appearance}');
  const slash = forDark.endsWith('/') && forLight.endsWith('/') ? '/' : '';
  const spell = (name: string, text: string): string =>
    text ? `{${name}:${slash ? text.slice(0, -1) : text}}` : '';
  return spell('dark', forDark) + spell('light', forLight) + slash;
}

async function believeConvention(
  marked: readonly { file: Reading; mark: Mark }[],
  byPath: ReadonlyMap<string, Reading>,
  look: Look,
): Promise<void> {
  const named = (value: number): typeof marked => marked.filter(({ mark }) => mark.value === value);
  const [darks, lights] = [named(1), named(0)];
  const usesBoth = darks.some(({ file, mark }) =>
    byPath.has(respell(file, mark, opposite(mark.text))),
  );
  // Where only one of the words pairs up, the other is part of a name, as in traffic_light.
  const own = usesBoth ? marked : darks.length > 0 ? darks : lights;
  const pairs = own.flatMap(({ file, mark }): Pair[] => {
    const twin =
      byPath.get(respell(file, mark, usesBoth ? opposite(mark.text) : '')) ??
      byPath.get(respell(file, mark));
    return !twin || (usesBoth && mark.value === 0)
      ? []
      : [mark.value ? [file, twin] : [twin, file]];
  });
  const verdicts = new Map<Pair, Verdict>();
  const judgeAll = (some: readonly Pair[]): Promise<unknown> =>
    Promise.all(some.map(async (pair) => verdicts.set(pair, await judge(pair, look))));
  const count = (verdict: Verdict): number =>
    [...verdicts.values()].filter((one) => one === verdict).length;
  await judgeAll(sampleOf(pairs, SAMPLE));
  if (count('ink') > 0 && count('ground') > 0) await judgeAll(pairs);

  const first = own[0] as (typeof own)[number];
  const isFolder = !isInName(first.file, first.mark);
  const isMeasured = count('ground') + count('ink') > 0;
  const isSaid =
    usesBoth || (darks.length > 0 && (isFolder || count('unrelated') * 2 < verdicts.size));
  if (pairs.length === 0 || !(isMeasured || isSaid)) return;

  const isInk = count('ink') > count('ground') && count('ink') * 2 >= count('alike');
  const darkWord = darks[0]?.mark.text ?? '';
  const lightWord = usesBoth ? opposite(darkWord) : darks.length > 0 ? '' : first.mark.text;
  const paired = new Set(pairs.flat());
  // A lone `mode_dark` in a folder with one true pair is more likely a name than half a pair.
  const isUsual =
    isFolder || (darks.length > 0 && pairs.length >= 3 && paired.size > own.length / 2);
  for (const { file, mark } of own) {
    if (!paired.has(file) && !(isUsual && (isFolder || mark.value === 1))) continue;
    mark.token = isInk ? tokenFor(lightWord, darkWord) : tokenFor(darkWord, lightWord);
    file.dark = (mark.value === 1) !== isInk;
  }
  for (const pair of pairs) {
    const verdict = verdicts.get(pair);
    const isReversed = verdict === 'ink' || (isInk && verdict !== 'ground');
    [pair[0].dark, pair[1].dark] = [!isReversed, isReversed];
  }
}

export async function believeAppearances(files: readonly Reading[], look: Look): Promise<void> {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const conventions = groupBy(markedWith(files, 'appearance'), ({ file, mark }) => {
    const place = isInName(file, mark)
      ? folderOf(file.path).replace(/\d+/g, '#')
      : file.path.slice(0, mark.at).replace(/\d+/g, '#');
    return `${place}\0${mark.value ? mark.text : opposite(mark.text)}\0${isInName(file, mark)}`;
  });
  await Promise.all(
    [...conventions.values()].map((marked) => believeConvention(marked, byPath, look)),
  );
}
