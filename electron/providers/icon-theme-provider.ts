import { listOf } from '../../shared/text';
import type { Bitmap } from '../../shared/wx/bitmap';
import { IconBundle } from '../../shared/wx/icon-bundle';
import type { ArtClient, ArtId } from '../../shared/wx/ids';
import { type Picture, withStep } from '../../shared/wx/picture';
import { ArtProvider, nativeDipSizeHint } from '../../shared/wx/provider';
import { containSize, longerSide, type Size, scaleSize, square } from '../../shared/wx/size';
import type { FoundIcon, IconTheme } from '../freedesktop/icon-theme';
import { checkIconLink } from '../freedesktop/links';
import { iconNamesFor } from '../freedesktop/stock';
import { naturalSize } from '../pictures/art-file';
import { rasterPicture, svgPicture } from '../pictures/pictures';
import { pixelsOf } from '../pictures/pixel-cache';
import { PLAIN_SIZE, type ProviderContext } from './layer';

const STOCK_SIDES = [16, 24, 32, 48];

/** The side that GTK loads a file at, when not told to force the size. */
function loadedSide({ directory }: FoundIcon, wanted: number): number {
  if (!directory) return wanted;
  if (directory.type !== 'Scalable') return directory.size * directory.scale;
  return Math.min(directory.maxSize, Math.max(directory.minSize, wanted));
}

/**
 * Serves a freedesktop icon theme as wxGTK's native provider does: single bitmaps, looked up at
 * scale 1 and left for the stack to pad or rescale. It behaves the same on every port.
 */
export class IconThemeProvider extends ArtProvider {
  constructor(
    private readonly theme: IconTheme,
    private readonly context: ProviderContext,
  ) {
    super();
  }

  override async createBitmap(id: ArtId, client: ArtClient, size?: Size): Promise<Picture | null> {
    const { names, isStock } = iconNamesFor(id);
    const covered = size ?? nativeDipSizeHint(client, this.context.target) ?? square(PLAIN_SIZE);
    const stockSide = STOCK_SIDES.find((side) => side >= longerSide(covered)) ?? 48;
    const side = isStock || !size ? stockSide : size.width;
    const found = await this.theme.lookup(names, side);
    return found && this.pictureOf(found, side, await this.describeChoice(found, names));
  }

  override async createIconBundle(id: ArtId): Promise<IconBundle | null> {
    const { names, isStock } = iconNamesFor(id);
    const icons: Bitmap[] = [];
    for (const side of isStock ? STOCK_SIDES : await this.sidesOf(names)) {
      const found = await this.theme.lookup(names, side);
      if (found) icons.push(await pixelsOf(await this.pictureOf(found, side, '')));
    }
    return icons.length > 0 ? new IconBundle(icons, this.context.target) : null;
  }

  private async pictureOf(found: FoundIcon, wanted: number, choice: string): Promise<Picture> {
    await checkIconLink(this.theme, found.path);
    const file = await this.context.reader.read(found.path);
    const telling = { name: found.name, choice };
    const side = Math.max(1, loadedSide(found, wanted));
    if (file.format === 'svg')
      return svgPicture(file, containSize(await naturalSize(file), square(side)), telling);
    const picture = await rasterPicture(file, telling);
    const { directory } = found;
    // GTK shrinks a loose image to fit, scales one from a Scalable folder, and leaves the rest.
    const factor = !directory
      ? Math.min(1, side / longerSide(picture))
      : directory.type === 'Scalable'
        ? side / directory.size
        : 1;
    return withStep(
      picture,
      { op: 'resample', by: 'artstack' },
      containSize(picture, scaleSize(picture, factor)),
    );
  }

  private async sidesOf(names: readonly string[]): Promise<number[]> {
    const sides = (await this.theme.candidates(names)).map(({ directory }) => directory.size);
    return [...new Set(sides)].sort((a, b) => a - b);
  }

  private async describeChoice(
    { theme: holder }: FoundIcon,
    names: readonly string[],
  ): Promise<string> {
    const { name } = this.theme.own;
    if (!holder) return `No theme has ${names.at(-1)}, but there is a loose image`;
    const sides = listOf(await this.sidesOf(names));
    return holder === name
      ? `${name} has ${sides}`
      : `${name} falls back on ${holder}, which has ${sides}`;
  }
}
