// The public library. It needs neither Electron nor a display.
import { setArtHost } from '../shared/wx/host';
import { nodeArtHost } from './pictures/node-host';

setArtHost(nodeArtHost);

export { ArtstackError, type ErrorCode } from '../shared/errors';
export { type Bitmap, createBitmap } from '../shared/wx/bitmap';
export { BitmapBundle } from '../shared/wx/bundle';
export { type Answer, BitmapBundleImpl } from '../shared/wx/bundle-impl';
export * from '../shared/wx/constants';
export { windowScaleFor } from '../shared/wx/display';
export { IconBundle } from '../shared/wx/icon-bundle';
export { ART_CLIENTS, ART_IDS, type ArtClient, type ArtId, gtkIconName } from '../shared/wx/ids';
export { ArtProvider } from '../shared/wx/provider';
export type { Appearance } from '../shared/wx/request';
export { rescale } from '../shared/wx/rescale';
export type { Size } from '../shared/wx/size';
export { ArtStack, type SizeHintOptions, type StackOptions } from '../shared/wx/stack';
export { DEFAULT_TARGET, type Platform, type Target, type WxVersion } from '../shared/wx/target';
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
