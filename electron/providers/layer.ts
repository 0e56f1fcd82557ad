import type { Problem } from '../../shared/errors';
import type { Palette } from '../../shared/theme/document';
import type { ArtId } from '../../shared/wx/ids';
import type { ArtProvider } from '../../shared/wx/provider';
import type { LayerRef } from '../../shared/wx/recipe';
import type { Appearance } from '../../shared/wx/request';
import type { Target } from '../../shared/wx/target';
import type { IconTheme } from '../freedesktop/icon-theme';
import type { ArtReader } from '../pictures/art-file';
import type { Theme } from '../storage/theme';

/** The size in DIPs of art for which neither the request nor the client names one. */
export const PLAIN_SIZE = 16;

export interface ProviderContext {
  target: Target;
  appearance: Appearance;
  reader: ArtReader;
  /** The theme at the top of the stack. Its format and its fitting hold for the built-in art too. */
  top?: Pick<Theme, 'document' | 'forcedFit'> | undefined;
}

/** The licence of borrowed art. */
export interface Credit {
  name: string;
  /** Absent when no licence file was found. */
  text?: Uint8Array | undefined;
}

/** A source of art that has been opened. It makes a provider for each target and appearance. */
export interface Layer {
  name: string;
  kind: LayerRef['kind'];
  problems: readonly Problem[];
  /** The IDs that it names itself. An icon theme answers thousands, and lists none. */
  ids: readonly ArtId[];
  createProvider(context: ProviderContext): ArtProvider;
  has(id: ArtId): Promise<boolean>;
  /** Why it has no answer for an ID, as the end of a sentence that starts with its name. */
  lacks(id: ArtId): string;
  /** For copying its art into a theme, a layer gives one of these two. */
  iconTheme?: IconTheme;
  filesOf?(id: ArtId): Promise<{ path: string; size?: number | undefined }[]>;
  /** The theme that it serves, if it is one of Artstack's own. */
  theme?: Theme;
  /** The palette that its files are drawn in. */
  palette?: Palette;
  /** The licences that cover these files of its own. */
  credits(paths: readonly string[]): Promise<Credit[]>;
}
