// A model of the loaders: what an app that has loaded a pack is given for each request.
import { groupBy } from '../../shared/layout/reading';
import { chooseArt, findIcon, stockSize } from '../../shared/pack/choose';
import { artsOf, type PackFile, type PackIcon } from '../../shared/pack/format';
import { BitmapBundle } from '../../shared/wx/bundle';
import type { BitmapBundleImpl } from '../../shared/wx/bundle-impl';
import { LiveImpl } from '../../shared/wx/bundle-live';
import { ScalableImpl } from '../../shared/wx/bundle-scalable';
import { BitmapSetImpl } from '../../shared/wx/bundle-set';
import { fitPicture } from '../../shared/wx/fit';
import type { ArtClient, ArtId } from '../../shared/wx/ids';
import { type Picture, withStep } from '../../shared/wx/picture';
import { ArtProvider, nativeDipSizeHint } from '../../shared/wx/provider';
import { type Size, square } from '../../shared/wx/size';
import type { Layer, ProviderContext } from '../providers/layer';
import { PackPictures, resampled } from './pack-pictures';
import type { Pack } from './read-pack';

class PackProvider extends ArtProvider {
  constructor(
    private readonly pack: Pack,
    private readonly icons: ReadonlyMap<ArtId, PackIcon[]>,
    private readonly context: ProviderContext,
  ) {
    super();
  }

  override doGetSizeHint(client: ArtClient): Size | undefined {
    const side = this.pack.sizeHints.get(client);
    return side ? square(side) : nativeDipSizeHint(client, this.context.target);
  }

  override async createBitmapBundle(
    id: ArtId,
    client: ArtClient,
    size?: Size,
  ): Promise<BitmapBundle | null> {
    const icon = findIcon(this.icons.get(id) ?? [], client, this.context.appearance === 'dark');
    if (!icon) return null;
    const pictures = new PackPictures(this.pack, id, this.context.target);
    if (icon.rule === 'set') return BitmapBundle.fromImpl(await this.set(icon, pictures));
    if (icon.rule === 'lookup')
      return BitmapBundle.fromImpl(await this.lookup(icon, pictures, client, size));
    const slot = size ?? this.doGetSizeHint(client) ?? icon.own;
    return BitmapBundle.fromImpl(
      new ScalableImpl(slot, async (box) => {
        const { art, size: inner } = chooseArt(icon, slot, box);
        const picture = (await pictures.held(art, inner)) ?? (await pictures.drawn(art, inner));
        return withStep(picture, { op: 'centre' }, box);
      }),
    );
  }

  /** wx's own set of bitmaps, but for the sizes that the pack holds. */
  private async set(icon: PackIcon, pictures: PackPictures): Promise<BitmapBundleImpl> {
    const arts = artsOf(icon);
    const bitmaps = await Promise.all(
      arts.map((art) => pictures.raster(art.file as PackFile, art)),
    );
    const set = new BitmapSetImpl(bitmaps, this.context.target);
    const impl = new ScalableImpl(
      set.getDefaultSize(),
      async (box) =>
        (await pictures.held(chooseArt(icon, box, box).art, box)) ?? set.getBitmap(box),
    );
    impl.getPreferredBitmapSizeAtScale = (scale) => set.getPreferredBitmapSizeAtScale(scale);
    return impl;
  }

  private async lookup(
    icon: PackIcon,
    pictures: PackPictures,
    client: ArtClient,
    size: Size | undefined,
  ): Promise<BitmapBundleImpl> {
    const pictureAt = async (box: Size): Promise<Picture> => {
      const { art, size: loaded } = chooseArt(icon, box, box);
      const held = await pictures.held(art, box);
      if (held) return held;
      const picture =
        art.file && !art.isVector
          ? resampled(await pictures.raster(art.file, art), loaded)
          : await pictures.drawn(art, loaded);
      return fitPicture(picture, box, this.context.target);
    };
    const stock = stockSize(nativeDipSizeHint(client, this.context.target));
    const hinted = this.pack.sizeHints.has(client) ? this.doGetSizeHint(client) : undefined;
    const slot = size ?? hinted ?? chooseArt(icon, stock, stock).size;
    return new LiveImpl(await pictureAt(slot), slot, pictureAt);
  }
}

/** A pack as a layer of the stack. Each recipe says which of its files was drawn, and how. */
export function packLayer(pack: Pack): Layer {
  const icons = groupBy(pack.icons, ({ id }) => id);
  return {
    name: pack.name,
    kind: 'theme',
    problems: [],
    ids: [...icons.keys()],
    createProvider: (context) => new PackProvider(pack, icons, context),
    has: async (id) => icons.has(id),
    lacks: (id) =>
      icons.has(id) ? 'has it only for other clients or for dark' : 'does not hold it',
    credits: async () => pack.licenses,
  };
}
