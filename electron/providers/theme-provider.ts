import type { Recolor } from '../../shared/color/recolor';
import { listOf } from '../../shared/text';
import { isFitted, lookOf, ownValue, roleOf } from '../../shared/theme/document';
import type { Drawing } from '../../shared/theme/drawing';
import { adaptsToDark, resolvePalette, withForeground } from '../../shared/theme/palette';
import { drawingGroups, followAliases, selectDrawing } from '../../shared/theme/select';
import { type DesignChoice, selectDesign } from '../../shared/theme/select-design';
import { BitmapBundle } from '../../shared/wx/bundle';
import { ScalableImpl } from '../../shared/wx/bundle-scalable';
import { type ArtClient, type ArtId, clientLabel } from '../../shared/wx/ids';
import { type Picture, withStep } from '../../shared/wx/picture';
import { ArtProvider, nativeDipSizeHint } from '../../shared/wx/provider';
import { containSize, longerSide, type Size, scaleSize, square } from '../../shared/wx/size';
import { restyleFor } from '../look/restyle-for';
import { rasterPicture, svgPicture } from '../pictures/pictures';
import type { Theme } from '../storage/theme';
import { appBundle, isLoadedByApp } from './app-bundle';
import { framesOf, ownSize, readFrame } from './drawing-files';
import { PLAIN_SIZE, type ProviderContext } from './layer';

/** The drawings that an ID shows in a theme: its own, or those that its alias leads to. */
export function drawingsFor({ document, drawings }: Theme, id: ArtId): readonly Drawing[] {
  const owner = followAliases(id, document.aliases, (other) => drawings.has(other));
  return (owner === undefined ? undefined : drawings.get(owner)) ?? [];
}

/** The theme as a pack made from it would draw it, however its app loads the files today. */
export function asPack(theme: Theme): Theme {
  if (!theme.laidOut) return theme;
  const packed = (drawing: Drawing): Drawing => ({
    ...drawing,
    placed: drawing.placed && { ...drawing.placed, loader: 'pack' },
  });
  return {
    ...theme,
    drawings: new Map([...theme.drawings].map(([id, own]) => [id, own.map(packed)])),
  };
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

  override async createBitmapBundle(
    id: ArtId,
    client: ArtClient,
    size?: Size,
  ): Promise<BitmapBundle | null> {
    const [{ folder }, { document }] = [this.theme, this.context.top ?? this.theme];
    const drawings = drawingsFor(this.theme, id);
    if (isLoadedByApp(drawings)) return appBundle(folder, drawings, this.context, size);
    const wish = {
      client,
      dark: this.context.appearance === 'dark',
      lightServesDark: this.lightServesDark,
    };
    const groups = drawingGroups(framesOf(drawings), wish);
    if (groups.length === 0) return null;
    const asked = size ?? this.doGetSizeHint(client);
    return BitmapBundle.fromImpl(
      document.formatVersion === 1
        ? this.byPixels(id, groups, asked)
        : await this.byDesign(id, groups, asked),
    );
  }

  /** Format 1: each pixel size takes the drawing that suits it. */
  private byPixels(id: ArtId, groups: Drawing[][], asked: Size | undefined): ScalableImpl {
    // Where nothing names a size, small art keeps the size that it was drawn for.
    const smallest = Math.min(...(groups[0] ?? []).map((drawing) => drawing.size ?? PLAIN_SIZE));
    return new ScalableImpl(asked ?? square(smallest <= 64 ? smallest : 32), (pixels) => {
      const drawing = selectDrawing(groups, Math.min(pixels.width, pixels.height)) as Drawing;
      return this.pictureOf(drawing, pixels, this.describeChoice(id, drawing, groups), id);
    });
  }

  /** Format 2: the size in DIPs chooses the design, and the scale only how finely it is drawn. */
  private async byDesign(
    id: ArtId,
    groups: Drawing[][],
    asked: Size | undefined,
  ): Promise<ScalableImpl> {
    const shape =
      asked && asked.width === asked.height
        ? asked
        : await ownSize(this.context.reader, this.theme.folder, groups[0] ?? []);
    const slot = asked ?? shape;
    const sideIn = (box: Size): number => longerSide(containSize(shape, box));
    return new ScalableImpl(slot, async (box) => {
      const { drawing, pixels, borrowedFor } = selectDesign(
        groups,
        sideIn(slot),
        sideIn(box),
      ) as DesignChoice;
      const inner = pixels === sideIn(box) ? box : containSize(box, square(pixels));
      const lack = borrowedFor
        ? `, but its ${borrowedFor} px design has nothing for this scale`
        : '';
      const picture = await this.pictureOf(
        drawing,
        inner,
        this.describeChoice(id, drawing, groups) + lack,
        id,
      );
      return withStep(picture, { op: 'centre' }, box);
    });
  }

  /** The palette of a drawing that is shown as `id`, which may be an alias with a role of its own. */
  private paletteFor(drawing: Drawing, id: ArtId): Omit<Recolor, 'symbolic'> {
    const { document } = this.theme;
    const role = roleOf(document, id, drawing.id);
    return role
      ? resolvePalette(withForeground(document.palette, role), this.context.appearance)
      : this.palette;
  }

  /** One drawing in the theme's look and colours, at a size. */
  async pictureOf(
    drawing: Drawing,
    size: Size,
    choice = this.theme.document.name,
    id: ArtId = drawing.id,
  ): Promise<Picture> {
    const file = await readFrame(this.context.reader, this.theme.folder, drawing);
    const { colors, roles: allRoles } = this.paletteFor(drawing, id);
    // Roles are left out where they cannot matter, so that light and dark share one picture.
    const roles = drawing.symbolic || file.mayFollowRoles ? allRoles : {};
    const darkScheme = (this.context.appearance === 'dark' && file.mayFollowScheme) || undefined;
    const changes =
      drawing.symbolic || darkScheme || Object.keys({ ...colors, ...roles }).length > 0;
    const { document, forcedFit } = this.context.top ?? this.theme;
    const telling = {
      name: drawing.path,
      choice,
      fit: (forcedFit ?? isFitted(document, drawing.id)) || undefined,
      restyle: await restyleFor(file, lookOf(document, id, drawing.id)),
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
    const sizes = listOf([
      ...new Set(
        group.map(({ size, scale }) => (scale ? `${size}@${scale}x` : (size ?? 'any size'))),
      ),
    ]);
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
