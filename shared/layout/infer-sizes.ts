// Which numbers in paths are sizes and scales: those that the files measure.
import { folderOf, groupBy, isInName, type Mark, type Reading, respell, shareOf } from './reading';

const MANY = 40;

interface Marked {
  file: Reading;
  mark: Mark;
}

export function markedWith(files: readonly Reading[], kind: Mark['kind']): Marked[] {
  return files.flatMap((file) =>
    file.marks.filter((mark) => mark.kind === kind).map((mark) => ({ file, mark })),
  );
}

/** Marks that stand or fall together: those of one folder, or those spelt alike in a folder's names. */
function conventionOf({ file, mark }: Marked): string {
  return isInName(file, mark)
    ? `${folderOf(file.path)}\0${mark.text.replace(/[\d.]*\d/g, '#')}\0${file.isVector}`
    : file.path.slice(0, mark.at + mark.text.length);
}

export function believeScales(files: readonly Reading[]): void {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const isLarger = ({ file, mark }: Marked): boolean => {
    const [plain] = byPath.get(respell(file, mark))?.sizes ?? [];
    return plain !== undefined && (file.sizes[0]?.height ?? 0) > plain.height;
  };
  for (const convention of groupBy(markedWith(files, 'scale'), conventionOf).values()) {
    const isUsual = shareOf(convention, isLarger) >= 0.5;
    for (const marked of convention) {
      const { mark } = marked;
      // Nothing but a scale is spelt with an @.
      if (isUsual || isLarger(marked) || mark.text.startsWith('@'))
        mark.token = `{scale:${mark.text.replace(/[\d.]*\d/, (number) => (number.endsWith('.0') ? '2.0' : '2'))}}`;
    }
  }
}

function measures({ file, mark }: Marked): boolean {
  const scale = file.marks.find(({ kind, token }) => kind === 'scale' && token)?.value ?? 1;
  const isNear = (side: number): boolean =>
    [mark.value * scale, ...(file.isVector ? [mark.value] : [])].some(
      (named) => Math.abs(side - named) <= 0.5 + named / 32,
    );
  return file.sizes.some(({ width, height }) => isNear(height) || isNear(Math.max(width, height)));
}

function believe({ mark }: Marked): void {
  mark.token = mark.text.replace(/\d+/g, '{size}');
}

function believeFolders(marked: readonly Marked[]): void {
  const folders = [...groupBy(marked, conventionOf).values()];
  const parentOf = ([first]: Marked[]): string =>
    first ? first.file.path.slice(0, first.mark.at) + first.mark.text.replace(/\d+/g, '#') : '';
  for (const siblings of groupBy(folders, parentOf).values()) {
    const borneOut = siblings.filter((folder) => shareOf(folder, measures) >= 0.5);
    // Among size folders, one whose files are all of another size is a fault to report.
    const isPlainlySize = siblings.some(([first]) => /\dx\d|px/i.test(first?.mark.text ?? ''));
    const isUsual = borneOut.length * 2 > siblings.length || (isPlainlySize && siblings.length > 1);
    for (const folder of isUsual ? siblings : borneOut) folder.forEach(believe);
  }
}

function believeNames(marked: readonly Marked[], files: readonly Reading[]): void {
  const paths = new Set(files.map(({ path }) => path.replace(/\.\w+$/, '')));
  const vectorsIn = groupBy(
    files.filter(({ isVector }) => isVector),
    ({ path }) => folderOf(path),
  );
  const bare = ({ file, mark }: Marked): string => respell(file, mark).replace(/\.\w+$/, '');
  for (const convention of groupBy(marked, conventionOf).values()) {
    // Among many plain SVGs, the odd `logo_16.svg` is one that the app knows by that name.
    const [{ file }] = convention as [Marked];
    const vectors = file.isVector ? (vectorsIn.get(folderOf(file.path))?.length ?? 0) : 0;
    if (vectors >= MANY && convention.length * 5 < vectors) continue;
    const isUsual =
      convention.filter(measures).length >= 3 && shareOf(convention, measures) >= 0.75;
    for (const siblings of groupBy(convention, bare).values()) {
      const measured = siblings.filter(measures);
      const [first] = siblings as [Marked];
      // day-15, day-16 and day-17 count something, though one of them is 16 px.
      const isSeries = measured.length <= 1 && siblings.length > measured.length + Number(isUsual);
      const hasCompany = isUsual || measured.length > 1 || paths.has(bare(first));
      if (isSeries || !(hasCompany || /[-_. ]|\dx\d|px/i.test(first.mark.text))) continue;
      (measured.length > 1 || (isUsual && measured.length > 0)
        ? siblings.filter(({ mark }) => mark.value >= 8)
        : measured
      ).forEach(believe);
    }
  }
}

/** Scales must have been judged. */
export function believeSizes(files: readonly Reading[]): void {
  const marked = markedWith(files, 'size');
  believeFolders(marked.filter(({ file, mark }) => !isInName(file, mark)));
  believeNames(
    marked.filter(({ file, mark }) => isInName(file, mark)),
    files,
  );
}
