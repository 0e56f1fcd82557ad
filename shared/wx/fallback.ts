import { BitmapBundle } from './bundle';
import { type DisplayOptions, displayBundle } from './display';
import type { ArtClient } from './ids';
import type { Picture } from './picture';
import { ArtProvider } from './provider';
import { type ArtRequest, formatScale } from './request';
import { formatSize, type Size, sizeOf, square } from './size';
import { ArtStack } from './stack';
import { type StockProvider, type StockSource, stockProviders } from './stock-providers';
import type { Target } from './target';

/** What an app draws when none of its own providers answers. */
export interface Fallback {
  source: StockSource;
  /** The device pixels that a control shows, given the bundle. */
  size: Size;
  /** The device pixels that the scale calls for. */
  wanted: Size;
  /** What `GetBitmap` gives for the same request. */
  bitmapSize: Size;
  /** Whether the bundle counts the display's scale twice, and so comes out too large. */
  isOversized: boolean;
}

/** What wx's own art depends on besides the request. */
export interface Surroundings {
  target: Target;
  /** The size hint of the app's top provider, in DIPs. */
  hintFor?(client: ArtClient): Size | undefined;
  /** Whether GTK is sure to have an icon for a custom ID. */
  isGtkName?(name: string): boolean;
}

export const STOCK_LABELS: Record<StockSource, string> = {
  windows: 'Windows’ own icon',
  gtk: 'the desktop’s icon theme, or GTK’s own icon',
  macos: 'macOS’s own symbol',
  tango: 'wx’s Tango art',
  standard: 'wx’s standard art',
};

type StockRequest = Omit<ArtRequest, 'appearance'>;

/** wx's own answer to a request. The monitor is taken to be the primary one. */
export async function findStock(
  { id, client, size, scale }: StockRequest,
  { target, hintFor, isGtkName = () => false }: Surroundings,
): Promise<{ bundle: BitmapBundle; source: StockSource; bitmap: Picture } | undefined> {
  const stack = new ArtStack(target, { primaryScale: scale });
  if (hintFor) stack.push(Object.assign(new ArtProvider(), { doGetSizeHint: hintFor }));
  for (const provider of stockProviders(stack, scale, isGtkName)) stack.pushBack(provider);
  const asked = size ? square(size) : undefined;
  const found = await stack.findBitmapBundle(id, client, asked);
  const bitmap = await stack.getPicture(id, client, asked);
  if (!found || !bitmap) return undefined;
  const { source } = found.provider as StockProvider;
  return { bundle: found.bundle, source, bitmap };
}

/** Nothing where an app would draw nothing. */
export async function findFallback(
  request: StockRequest,
  surroundings: Surroundings,
  { asBitmap, ...options }: DisplayOptions = {},
): Promise<Fallback | undefined> {
  const { target } = surroundings;
  const stock = await findStock(request, surroundings);
  const bundle = stock && (asBitmap ? BitmapBundle.fromBitmap(stock.bitmap, target) : stock.bundle);
  const usual = await findStock({ ...request, scale: 1 }, surroundings);
  if (!stock || !bundle || !usual) return undefined;
  const dips = usual.bundle.getDefaultSize();
  const logical = options.logical ?? dips;
  const display = await displayBundle(bundle, request.scale, target, { ...options, logical });
  if (!display) return undefined;
  const { shown, wanted } = display;
  // A bundle whose default size grows with the scale has taken pixels for DIPs.
  const countsTwice = bundle.getDefaultSize().height > dips.height;
  return {
    source: stock.source,
    size: sizeOf(shown),
    wanted,
    bitmapSize: sizeOf(stock.bitmap),
    isOversized: countsTwice && shown.height > wanted.height,
  };
}

/** "wx’s Tango art at 36 px". */
export function describeFallback({ source, size }: Fallback): string {
  return `${STOCK_LABELS[source]}${source === 'gtk' ? ',' : ''} at ${formatSize(size)}`;
}

/** Why it is too large, and the cure. */
export function explainOversize({ source, wanted }: Fallback, scale: number): string {
  const fault =
    source === 'standard'
      ? `From 175% on Windows, wx’s standard art comes out at double size${scale < 2.5 ? '' : ' or more'}`
      : 'Above 100%, wx 3.3 scales Windows’ own icons twice';
  return `${fault}: ${formatScale(scale)} calls for ${formatSize(wanted)}. Give the ID art of your own, or ask for its bundle with a size.`;
}
