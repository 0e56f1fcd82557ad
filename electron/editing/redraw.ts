// Edits that change or add pixels.
import type { Hex } from '../../shared/color/recolor';
import { fileError, unreachable } from '../../shared/errors';
import { encodeText } from '../../shared/text';
import type { Drawing } from '../../shared/theme/drawing';
import type { OperationOf } from '../../shared/theme/operations';
import { mapWork, type Work } from '../../shared/work';
import { encodePng } from '../formats/png';
import type { ArtFile } from '../pictures/art-file';
import { auditSvg } from '../pictures/audit';
import { runRasterJob } from '../raster/pool';
import type { Edit } from '../storage/edit';
import type { Theme } from '../storage/theme';
import { bakeDrawing, bestDrawing } from './bake';
import { DrawingChanges, drawingAt, readDrawing } from './changes';

function bindColors(bind: Record<Hex, string>): Edit['patch'] {
  return ({ palette }) =>
    Object.entries(bind)
      .filter(([color]) => !palette.colors[color])
      .map(([color, role]) => ({ path: ['palette', 'colors', color], value: { role } }));
}

export function paint(theme: Theme, { slot, bitmap, expect, bind }: OperationOf<'paint'>): Edit {
  const changes = new DrawingChanges(theme);
  changes.put(
    { ...slot, size: Math.max(bitmap.width, bitmap.height), format: 'png', symbolic: false },
    encodePng(bitmap),
    expect,
  );
  return { label: 'Paint', files: changes.files, patch: bindColors(bind) };
}

/** Adds PNGs at the sizes that an ID lacks, for each client and appearance that it is drawn for. */
export async function generateSizes(
  theme: Theme,
  { ids, sizes }: OperationOf<'generate-sizes'>,
  work: Work,
): Promise<Edit> {
  const changes = new DrawingChanges(theme);
  const bind: Record<Hex, string> = {};
  await mapWork(ids, { ...work, label: 'Generating sizes' }, async (id) => {
    const drawings = theme.drawings.get(id) ?? [];
    const sameGroup = (a: Drawing, b: Drawing): boolean =>
      a.client === b.client && a.dark === b.dark;
    for (const first of drawings.filter(
      (drawing, at) => drawings.findIndex((other) => sameGroup(drawing, other)) === at,
    )) {
      for (const size of sizes.filter(
        (side) => !drawings.some((drawing) => sameGroup(drawing, first) && drawing.size === side),
      )) {
        const baked = await bakeDrawing(theme, bestDrawing(theme, first, size), size);
        Object.assign(bind, baked.bind);
        changes.put({ ...first, size, format: 'png', symbolic: false }, encodePng(baked.bitmap));
      }
    }
  });
  return { label: 'Generate sizes', files: changes.files, patch: bindColors(bind) };
}

async function rewrite(
  theme: Theme,
  label: string,
  paths: readonly string[],
  work: Work,
  change: (file: ArtFile, drawing: Drawing) => Promise<Uint8Array>,
): Promise<Edit> {
  const files = await mapWork(paths, { ...work, label }, async (path) => {
    const drawing = drawingAt(theme, path);
    const file = await readDrawing(theme, drawing);
    const bytes = await change(file, drawing).catch((error: unknown) => {
      throw fileError(file.path, error);
    });
    return { path, bytes, expect: file.hash };
  });
  return { label, files };
}

export function adjust(
  theme: Theme,
  { paths, ...adjustment }: OperationOf<'nudge' | 'pad' | 'centre'>,
  work: Work,
): Promise<Edit> {
  const label = { nudge: 'Nudge', pad: 'Pad', centre: 'Centre' }[adjustment.type];
  return rewrite(theme, label, paths, work, ({ bytes, format }, { size }) =>
    format === 'svg'
      ? runRasterJob('adjustSvg', { bytes, size, adjustment })
      : runRasterJob('adjustRaster', { bytes, adjustment }),
  );
}

/** Changes the file at its own size, so that every other size is made from clean edges. */
export function clearKey(
  theme: Theme,
  { paths, color }: OperationOf<'clear-color-key'>,
  work: Work,
): Promise<Edit> {
  return rewrite(theme, 'Make transparent', paths, work, ({ bytes }) =>
    runRasterJob('mendColorKey', { bytes, color }),
  );
}

export function mend(
  theme: Theme,
  { path, fault }: OperationOf<'mend'>,
  work: Work,
): Promise<Edit> {
  return rewrite(theme, 'Fix drawing', [path], work, async (file) => {
    switch (fault) {
      case 'profile':
        return (await runRasterJob('cleanRaster', file.bytes)).at(-1)?.png ?? file.bytes;
      case 'halo':
        return runRasterJob('mendHalo', file.bytes);
      case 'svg':
        return encodeText((await auditSvg(file)).repaired);
      default:
        return unreachable(fault);
    }
  });
}
