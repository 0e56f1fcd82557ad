import { join } from 'node:path';
import type { Recolor } from '../../shared/color/recolor';
import { listOf } from '../../shared/text';
import { ownValue } from '../../shared/theme/document';
import type { Drawing } from '../../shared/theme/drawing';
import { adaptsToDark, resolvePalette } from '../../shared/theme/palette';
import { drawingGroups, followAliases, selectDrawing } from '../../shared/theme/select';
import { BitmapBundle } from '../../shared/wx/bundle';
import { ScalableImpl } from '../../shared/wx/bundle-scalable';
import { type ArtClient, type ArtId, clientLabel } from '../../shared/wx/ids';
import { type Picture, withStep } from '../../shared/wx/picture';
import { ArtProvider, nativeDipSizeHint } from '../../shared/wx/provider';
import { containSize, type Size, scaleSize, square } from '../../shared/wx/size';
import { rasterPicture, svgPicture } from '../pictures/pictures';
import type { Theme } from '../storage/theme';
import { PLAIN_SIZE, type ProviderContext } from './layer';

/** The drawings that an ID shows in a theme: its own, or those that its alias leads to. */
export function drawingsFor({ document, drawings }: Theme, id: ArtId): readonly Drawing[] {
  const owner = followAliases(id, document.aliases, (other) => drawings.has(other));
  return (owner === undefined ? undefined : drawings.get(owner)) ?? [];
}

/** Brings a raster to a size without blur where it can: whole multiples up, then padding. */
function fitRaster(picture: Picture, size: Size): Picture {
  const times = Math.floor(Math.min(size.width / picture.width, size.height / picture.height));
  const scaled =
    times === 0
      ? withStep(picture, { op: 'resample', by: 'artstack' }, containSize(picture, size))
      : withStep(picture, { op: 'rescale', method: 'nearest-centred' }, scaleSize(picture, times));
  return withStep(scaled, { op: 'pad' }, size);
}

/** Serves an Artstack theme. Its bundles always have exactly the size that the scale calls for. */
export class ThemeProvider extends ArtProvider {
  private readonly palette: Omit<Recolor, 'symbolic'>;
  private readonly lightServesDark: boolean;

  constructor(
    private readonly theme: Theme,
    private readonly context: ProviderContext,
  ) {
    super();
    this.palette = resolvePalette(theme.document.palette, context.appearance);
    this.lightServesDark = adaptsToDark(theme.document.palette);
  }

  override doGetSizeHint(client: ArtClient): Size | undefined {
    const side = ownValue(this.theme.document.sizeHints, client);
    return side ? square(side) : nativeDipSizeHint(client, this.context.target);
  }

  override createBitmapBundle(id: ArtId, client: ArtClient, size?: Size): BitmapBundle | null {
    const wish = {
      client,
      dark: this.context.appearance === 'dark',
      lightServesDark: this.lightServesDark,
    };
    const groups = drawingGroups(drawingsFor(this.theme, id), wish);
    const [first] = groups;
    if (!first) return null;
    // Where nothing names a size, small art keeps the size that it was drawn for.
    const smallest = Math.min(...first.map((drawing) => drawing.size ?? PLAIN_SIZE));
    const defaultSize =
      size ?? this.doGetSizeHint(client) ?? square(smallest <= 64 ? smallest : 32);
    const pictureAt = (pixels: Size): Promise<Picture> => {
      const drawing = selectDrawing(groups, Math.min(pixels.width, pixels.height)) as Drawing;
      return this.pictureOf(drawing, pixels, this.describeChoice(id, drawing, groups));
    };
    return BitmapBundle.fromImpl(new ScalableImpl(defaultSize, pictureAt));
  }

  /** One drawing in the palette's colours, at a size. */
  async pictureOf(
    drawing: Drawing,
    size: Size,
    choice = this.theme.document.name,
  ): Promise<Picture> {
    const file = await this.context.reader.read(join(this.theme.folder, drawing.path));
    const { colors } = this.palette;
    // Roles are left out where they cannot matter, so that light and dark share one picture.
    const roles = drawing.symbolic || file.mayFollowRoles ? this.palette.roles : {};
    const darkScheme = (this.context.appearance === 'dark' && file.mayFollowScheme) || undefined;
    const changes =
      drawing.symbolic || darkScheme || Object.keys({ ...colors, ...roles }).length > 0;
    const telling = {
      name: drawing.path,
      choice,
      recolor: changes ? { colors, roles, symbolic: drawing.symbolic, darkScheme } : undefined,
      liftForDark:
        this.theme.document.palette.deriveDark &&
        this.context.appearance === 'dark' &&
        !drawing.dark,
    };
    return file.format === 'svg'
      ? svgPicture(file, size, telling)
      : fitRaster(await rasterPicture(file, telling), size);
  }

  private describeChoice(id: ArtId, drawing: Drawing, groups: Drawing[][]): string {
    const group = groups.find((candidates) => candidates.includes(drawing)) ?? [];
    const sizes = listOf([...new Set(group.map(({ size }) => size ?? 'any size'))]);
    const kind = [
      drawing.dark && 'dark',
      drawing.client && clientLabel(drawing.client).toLowerCase(),
    ]
      .filter(Boolean)
      .join(' ');
    const alias = drawing.id === id ? '' : ` takes this ID from ${drawing.id}, and`;
    return `${this.theme.document.name}${alias} has ${kind ? `${kind} ` : ''}art for ${sizes}`;
  }
}
