// The public library. It needs neither Electron nor a display.
import { setArtHost } from '../shared/art/host';
import { nodeArtHost } from './art/node-host';

setArtHost(nodeArtHost);

export { type Bitmap, createBitmap } from '../shared/art/bitmap';
export { BitmapBundle } from '../shared/art/bundle';
export { type Answer, BitmapBundleImpl } from '../shared/art/bundle-impl';
export * from '../shared/art/constants';
export { windowScaleFor } from '../shared/art/display';
export { IconBundle } from '../shared/art/icon-bundle';
export { ART_CLIENTS, ART_IDS, type ArtClient, type ArtId, gtkIconName } from '../shared/art/ids';
export { ArtProvider } from '../shared/art/provider';
export type { Appearance } from '../shared/art/request';
export { rescale } from '../shared/art/rescale';
export type { Size } from '../shared/art/size';
export { ArtStack, type SizeHintOptions, type StackOptions } from '../shared/art/stack';
export { DEFAULT_TARGET, type Platform, type Target, type WxVersion } from '../shared/art/target';
export { ArtstackError, type ErrorCode } from '../shared/errors';
export { currentIconTheme } from './freedesktop/current-theme';
export { type FoundIcon, IconTheme, type IconThemeOptions } from './freedesktop/icon-theme';
export { type InstalledTheme, listInstalledThemes } from './freedesktop/installed';
export {
  builtinProvider,
  folderProvider,
  iconThemeProvider,
  type ProviderOptions,
  themeProvider,
} from './providers/standalone';
