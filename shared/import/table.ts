// The import table: where each file will go, grouped by icon.
import { groupBy } from '../layout/reading';
import { countOf, listOf } from '../text';
import { type Variant, variantKey } from '../theme/drawing';
import type { ArtId } from '../wx/ids';

export interface Mapping {
  /** Its place among the items that were read, and among the mappings. */
  index: number;
  source: string;
  variant: Variant;
  isIncluded: boolean;
  /** The ID that it was first given. Rows stay together while another is being typed. */
  group: ArtId;
}

export type Outcome = 'Adds' | 'Replaces' | 'Same place as another' | 'Left out';

/** A line of the table: an icon with all its files, or one file of an icon that has several. */
export interface Line {
  key: string;
  rows: Mapping[];
  isChild: boolean;
}

export function outcomesOf(rows: readonly Mapping[], existing: ReadonlySet<string>): Outcome[] {
  const claimed = new Set<string>();
  return rows.map(({ variant, isIncluded }) => {
    const key = variantKey(variant);
    if (!isIncluded) return 'Left out';
    if (claimed.has(key)) return 'Same place as another';
    claimed.add(key);
    return existing.has(key) ? 'Replaces' : 'Adds';
  });
}

export function linesOf(rows: readonly Mapping[], isOpen: (group: ArtId) => boolean): Line[] {
  const order = ({ variant: { dark, size = 0, scale = 1 } }: Mapping): number =>
    Number(dark) * 1e6 + size * 10 + scale;
  return [...groupBy(rows, ({ group }) => group)].flatMap(([group, own]) => [
    { key: `icon ${group}`, rows: own, isChild: false },
    ...(own.length > 1 && isOpen(group) ? own : [])
      .toSorted((a, b) => order(a) - order(b))
      .map((row) => ({ key: `file ${row.index}`, rows: [row], isChild: true })),
  ]);
}

/** "5 files: SVG, 16 and 24 px, dark too". */
export function describeFiles(rows: readonly Mapping[]): string {
  const variants = rows.map(({ variant }) => variant);
  const sizes = [...new Set(variants.flatMap(({ size }) => size ?? []))].sort((a, b) => a - b);
  const darks = variants.filter(({ dark }) => dark).length;
  const parts = [
    variants.some(({ size }) => !size) && 'SVG',
    sizes.length > 0 && `${listOf(sizes)} px`,
    darks > 0 && darks < variants.length && 'dark too',
  ];
  return `${countOf(rows.length, 'file')}: ${parts.filter(Boolean).join(', ')}`;
}

/** What to do to each of many rows. A bitmap's size is its own, so only an SVG takes another. */
export type RowChange =
  | { isIncluded: boolean }
  | { slot: Partial<Pick<Variant, 'id' | 'client' | 'dark' | 'size'>> }
  /** With nothing to find, the text goes before the ID. */
  | { find: string; replacement: string };

export function changeRows(
  rows: readonly Mapping[],
  chosen: readonly Mapping[],
  change: RowChange,
): Mapping[] {
  const indices = new Set(chosen.map(({ index }) => index));
  return rows.map((row) => {
    if (!indices.has(row.index)) return row;
    if ('isIncluded' in change) return { ...row, ...change };
    const { id, format, size } = row.variant;
    const slot =
      'slot' in change
        ? change.slot
        : {
            id: change.find
              ? id.split(change.find).join(change.replacement)
              : change.replacement + id,
          };
    return { ...row, variant: { ...row.variant, ...slot, ...(format !== 'svg' && { size }) } };
  });
}

/** The value that all the rows have, in a list; an empty list if they differ. */
export function sharedValue<Value>(rows: readonly Mapping[], of: (row: Mapping) => Value): Value[] {
  const values = new Set(rows.map(of));
  return values.size === 1 ? [...values] : [];
}
