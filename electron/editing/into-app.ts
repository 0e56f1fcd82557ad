// New art for an app goes into the files that the app loads, each in its own size and format.
import { ArtstackError, type Problem } from '../../shared/errors';
import { groupBy } from '../../shared/layout/reading';
import { countOf } from '../../shared/text';
import { type Drawing, parseDrawingPath, type Variant } from '../../shared/theme/drawing';
import { isAppDrawing, pixelSides } from '../../shared/theme/occupant';
import { drawingGroups } from '../../shared/theme/select';
import { selectDesign } from '../../shared/theme/select-design';
import { longerSide, type Size, square } from '../../shared/wx/size';
import { artFileOf, naturalSize } from '../pictures/art-file';
import { framesOf } from '../providers/drawing-files';
import type { Edit } from '../storage/edit';
import type { Theme } from '../storage/theme';
import { modelIcon, svgOnly, withLayout } from './app-places';
import { bakeFile } from './bake';
import { DrawingChanges, drawingAt, type PlannedEdit, readDrawing } from './changes';
import { withCredits } from './credits';
import { Draft } from './draft';
import { problemOf } from './each';
import { type ImportItem, importEdit } from './import';
import { mendedSvg } from './mend-art';

type Art = Pick<ImportItem, 'source' | 'variant' | 'bytes'>;

function bestFor(art: readonly Art[], side: number): Art {
  const drawings = art.map(({ variant }, at) => ({
    ...variant,
    client: undefined,
    dark: false,
    path: String(at),
  }));
  const groups = drawingGroups(drawings, { client: '', dark: false, lightServesDark: false });
  return art[Number(selectDesign(groups, side, side)?.drawing.path ?? 0)] as Art;
}

/** Makes each of `targets` show the art. Those of another ID stand for files to make in their likeness. */
async function redrawFrom(
  theme: Theme,
  changes: DrawingChanges,
  art: readonly Art[],
  targets: readonly Drawing[],
): Promise<void> {
  const { id, dark } = (art[0] as Art).variant;
  const svgs = art.filter(({ variant }) => variant.format === 'svg');
  for (const target of framesOf(targets)) {
    const isNew = target.id !== id || target.dark !== dark;
    if (target.format === 'svg') {
      if (svgs.length === 0 && (target.placed?.loader === 'svg' || targets.length === 1))
        throw svgOnly(target);
      if (svgs.length === 0) continue;
      const { bytes } = bestFor(svgs, target.size ?? target.placed?.sizes[0]?.height ?? 24);
      if (isNew) changes.put({ ...target, id, dark }, bytes, { like: target });
      else changes.putSource(target, await readDrawing(theme, target), bytes);
      continue;
    }
    const size: Size =
      target.frame ?? target.placed?.sizes[0] ?? square(pixelSides(target)[0] || 16);
    const { source, bytes, variant } = bestFor(art, longerSide(size));
    const { bitmap } = await bakeFile(artFileOf(source, bytes), size, {
      symbolic: variant.symbolic,
      dark,
    });
    if (isNew) await changes.putBitmap({ ...target, id, dark }, bitmap, { like: target });
    else await changes.putPixels(target, bitmap);
  }
}

/** An icon's files on one appearance, or else those that it would be expected to have. */
function filesFor(theme: Theme, { id, dark }: Variant): Drawing[] {
  const drawings = theme.drawings.get(id) ?? modelIcon(theme, id);
  const own = drawings.filter((drawing) => drawing.dark === dark);
  return own.length > 0 ? own : [...drawings];
}

/** One icon's new art on one appearance. A bitmap fills its own size; an SVG, all the rest. */
async function storeIcon(
  theme: Theme,
  art: readonly Art[],
  replaced?: Drawing,
): Promise<DrawingChanges> {
  const changes = new DrawingChanges(theme);
  if (replaced) {
    await redrawFrom(theme, changes, art, [replaced]);
    return changes;
  }
  const svgs = art.filter(({ variant }) => variant.format === 'svg');
  const bitmaps = art.filter((one) => !svgs.includes(one));
  const [svg] = svgs;
  if (svg) {
    const given = bitmaps.flatMap(({ variant }) => pixelSides(variant));
    const all = filesFor(theme, svg.variant).filter(
      (drawing) => !given.includes(pixelSides(drawing)[0] ?? 0),
    );
    const size = svgs.length === 1 ? svg.variant.size : undefined;
    const sized = all.filter((drawing) => size && drawing.size === size);
    await redrawFrom(theme, changes, svgs, sized.length > 0 ? sized : all);
  }
  for (const { source, bytes, variant } of bitmaps) {
    const file = artFileOf(source, bytes);
    await changes.putBitmap(variant, (await bakeFile(file, await naturalSize(file))).bitmap);
  }
  return changes;
}

function loadsItself(theme: Theme, id: string): boolean {
  return isAppDrawing(theme.drawings.get(id)?.[0] ?? theme.laidOut?.drawings[0]);
}

/** The edit that stores imported items in a theme or an app. The options are `importEdit`'s. */
export async function planImport(
  theme: Theme,
  items: readonly ImportItem[],
  options: { clearIds?: boolean; replacing?: string | undefined } = {},
): Promise<{ edit: Edit; problems: Problem[] }> {
  if (!items.some(({ variant }) => loadsItself(theme, variant.id)))
    return importEdit(theme, items, options);
  const replacing =
    options.replacing === undefined ? undefined : drawingAt(theme, options.replacing);
  const draft = new Draft(theme);
  const problems: Problem[] = [];
  const stored: ImportItem[] = [];
  for (const art of groupBy(items, ({ variant }) => `${variant.dark} ${variant.id}`).values()) {
    const { source, variant } = art[0] as ImportItem;
    const { id, dark, client } = variant;
    try {
      if (client) throw new ArtstackError('usage', 'an app’s files serve every client');
      const replaced = replacing?.id === id && replacing.dark === dark ? replacing : undefined;
      const isForWx =
        art.some(({ isFromSet }) => isFromSet) && isDrawnByWx(filesFor(theme, variant));
      const ready = isForWx ? await Promise.all(art.map((one) => readyForWx(theme, one))) : art;
      const changes = await storeIcon(draft.theme, ready, replaced);
      if (options.clearIds)
        changes.remove((theme.drawings.get(id) ?? []).filter((drawing) => drawing.dark === dark));
      draft.add({ label: '', files: changes.files });
      stored.push(...art);
    } catch (error) {
      problems.push(problemOf(source, error));
    }
  }
  const edit = withLayout(theme, draft.edit(`Import ${countOf(stored.length, 'drawing')}`));
  return {
    edit: withCredits(
      theme,
      edit,
      stored.flatMap(({ credit }) => credit ?? []),
    ),
    problems,
  };
}

function isDrawnByWx(files: readonly Drawing[]): boolean {
  return files.some(({ format, placed }) => format === 'svg' && placed?.loader === 'svg');
}

/** Desktop art is seldom written for NanoSVG. What cannot be mended is taken as it is, for a check to report. */
async function readyForWx(theme: Theme, art: Art): Promise<Art> {
  const { source, variant, bytes } = art;
  if (variant.format !== 'svg') return art;
  const mended = await mendedSvg(
    theme,
    { ...variant, isApp: true },
    artFileOf(source, bytes),
  ).catch((error: unknown) => void problemOf(source, error));
  return { ...art, bytes: mended?.bytes ?? bytes };
}

/** Borrows art as if for an empty theme, and stores it in the app's own files. */
export async function borrowIntoApp(
  theme: Theme,
  borrow: (into: Theme) => Promise<Edit>,
): Promise<PlannedEdit> {
  if (!theme.laidOut) return borrow(theme);
  const {
    files = [],
    label,
    patch,
  } = await borrow({ ...theme, laidOut: undefined, drawings: new Map() });
  const art = files.flatMap(({ path, bytes }): Art[] => {
    const variant = parseDrawingPath(path);
    return variant && bytes ? [{ source: path, variant, bytes }] : [];
  });
  const changes = new DrawingChanges(theme);
  for (const own of groupBy(art, ({ variant }) => variant.id).values()) {
    const targets = filesFor(theme, (own[0] as Art).variant);
    const ready = isDrawnByWx(targets)
      ? await Promise.all(own.map((one) => readyForWx(theme, one)))
      : own;
    await redrawFrom(theme, changes, ready, targets);
  }
  return {
    label,
    files: [...changes.files, ...files.filter(({ path }) => !parseDrawingPath(path))],
    // The licence goes with the art. That is no reason to give an app a theme.json.
    patch: theme.laidOut.report.isInferred ? undefined : patch,
  };
}

/** The variants of an import that would replace a drawing. An app's file takes other formats too. */
export function variantsReplaced(drawing: Drawing): Variant[] {
  if (!isAppDrawing(drawing)) return [drawing];
  return [
    drawing,
    { ...drawing, format: 'svg', size: undefined, scale: undefined },
    ...pixelSides(drawing).flatMap((size) =>
      (['svg', 'png'] as const).map((format) => ({ ...drawing, format, size, scale: undefined })),
    ),
  ];
}
