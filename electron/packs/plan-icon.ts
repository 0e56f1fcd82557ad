// Turns the layer that answers a request into a pack's record, for each kind of layer.
import type { PackDrawing, PackRun } from '../../shared/pack/format';
import type { Drawing } from '../../shared/theme/drawing';
import { adaptsToDark } from '../../shared/theme/palette';
import { drawingGroups } from '../../shared/theme/select';
import type { BitmapBundle } from '../../shared/wx/bundle';
import { fitPicture } from '../../shared/wx/fit';
import type { ArtClient, ArtId } from '../../shared/wx/ids';
import { type Picture, toPicture } from '../../shared/wx/picture';
import type { ArtProvider } from '../../shared/wx/provider';
import type { Appearance } from '../../shared/wx/request';
import { longerSide, type Size, square } from '../../shared/wx/size';
import type { ExportContext } from '../export/format';
import type { IconTheme } from '../freedesktop/icon-theme';
import { iconNamesFor } from '../freedesktop/stock';
import { naturalSize } from '../pictures/art-file';
import { framesOf, ownSize } from '../providers/drawing-files';
import { PLAIN_SIZE } from '../providers/layer';
import type { ActiveEntry } from '../providers/resolver';
import { drawingsFor, ThemeProvider } from '../providers/theme-provider';
import type { Theme } from '../storage/theme';
import { probeRuns } from './lookup-runs';
import { originOf, type PlannedArt, type PlannedIcon, proportionsOf } from './planned-art';

/** No theme has art or a size for this client, so it gets what all clients share, at the icon's own size. */
const NO_CLIENT = 'artstack_none_C';
/** The size in DIPs that an SVG for any size is taken to be meant for. */
const USUAL_SIDE = 32;

type Rules = Pick<PlannedIcon, 'rule' | 'own' | 'groups' | 'runs'>;
type ArtDetails = Pick<PlannedArt, 'side' | 'isFinished' | 'pictureAt'> & { key?: string };

/** Plans one ID's records. They share their arts with each other. */
export class IconPlanner {
  private readonly arts = new Map<string, PlannedArt>();
  /** An icon theme answers alike for every client and appearance. */
  private readonly lookups = new Map<ActiveEntry, Rules>();

  constructor(
    private readonly context: ExportContext,
    private readonly id: ArtId,
  ) {}

  async plan(client: ArtClient | undefined, appearance: Appearance): Promise<PlannedIcon | null> {
    const { id, context } = this;
    const { resolver } = context;
    const found = await resolver.bundle({ id, client: client ?? NO_CLIENT, appearance });
    if (!found) return null;
    const { entry } = found;
    const { theme, iconTheme } = entry.layer;
    const { target, reader } = resolver;
    const provider = entry.layer.createProvider({
      target,
      appearance,
      reader,
      top: resolver.theme,
    });
    let rules: Rules;
    if (theme && provider instanceof ThemeProvider)
      rules = await this.fromTheme(entry, theme, provider, client, appearance);
    else if (iconTheme)
      rules = this.lookups.get(entry) ?? (await this.fromIconTheme(entry, iconTheme, provider));
    else rules = await this.fromFolder(entry, found.bundle);
    return { id, client, dark: appearance === 'dark', ...rules };
  }

  private async fromTheme(
    entry: ActiveEntry,
    theme: Theme,
    provider: ThemeProvider,
    client: ArtClient | undefined,
    appearance: Appearance,
  ): Promise<Rules> {
    const { id, context } = this;
    const all = drawingGroups(framesOf(drawingsFor(theme, id)), {
      client: client ?? NO_CLIENT,
      dark: appearance === 'dark',
      lightServesDark: adaptsToDark(theme.document.palette),
    });
    // Nothing beneath an SVG for any size is ever chosen.
    const reached = all.findIndex((group) => group.some(({ size }) => size === undefined)) + 1;
    const planDrawing = async (drawing: Drawing): Promise<PackDrawing<PlannedArt>> => {
      const pictureAt = (size: Size): Promise<Picture> =>
        provider.pictureOf(drawing, size, undefined, id);
      const details = { side: drawing.size ?? USUAL_SIDE, isFinished: false, pictureAt };
      const art = await this.artOf(entry, await pictureAt(square(PLAIN_SIZE)), details);
      const size = drawing.size ?? (art.isVector ? 0 : longerSide(art));
      return { size, scale: drawing.scale ?? 1, art };
    };
    const groups: PackDrawing<PlannedArt>[][] = [];
    for (const group of all.slice(0, reached || undefined)) {
      const planned = await Promise.all(
        group.map((drawing) => context.guarded(id, () => planDrawing(drawing))),
      );
      groups.push(planned.filter((drawing) => drawing !== null));
    }
    const [first = []] = all;
    if (context.theme.document.formatVersion > 1) {
      const own = await ownSize(context.resolver.reader, theme.folder, first);
      return { rule: 'design', own, groups, runs: [] };
    }
    const least = Math.min(...first.map(({ size = PLAIN_SIZE }) => size));
    return { rule: 'pixels', own: square(least <= 64 ? least : USUAL_SIDE), groups, runs: [] };
  }

  /** Loose files, which the preview shows as wx itself would load them. */
  private async fromFolder(entry: ActiveEntry, bundle: BitmapBundle): Promise<Rules> {
    const pictureAt = (size: Size): Promise<Picture | null> => bundle.getPicture(size);
    const own = square(PLAIN_SIZE);
    const first = (await pictureAt(own)) as Picture;
    if (first.origin.source?.format === 'svg') {
      const art = await this.artOf(entry, first, {
        side: USUAL_SIDE,
        isFinished: false,
        pictureAt,
      });
      return { rule: 'pixels', own, groups: [[{ size: 0, scale: 1, art }]], runs: [] };
    }
    // A set has a base and perhaps a 2x, which is what any taller request is made from.
    const base = originOf((await pictureAt(square(1))) as Picture);
    const taller = originOf((await pictureAt(square(base.height + 1))) as Picture);
    const bitmaps = taller.height > base.height ? [base, taller] : [base];
    const group = await Promise.all(
      bitmaps.map(async (picture) => {
        const key = [picture, ...bitmaps].map(({ origin }) => origin.key).join();
        const size = longerSide(picture);
        const art = await this.artOf(entry, picture, {
          key,
          side: size,
          isFinished: true,
          pictureAt,
        });
        return { size, scale: 1, art };
      }),
    );
    return { rule: 'set', own, groups: [group], runs: [] };
  }

  private async fromIconTheme(
    entry: ActiveEntry,
    iconTheme: IconTheme,
    provider: ArtProvider,
  ): Promise<Rules> {
    const { id, context } = this;
    const ask = async (size: Size): Promise<Picture | null> => {
      const image = await context.guarded(id, async () =>
        provider.createBitmap(id, NO_CLIENT, size),
      );
      return image ? toPicture(image) : null;
    };
    const pictureAt = async (size: Size): Promise<Picture | null> => {
      const picture = await ask(size);
      return picture && fitPicture(picture, size, context.resolver.target);
    };
    const { names } = iconNamesFor(id);
    const directories = (await iconTheme.candidates(names)).map(({ directory }) => directory);
    const runs: PackRun<PlannedArt>[] = [];
    for (const { from, side, picture } of await probeRuns(directories, (at) => ask(square(at)))) {
      const art = await this.artOf(entry, picture, {
        key: JSON.stringify([iconNamesFor(id), picture.origin.key]),
        side: Math.max(from, PLAIN_SIZE),
        isFinished: true,
        pictureAt,
      });
      runs.push({ from, side, art });
    }
    const rules: Rules = { rule: 'lookup', own: square(PLAIN_SIZE), groups: [], runs };
    this.lookups.set(entry, rules);
    return rules;
  }

  private async artOf(
    entry: ActiveEntry,
    picture: Picture,
    { key = picture.origin.key ?? '', ...details }: ArtDetails,
  ): Promise<PlannedArt> {
    const { id, context } = this;
    const source = originOf(picture);
    const { path = '', format, drawnByWx } = source.origin.source ?? {};
    const isVector = format === 'svg';
    context.noteUse(entry.index, path);
    // wx may read what no other reader can, so its SVGs are not measured.
    const natural =
      isVector && !drawnByWx ? await naturalSize(await context.resolver.reader.read(path)) : source;
    const { width, height } = isVector ? proportionsOf(natural) : source;
    const art = this.arts.get(key) ?? {
      ...{ id, key, isVector, width, height, source, ...details },
      shown: new Map(),
      sharedBy: new Set<PlannedArt>(),
    };
    this.arts.set(key, art);
    return art;
  }
}
