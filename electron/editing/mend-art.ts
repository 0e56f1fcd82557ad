// Edits that mend an icon from what it has: its SVG, its larger bitmaps, its light drawings.
import { ArtstackError, fileError } from '../../shared/errors';
import { sniffFormat } from '../../shared/pixels/sniff';
import { countOf, listOf } from '../../shared/text';
import type { Drawing } from '../../shared/theme/drawing';
import { isAppDrawing } from '../../shared/theme/occupant';
import type { OperationOf } from '../../shared/theme/operations';
import { pixelSide } from '../../shared/theme/select-design';
import type { Work } from '../../shared/work';
import { formatSize, longerSide, scaleSize } from '../../shared/wx/size';
import { type ArtFile, naturalSize } from '../pictures/art-file';
import { rewriteForWx } from '../pictures/audit';
import { type Frame, framesOf } from '../providers/drawing-files';
import { runRasterJob } from '../raster/pool';
import type { Theme } from '../storage/theme';
import { bakeDrawing, readPicture, svgFor } from './bake';
import { checkWritable, DrawingChanges, drawingAt, type PlannedEdit, readDrawing } from './changes';
import { forEachOf } from './each';
import { hasSourceChanged, isPainted, recordingSource } from './painted-over';
import { type Binding, bindColors, variantGroups } from './redraw';

/** An SVG as wx draws it right, and how it came to be so. Nothing if wx does already. */
export async function mendedSvg(
  theme: Theme,
  drawing: Pick<Drawing, 'symbolic'> & { isApp: boolean },
  file: ArtFile,
): Promise<{ bytes: Uint8Array; steps: string[] } | undefined> {
  const options = { keepsShape: theme.document.formatVersion > 1, keepsRoles: !drawing.isApp };
  try {
    const edited = await runRasterJob('mendSvg', { bytes: file.bytes, ...options });
    if (edited.outcome !== 'beyond') return edited.outcome === 'edited' ? edited : undefined;
    if (options.keepsRoles && (file.mayFollowRoles || file.mayFollowScheme || drawing.symbolic))
      throw new ArtstackError(
        'usage',
        'it was not flattened, as it would stop following the palette',
      );
    const flat = await rewriteForWx(file);
    const bytes = await runRasterJob('reframeFlattened', { bytes: file.bytes, flat, ...options });
    return { bytes, steps: ['flattened to plain paths'] };
  } catch (error) {
    throw fileError(file.path, error);
  }
}

export async function mendSvgs(
  theme: Theme,
  { paths }: Pick<OperationOf<'mend-svgs'>, 'paths'>,
  work: Work,
): Promise<PlannedEdit> {
  const changes = new DrawingChanges(theme);
  const problems = await forEachOf(paths, { ...work, label: 'Mending SVGs' }, async (path) => {
    const drawing = drawingAt(theme, path);
    checkWritable(drawing);
    const file = await readDrawing(theme, drawing);
    if (file.format !== 'svg') throw new ArtstackError('usage', 'it is not an SVG');
    const mended = await mendedSvg(theme, { ...drawing, isApp: isAppDrawing(drawing) }, file);
    if (!mended && drawing.placed?.loader === 'svg' && sniffFormat(file.bytes) === 'svgz')
      throw new ArtstackError(
        'usage',
        'its SVG is sound, but wx reads none that is compressed. The app must unpack it.',
      );
    if (!mended) return;
    const change = changes.putSource(drawing, file, mended.bytes);
    change.steps = mended.steps;
    // The picture is the same, so what was painted over it is not out of date.
    for (const other of (theme.drawings.get(drawing.id) ?? []).filter(
      ({ format }) => format === 'png',
    )) {
      const { bytes, hash } = await readDrawing(theme, other);
      if (
        change.bytes &&
        !other.isReadOnly &&
        isPainted(bytes) &&
        !hasSourceChanged(bytes, [file.bytes])
      )
        changes.set({
          path: other.path,
          bytes: recordingSource(bytes, change.bytes),
          expect: hash,
        });
    }
  });
  return { label: `Mend ${countOf(paths.length, 'SVG')}`, files: changes.files, problems };
}

/** What to draw a bitmap of a size from: an SVG of its appearance, or else a larger bitmap. */
export function sourceFor(
  theme: Theme,
  group: readonly Drawing[],
  size: number,
  scale = 1,
): Frame | undefined {
  const [first] = group as [Drawing];
  const side = Math.round(size * scale);
  const svg = svgFor(theme, { ...first, scale }, side);
  if (svg?.dark === first.dark) return svg;
  const larger = framesOf(group)
    .filter((frame) => (pixelSide(frame) ?? 0) >= side)
    .sort((a, b) => (pixelSide(a) ?? 0) - (pixelSide(b) ?? 0));
  // A whole multiple shrinks without moving an edge off the grid.
  return larger.find((frame) => (pixelSide(frame) ?? 0) % side === 0) ?? larger.at(-1);
}

/** Whether a bitmap for a scale is filed under its pixels, as `32`, rather than as `16@2x`. */
function goesByPixels(theme: Theme, like: Drawing, side: number, scale: number): boolean {
  if (scale === 1 || theme.document.formatVersion === 1) return true;
  // A name has room for two decimals.
  if (Number(scale.toFixed(2)) !== scale) return true;
  const set = (theme.laidOut?.drawings ?? []).filter(
    (other) => isAppDrawing(other) && other.placed?.pattern === like.placed?.pattern,
  );
  return !set.some((other) => other.scale === scale) && set.some((other) => other.size === side);
}

/** Adds what each scale lacks of an icon's own size, which is that of its smallest bitmap. */
export async function writeSizes(
  theme: Theme,
  { ids, scales }: OperationOf<'write-sizes'>,
  work: Work,
): Promise<PlannedEdit> {
  const changes = new DrawingChanges(theme);
  const bindings: Binding[] = [];
  const problems = await forEachOf(ids, { ...work, label: 'Writing sizes' }, async (id) => {
    const lacking = new Set<string>();
    for (const group of variantGroups(theme.drawings.get(id) ?? [])) {
      const [svg] = group.filter(({ format }) => format === 'svg');
      if (svg?.placed?.loader === 'svg') continue;
      const [smallest] = framesOf(group)
        .filter(({ format }) => format !== 'svg')
        .sort((a, b) => (a.size ?? 0) - (b.size ?? 0) || (a.scale ?? 1) - (b.scale ?? 1));
      const like = smallest ?? (svg?.placed?.loader === 'sources' ? svg : undefined);
      if (!like) continue;
      const own = scaleSize(
        await naturalSize(await readPicture(theme, like)),
        1 / (like.scale ?? 1),
      );
      const { client, dark } = like;
      for (const scale of new Set([
        ...(smallest ? [] : [1]),
        ...scales.filter((one) => one >= 1),
      ])) {
        const pixels = scaleSize(own, scale);
        const slot = goesByPixels(theme, like, longerSide(pixels), scale)
          ? { id, client, dark, size: longerSide(pixels) }
          : { id, client, dark, size: longerSide(own), scale };
        if (changes.occupant({ ...slot, format: 'png', symbolic: false })) continue;
        const source = sourceFor(theme, group, slot.size, slot.scale);
        if (!source) {
          lacking.add(formatSize(pixels));
          continue;
        }
        const baked = await bakeDrawing(theme, source, pixels, dark);
        bindings.push(baked.bind);
        await changes.putBitmap(slot, baked.bitmap, { like });
      }
    }
    if (lacking.size > 0)
      throw new ArtstackError(
        'usage',
        `${id}: it has no SVG or larger bitmap to draw ${listOf([...lacking])} from, and an enlargement would be no sharper.`,
      );
  });
  return {
    label: 'Write missing sizes',
    files: changes.files,
    patch: bindColors(bindings),
    problems,
  };
}

export async function redrawBitmaps(
  theme: Theme,
  { paths }: OperationOf<'redraw-bitmaps'>,
  work: Work,
): Promise<PlannedEdit> {
  const changes = new DrawingChanges(theme);
  const bindings: Binding[] = [];
  const problems = await forEachOf(paths, { ...work, label: 'Redrawing' }, async (path) => {
    const drawing = drawingAt(theme, path);
    if (drawing.format === 'svg') throw new ArtstackError('usage', 'it is not a bitmap');
    const drawn = [];
    for (const frame of framesOf([drawing])) {
      const size = await naturalSize(await readPicture(theme, frame));
      const svg = svgFor(theme, drawing, longerSide(size));
      const file = svg && (await readDrawing(theme, svg));
      if (!file || (svg.dark !== drawing.dark && !file.mayFollowScheme))
        throw new ArtstackError(
          'usage',
          `its icon has no ${svg ? 'dark ' : ''}SVG to draw it from`,
        );
      drawn.push({ ...(await bakeDrawing(theme, svg, size, drawing.dark)), file });
    }
    for (const { bitmap, file, bind } of drawn) {
      bindings.push(bind);
      const change = await changes.putPixels(drawing, bitmap);
      if (change.bytes && isPainted(change.bytes))
        change.bytes = recordingSource(change.bytes, file.bytes);
    }
  });
  return {
    label: `Redraw ${countOf(paths.length, 'bitmap')}`,
    files: changes.files,
    patch: bindColors(bindings),
    problems,
  };
}
