// Which icons show the same picture. Only those that fall in nearby cells of a grid are compared.
import type { Steps } from '../work';
import { type ArtId, gtkIconName, idLabel, isStandardId } from '../wx/ids';
import type { Member } from './odd-shapes';
import { PRINT_SIDE } from './traits';

export interface Duplicate<Icon> {
  icon: Icon;
  /** The earlier icons with the same picture. */
  like: Icon[];
  isExact: boolean;
}

/** Of 255: the most that any level of two prints may differ by, and their inked levels on average. */
const [MOST_APART, MOST_ON_AVERAGE] = [40, 6];
/** Twice the most that a quarter's mean level is expected to differ by. */
const CELL = 6;
/** More unlike pictures than this in one cell are not searched, to keep the time linear. */
const MOST_IN_A_CELL = 64;

/** Beside those that wxGTK gives one name, IDs that sets commonly draw alike. */
const ALIKE: readonly string[][] = [
  ['FOLDER', 'FOLDER_OPEN', 'FILE_OPEN', 'HELP_FOLDER'],
  ['HELP_BOOK', 'HELP_FOLDER', 'HELP'],
  ['FILE_SAVE', 'FLOPPY'],
  ['HELP', 'QUESTION'],
  ['CROSS_MARK', 'CLOSE', 'DELETE', 'QUIT'],
  ['CROSS_MARK', 'STOP', 'ERROR'],
  ['GO_UP', 'GO_TO_PARENT', 'GO_DIR_UP'],
  ['NEW', 'NORMAL_FILE'],
];

/** Whether one picture for both IDs is what wx expects. */
export function areMeantAlike(a: ArtId, b: ArtId): boolean {
  if (gtkIconName(a) === gtkIconName(b)) return true;
  const labels = [a, b].filter(isStandardId).map(idLabel);
  return labels.length === 2 && ALIKE.some((all) => labels.every((label) => all.includes(label)));
}

function areAlike(a: Uint8Array, b: Uint8Array): boolean {
  let [sum, inked] = [0, 0];
  for (let at = 0; at < a.length; at++) {
    const apart = Math.abs((a[at] as number) - (b[at] as number));
    if (apart > MOST_APART) return false;
    sum += apart;
    if (a[at | 3] || b[at | 3]) inked++;
  }
  return sum <= inked * MOST_ON_AVERAGE;
}

/** The cell of a print, and then the others that a like one may lie in. */
function cellsOf(print: Uint8Array): number[] {
  const [half, quarters] = [PRINT_SIDE / 2, [0, 0, 0, 0]];
  for (let pixel = 0; pixel < PRINT_SIDE ** 2; pixel++) {
    const quarter = Number(pixel % PRINT_SIDE >= half) + 2 * Number(pixel >= PRINT_SIDE * half);
    const level = (print[pixel * 4 + 3] as number) - (print[pixel * 4 + 1] as number) / 2;
    quarters[quarter] = (quarters[quarter] as number) + level / half ** 2;
  }
  return quarters.reduce(
    (cells, level) => {
      const own = Math.floor(level / CELL) + 1;
      const next = level % CELL < CELL / 2 ? own - 1 : own + 1;
      return cells.flatMap((cell) => [cell * 64 + own, cell * 64 + next]);
    },
    [0],
  );
}

/** Each icon that repeats an earlier one, unless `isMeant` holds for it and one of those. */
export function* duplicatesIn<Icon extends Member>(
  set: readonly Icon[],
  isMeant: (a: Icon, b: Icon) => boolean,
): Steps<Duplicate<Icon>[]> {
  const grid = new Map<number, [Icon, ...Icon[]][]>();
  const found: Duplicate<Icon>[] = [];
  for (const icon of set) {
    yield;
    const { print } = icon.traits;
    const cells = cellsOf(print);
    const group = cells
      .flatMap((cell) => grid.get(cell) ?? [])
      .find(([first]) => areAlike(first.traits.print, print));
    if (!group) {
      const own = grid.get(cells[0] as number) ?? [];
      grid.set(cells[0] as number, [...own.slice(1 - MOST_IN_A_CELL), [icon]]);
      continue;
    }
    const like = group.slice(0, 8);
    const isExact = group[0].traits.print.every((level, at) => level === print[at]);
    if (!like.some((other) => isMeant(icon, other))) found.push({ icon, like, isExact });
    group.push(icon);
  }
  return found;
}
