import { resolve } from 'node:path';
import { newDocument } from '../../shared/theme/document';
import type { Target } from '../../shared/wx/target';
import { packLayer } from '../packs/pack-layer';
import { readPack } from '../packs/read-pack';
import type { Layer } from '../providers/layer';
import { Resolver } from '../providers/resolver';
import { emptyTheme, type Theme } from '../storage/theme';
import { readPackFile } from './pack-file';

/** One layer that stands for a theme and all beneath it. */
export function resolverOfOne(layer: Layer, target: Target, theme: Theme | undefined): Resolver {
  const { name, kind } = layer;
  return new Resolver([{ index: 0, name, kind, enabled: true, layer }], target, theme);
}

/** A pack as a theme that can be drawn and compared. It draws what an app that loads the pack does. */
export async function openPack(
  path: string,
  target: Target,
): Promise<{ theme: Theme; resolver: Resolver }> {
  const pack = await readPack(await readPackFile(path), path);
  const theme = emptyTheme(resolve(path), {
    ...newDocument(pack.name || 'Pack'),
    layers: [],
    ...(pack.scales.length > 0 && { scales: pack.scales }),
    sizeHints: Object.fromEntries(pack.sizeHints),
  });
  return { theme, resolver: resolverOfOne(packLayer(pack), target, theme) };
}
