// An icon theme's lookup cannot travel in a pack, so its answers do: one run for each stretch of sizes.
import type { Picture } from '../../shared/wx/picture';
import { longerSide } from '../../shared/wx/size';
import type { IconDirectory } from '../freedesktop/index-theme';

/** The last run goes on from here. */
const MAX_PROBED_SIDE = 1024;
const STOCK_SIDES = [16, 24, 32, 48];

export interface Probe {
  from: number;
  /** As in a pack's runs: 0 where the picture follows the size asked for. */
  side: number;
  picture: Picture;
}

/** The choice turns at most once between two of the sizes that the directories name, so those gaps are halved. */
export async function probeRuns(
  directories: readonly IconDirectory[],
  ask: (side: number) => Promise<Picture | null>,
): Promise<Probe[]> {
  const probe = async (from: number): Promise<Probe | null> => {
    const picture = await ask(from);
    return picture && { from, side: longerSide(picture), picture };
  };
  const follows = ({ from, side }: Probe): boolean => side === from || side === 0;
  const isOneRun = (a: Probe | null, b: Probe | null): boolean =>
    a && b
      ? a.picture.origin.source?.path === b.picture.origin.source?.path &&
        (a.side === b.side || (follows(a) && follows(b)))
      : a === b;

  const named = directories.flatMap(({ size, minSize, maxSize, scale }) =>
    [size, minSize, maxSize].flatMap((side) => [side, side * scale]),
  );
  const seeds = [1, MAX_PROBED_SIDE, ...STOCK_SIDES, ...named]
    .flatMap((side) => [side - 1, side, side + 1])
    .filter((side) => side >= 1 && side <= MAX_PROBED_SIDE);
  const pending = [...new Set(seeds)].sort((a, b) => b - a);
  const answers = new Map<number, Probe | null>();
  const runs: Probe[] = [];
  let last: { side: number; answer: Probe | null } | undefined;
  for (let side = pending.at(-1); side !== undefined; side = pending.at(-1)) {
    if (!answers.has(side)) answers.set(side, await probe(side));
    const answer = answers.get(side) ?? null;
    if (last && side - last.side > 1 && !isOneRun(last.answer, answer)) {
      pending.push((last.side + side) >> 1);
      continue;
    }
    const run = runs.at(-1);
    if (answer && run && isOneRun(run, answer)) run.side = run.side === answer.side ? run.side : 0;
    else if (answer) runs.push({ ...answer });
    last = { side, answer };
    pending.pop();
  }
  return runs;
}
