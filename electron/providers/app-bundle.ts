// What an app gets when it loads its files with wx itself, and uses no pack.
import { listOf } from '../../shared/text';
import type { Drawing } from '../../shared/theme/drawing';
import { selectDrawing } from '../../shared/theme/select';
import { BitmapBundle } from '../../shared/wx/bundle';
import { ScalableImpl } from '../../shared/wx/bundle-scalable';
import type { Picture } from '../../shared/wx/picture';
import { containSize, formatSize, longerSide, type Size, sameSize } from '../../shared/wx/size';
import { rasterPicture, svgPicture, wxSvgPicture } from '../pictures/pictures';
import { framesOf, ownSize, readFrame } from './drawing-files';
import type { ProviderContext } from './layer';

/** Of two bitmaps of one size, an app is taken to use the better format. */
const FORMAT_ORDER: readonly Drawing['format'][] = ['png', 'ico', 'xpm', 'gif', 'bmp'];

/** Whether the app's own code, rather than a pack, turns these drawings into pixels. */
export function isLoadedByApp(drawings: readonly Drawing[]): boolean {
  return (drawings[0]?.placed?.loader ?? 'pack') !== 'pack';
}

/** Of an icon's drawings, those that its app turns into pixels on one appearance. */
export function loadedDrawings(drawings: readonly Drawing[], dark: boolean): Drawing[] {
  const isVector = ({ format }: Drawing): boolean => format === 'svg';
  const wantsSvg = drawings[0]?.placed?.loader === 'svg';
  const own = drawings.filter((drawing) => drawing.dark === dark);
  const usable = own.length > 0 ? own : drawings;
  const preferred = usable.filter((drawing) => isVector(drawing) === wantsSvg);
  return preferred.length > 0 ? preferred : [...usable];
}

async function vectorBundle(
  folder: string,
  vectors: Drawing[],
  { reader, target }: ProviderContext,
  box: Size | undefined,
): Promise<BitmapBundle> {
  const own = await ownSize(reader, folder, vectors);
  const size = box ? containSize(own, box) : own;
  const drawing = selectDrawing([vectors], longerSide(size)) as Drawing;
  const file = await readFrame(reader, folder, drawing);
  const isSource = drawing.placed?.loader === 'sources';
  const telling = {
    name: drawing.path,
    choice: isSource ? 'The app has only the source for this icon’s bitmaps' : 'The app has an SVG',
  };
  return BitmapBundle.fromImpl(
    new ScalableImpl(size, (pixels) =>
      isSource ? svgPicture(file, pixels, telling) : wxSvgPicture(file, pixels, target, telling),
    ),
  );
}

async function bitmapBundle(
  folder: string,
  bitmaps: Drawing[],
  { reader, target }: ProviderContext,
  box: Size | undefined,
): Promise<BitmapBundle | null> {
  const frames = framesOf(bitmaps).sort(
    (a, b) => FORMAT_ORDER.indexOf(a.format) - FORMAT_ORDER.indexOf(b.format),
  );
  const sizes = bitmaps
    .flatMap(({ placed }) => placed?.sizes ?? [])
    .sort((a, b) => a.height - b.height);
  const choice = `The app has ${listOf([...new Set(sizes.map(formatSize))]).replace(/ px(?=,| and)/g, '')}`;
  const all = await Promise.all(
    frames.map(async (frame) =>
      rasterPicture(await readFrame(reader, folder, frame), { name: frame.path, choice }),
    ),
  );
  const pictures = all.filter(
    (picture, at) => all.findIndex((other) => sameSize(other, picture)) === at,
  );
  const bundle = BitmapBundle.fromBitmaps(pictures, target);
  if (!bundle || !box) return bundle;
  // An app that wants one of the sizes bundles from that one up. Any other, wx has to rescale.
  const size = containSize(bundle.getDefaultSize(), box);
  const fromSize = pictures.filter(({ height }: Picture) => height >= size.height);
  return fromSize.some((picture) => sameSize(picture, size))
    ? BitmapBundle.fromBitmaps(fromSize, target)
    : BitmapBundle.fromImpl(new ScalableImpl(size, (pixels) => bundle.getPicture(pixels)));
}

/** An icon at its own size, or at the largest of its shape that fits in `box`. */
export function appBundle(
  folder: string,
  drawings: readonly Drawing[],
  context: ProviderContext,
  box: Size | undefined,
): Promise<BitmapBundle | null> {
  const loaded = loadedDrawings(drawings, context.appearance === 'dark');
  return (loaded[0]?.format === 'svg' ? vectorBundle : bitmapBundle)(folder, loaded, context, box);
}
