// What a lean pack of a theme draws. Each ID is packed by itself when it is first asked for, and read
// back as a loader would, so that a large theme shows at once.
import { ArtstackError } from '../../shared/errors';
import type { ExportOptions } from '../../shared/export/options';
import { Lru, remember } from '../../shared/lru';
import type { BitmapBundle } from '../../shared/wx/bundle';
import type { ArtClient, ArtId } from '../../shared/wx/ids';
import { ArtProvider } from '../../shared/wx/provider';
import type { Size } from '../../shared/wx/size';
import { ExportContext } from '../export/format';
import { makePack } from '../packs/make-pack';
import { packLayer } from '../packs/pack-layer';
import { readPack } from '../packs/read-pack';
import type { Layer, ProviderContext } from '../providers/layer';
import type { Resolver } from '../providers/resolver';
import { asPack } from '../providers/theme-provider';
import type { Theme } from '../storage/theme';
import { resolverOfOne } from './open-pack';

const NAME = 'The lean pack';
const OPTIONS: ExportOptions = { format: 'wx-pack', embed: 'lean', name: NAME };
const KEPT_IDS = 2000;

class LeanProvider extends ArtProvider {
  constructor(
    private readonly layerFor: (id: ArtId) => Promise<Layer>,
    private readonly context: ProviderContext,
  ) {
    super();
  }

  override async createBitmapBundle(
    id: ArtId,
    client: ArtClient,
    size?: Size,
  ): Promise<BitmapBundle | null> {
    const provider = (await this.layerFor(id)).createProvider(this.context);
    return (await provider.createBitmapBundle(id, client, size)) ?? null;
  }
}

function makeLean(preview: Resolver, theme: Theme): Resolver {
  const source = preview.withTheme(asPack(theme));
  const packed = new Lru<ArtId, Promise<Layer>>(KEPT_IDS);
  const packOne = async (id: ArtId): Promise<Layer> => {
    const context = new ExportContext(theme, source, OPTIONS, {});
    context.ids = [id];
    const pack = await readPack(await makePack(context), NAME);
    const [problem] = context.problems;
    if (problem && pack.icons.length === 0) throw new ArtstackError('unreadable', problem.message);
    return packLayer(pack);
  };
  const layerFor = (id: ArtId): Promise<Layer> => remember(packed, id, () => packOne(id));
  const layer: Layer = {
    name: NAME,
    kind: 'theme',
    problems: [],
    ids: source.ids(),
    createProvider: (context) => new LeanProvider(layerFor, context),
    has: async (id) => (await layerFor(id)).has(id),
    lacks: () => 'does not hold it',
    credits: async () => [],
  };
  return resolverOfOne(layer, preview.target, source.theme);
}

const leanOnes: WeakMap<Resolver, Resolver> = new WeakMap();

/** Answers as an app with a lean pack of the preview's theme and layers would. */
export function leanResolver(preview: Resolver): Resolver {
  if (!preview.theme) return preview;
  const lean = leanOnes.get(preview) ?? makeLean(preview, preview.theme);
  leanOnes.set(preview, lean);
  return lean;
}
