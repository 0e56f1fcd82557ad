// A search for whole numbers that best meet some weighted wishes. It knows nothing of drawings.

/** Stands for no unknown in a sum, and is worth 0. */
export const NONE = -1;

export type Four = readonly [number, number, number, number];

/** That a sum be `target`, at `weight` times the square of the miss. */
export interface Wish {
  /** The unknowns, by index, and what each is multiplied by. */
  sum: Four;
  factors: Four;
  target: number;
  weight: number;
  /** A miss of up to this much is free. */
  slack: number;
  /** Below `least`, each step costs `penalty` more. */
  least: number;
  penalty: number;
}

/** That a sum of up to four terms not fall more than `spare` below its value at `from`. */
export function atLeast(
  terms: { unknown: number; factor: number; from: number }[],
  spare: number,
  penalty: number,
): Wish {
  const sum: [number, number, number, number] = [NONE, NONE, NONE, NONE];
  const factors: typeof sum = [0, 0, 0, 0];
  let least = -spare;
  terms.slice(0, 4).forEach(({ unknown, factor, from }, at) => {
    sum[at] = unknown;
    factors[at] = factor;
    least += factor * from;
  });
  return { sum, factors, target: 0, weight: 0, slack: Infinity, least, penalty };
}

/** What an unknown may be, and what each value costs by itself. */
export interface Choice {
  value: number;
  cost: number;
}

/** How many partial answers are kept at each step, and how far behind the best one may fall. */
interface Effort {
  beam: number;
  lag: number;
}

const QUICK: Effort = { beam: 16, lag: 40 };
const THOROUGH: Effort = { beam: 160, lag: 700 };
/** An answer that costs this much has broken a firm wish, which a wider search may be able to meet. */
const POOR = 750;
/** With more unknowns than this, that search would take longer than drawing. */
const FEW = 36;

/** An order in which unknowns that bear strongly on each other are settled together. */
export function settlingOrder(count: number, wishes: readonly Wish[]): number[] {
  const pull = new Float64Array(count);
  const involved: Wish[][] = Array.from({ length: count }, () => []);
  for (const wish of wishes) for (const unknown of wish.sum) involved[unknown]?.push(wish);
  const order: number[] = [];
  const isSettled = new Uint8Array(count);
  while (order.length < count) {
    let next = NONE;
    for (let unknown = 0; unknown < count; unknown++)
      if (!isSettled[unknown] && (next === NONE || (pull[unknown] ?? 0) > (pull[next] ?? 0)))
        next = unknown;
    order.push(next);
    isSettled[next] = 1;
    for (const { sum, weight, slack, penalty } of involved[next] ?? []) {
      if (slack > 0) continue;
      let open = 0;
      for (const unknown of sum) if (isSettled[unknown] === 0) open++;
      for (const unknown of sum)
        if (isSettled[unknown] === 0)
          pull[unknown] = (pull[unknown] ?? 0) + (weight + penalty / 20) / (open * open * open);
    }
  }
  return order;
}

function search(
  choices: Choice[][],
  wishes: readonly Wish[],
  order: number[],
  { beam, lag }: Effort,
): { values: number[]; cost: number } {
  // Each answer is a row of values. Its first cell stays 0, for `NONE`.
  const stride = choices.length + 1;
  const turn = new Int32Array(stride);
  order.forEach((unknown, at) => {
    turn[unknown + 1] = at;
  });
  const due: Wish[][] = order.map(() => []);
  for (const wish of wishes) {
    let last = 0;
    for (const unknown of wish.sum) last = Math.max(last, turn[unknown + 1] as number);
    due[last]?.push(wish);
  }

  const rows = new Int32Array(2 * beam * stride);
  let kept: { row: number; cost: number; value: number }[] = [{ row: 1, cost: 0, value: 0 }];
  order.forEach((unknown, step) => {
    const next: typeof kept = [];
    let limit = Infinity;
    for (const { row, cost: before } of kept) {
      for (const { value, cost: own } of choices[unknown] as Choice[]) {
        rows[row + unknown] = value;
        let cost = before + own;
        for (const { sum, factors, target, weight, slack, least, penalty } of due[step] as Wish[]) {
          if (cost >= limit) break;
          const total =
            (rows[row + sum[0]] as number) * factors[0] +
            (rows[row + sum[1]] as number) * factors[1] +
            (rows[row + sum[2]] as number) * factors[2] +
            (rows[row + sum[3]] as number) * factors[3];
          const miss = Math.abs(total - target) - slack;
          if (miss > 0) cost += weight * miss * miss;
          if (total < least) cost += penalty * (least - total);
        }
        if (cost >= limit) continue;
        let at = Math.min(next.length, beam - 1);
        for (; at > 0 && (next[at - 1] as Choice).cost > cost + 1e-9; at--)
          next[at] = next[at - 1] as (typeof kept)[0];
        next[at] = { row, cost, value };
        limit = Math.min((next[0] as Choice).cost + lag, next[beam - 1]?.cost ?? Infinity);
      }
    }
    next.forEach((answer, at) => {
      const row = ((step % 2 === 0 ? beam : 0) + at) * stride + 1;
      rows.copyWithin(row, answer.row, answer.row + stride - 1);
      rows[row + unknown] = answer.value;
      answer.row = row;
    });
    kept = next;
  });
  const { row, cost } = kept[0] as (typeof kept)[0];
  return { values: choices.map((_, unknown) => rows[row + unknown] as number), cost };
}

/** A beam search. The same problem always has the same answer: ties go to the earlier choice. */
export function solve(choices: Choice[][], wishes: readonly Wish[], order: number[]): number[] {
  const quick = search(choices, wishes, order, QUICK);
  if (quick.cost < POOR || choices.length > FEW) return quick.values;
  const thorough = search(choices, wishes, order, THOROUGH);
  return (thorough.cost < quick.cost ? thorough : quick).values;
}
