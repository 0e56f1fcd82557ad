// The studio's providers, for pushing on a stack of your own. Give each the stack's target.
import { resolve } from 'node:path';
import type { ArtProvider } from '../../shared/wx/provider';
import type { Appearance } from '../../shared/wx/request';
import { completeTarget, type Target } from '../../shared/wx/target';
import { ArtReader } from '../pictures/art-file';
import { openTheme } from '../storage/theme';
import { folderLayer } from './folder-layer';
import { iconThemeLayer } from './icon-theme-layer';
import type { Layer } from './layer';
import { builtinLayer, themeLayer } from './theme-layer';

export interface ProviderOptions extends Partial<Target> {
  appearance?: Appearance;
}

function providerOf(layer: Layer, options: ProviderOptions): ArtProvider {
  return layer.createProvider({
    target: completeTarget(options),
    appearance: options.appearance ?? 'light',
    reader: new ArtReader(),
  });
}

/** An Artstack theme's own drawings, without the layers beneath it. */
export async function themeProvider(
  folder: string,
  options: ProviderOptions = {},
): Promise<ArtProvider> {
  return providerOf(themeLayer(await openTheme(folder, { savedOnly: true })), options);
}

/** A freedesktop icon theme, by name or path, served as wxGTK's native provider serves it. */
export async function iconThemeProvider(
  nameOrPath: string,
  options: ProviderOptions = {},
): Promise<ArtProvider> {
  return providerOf(await iconThemeLayer(nameOrPath, 'icon-theme'), options);
}

/** A plain folder of images that follow wx's `@2x` convention. */
export async function folderProvider(
  folder: string,
  options: ProviderOptions = {},
): Promise<ArtProvider> {
  return providerOf(await folderLayer(resolve(folder)), options);
}

/** Artstack's own art for all 58 IDs. */
export async function builtinProvider(options: ProviderOptions = {}): Promise<ArtProvider> {
  return providerOf(await builtinLayer(), options);
}
