import type { NanoSvg } from '../svg/wx-versions';
import type { ArtClient } from './ids';

export const PLATFORMS = ['gtk', 'msw', 'mac'] as const;
export type Platform = (typeof PLATFORMS)[number];

/** `3.2` stands for the newest 3.2.x. */
export const WX_VERSIONS = ['3.2.2', '3.2', '3.3'] as const;
export type WxVersion = (typeof WX_VERSIONS)[number];

/** The port and version of wxWidgets whose behaviour is modelled. */
export interface Target {
  platform: Platform;
  wx: WxVersion;
  /** Asks for the model that drew baselines with no model number, to tell what has changed them. */
  isUncorrected?: true;
}

/** Windows is the default because there fractional scales reach the app. */
export const DEFAULT_TARGET: Target = { platform: 'msw', wx: '3.2' };

export type RescaleMethod = 'nearest' | 'nearest-centred' | 'bilinear-box';

export interface VersionRules {
  label: string;
  rescale: RescaleMethod;
  /** Whether a set of bitmaps tells two of one height apart by width. */
  setComparesWidths: boolean;
  /** Whether a bitmap's available scale comes from its rounded DIP height and its scale factor. */
  setScalesFromDips: boolean;
  /** Whether wxGTK premultiplies SVG pixels once too often. */
  darkensSvgOnGtk: boolean;
  /** Whether FromFiles also looks for `2.0x/name_2x.ext`. */
  readsScaleFolder: boolean;
  /** Whether FromSVG takes the file's own size when given none. */
  svgSizeIsOptional: boolean;
  /** Whether Windows' stock icons and macOS's symbols come as bundles, as from 3.3.3. */
  bundlesSystemIcons: boolean;
  /** Whether an app can be dark on Windows. A disabled button's icon is then darkened, not lightened. */
  hasWindowsDarkMode: boolean;
  nanoSvg: NanoSvg;
}

const NEWEST_32: VersionRules = {
  label: 'wx 3.2',
  rescale: 'nearest-centred',
  setComparesWidths: true,
  setScalesFromDips: true,
  darkensSvgOnGtk: false,
  readsScaleFolder: false,
  svgSizeIsOptional: false,
  bundlesSystemIcons: false,
  hasWindowsDarkMode: false,
  nanoSvg: '3.2',
};

export const VERSION_RULES: Record<WxVersion, VersionRules> = {
  '3.2.2': {
    ...NEWEST_32,
    label: 'wx 3.2.2',
    rescale: 'nearest',
    setComparesWidths: false,
    setScalesFromDips: false,
    darkensSvgOnGtk: true,
  },
  '3.2': NEWEST_32,
  '3.3': {
    ...NEWEST_32,
    label: 'wx 3.3',
    rescale: 'bilinear-box',
    readsScaleFolder: true,
    svgSizeIsOptional: true,
    bundlesSystemIcons: true,
    hasWindowsDarkMode: true,
    nanoSvg: '3.3',
  },
};

export interface PortRules {
  label: string;
  /** Sides of the native square size hints, in DIPs. */
  sizeHints: ReadonlyMap<ArtClient, number>;
  hasNativeProvider: boolean;
  /** Whether window coordinates are DIPs, so that a bitmap is stretched to its logical size. */
  logicalPixelsAreDips: boolean;
  /** The scale that a window reports on a monitor set to `monitorScale`. */
  windowScale: (monitorScale: number) => number;
  /** The highest scale that a display can have. */
  maxScale: number;
  /** Whether controls ask a bundle for its default size times the scale, and not what it prefers. */
  asksForWholeScale: boolean;
  /** Whether a toolbar gives all its tools one size. */
  toolsShareSize: boolean;
  /** Whether bitmaps are known to lose precision by being stored premultiplied. */
  storesPremultiplied: boolean;
  /** Whether there is a system icon size. It is 32 DIPs wherever there is one. */
  hasSystemIconSize: boolean;
  /** Whether FromFiles works as AppKit does: PNG and JPEG only, and 2x files at scale factor 2. */
  loadsFilesNatively: boolean;
}

function hints(sides: Record<string, number>): Map<ArtClient, number> {
  return new Map(Object.entries(sides).map(([name, side]) => [`wxART_${name}_C`, side]));
}

export const PORT_RULES: Record<Platform, PortRules> = {
  gtk: {
    label: 'GTK',
    sizeHints: hints({
      TOOLBAR: 24,
      MENU: 16,
      BUTTON: 16,
      FRAME_ICON: 16,
      CMN_DIALOG: 48,
      MESSAGE_BOX: 48,
    }),
    hasNativeProvider: true,
    logicalPixelsAreDips: true,
    windowScale: Math.ceil,
    asksForWholeScale: true,
    toolsShareSize: false,
    storesPremultiplied: false,
    maxScale: Number.POSITIVE_INFINITY,
    hasSystemIconSize: true,
    loadsFilesNatively: false,
  },
  msw: {
    label: 'Windows',
    sizeHints: hints({
      TOOLBAR: 24,
      MENU: 16,
      BUTTON: 16,
      FRAME_ICON: 16,
      CMN_DIALOG: 32,
      MESSAGE_BOX: 32,
      LIST: 16,
    }),
    hasNativeProvider: false,
    logicalPixelsAreDips: false,
    windowScale: (monitorScale) => monitorScale,
    asksForWholeScale: false,
    toolsShareSize: true,
    storesPremultiplied: true,
    maxScale: Number.POSITIVE_INFINITY,
    hasSystemIconSize: true,
    loadsFilesNatively: false,
  },
  mac: {
    label: 'macOS',
    sizeHints: hints({ TOOLBAR: 32, MENU: 16, BUTTON: 16 }),
    hasNativeProvider: false,
    logicalPixelsAreDips: true,
    windowScale: (monitorScale) => (monitorScale > 1 ? 2 : 1),
    asksForWholeScale: false,
    toolsShareSize: false,
    storesPremultiplied: false,
    maxScale: 2,
    hasSystemIconSize: false,
    loadsFilesNatively: true,
  },
};

export function portRulesOf({ platform, isUncorrected }: Target): PortRules {
  const rules = PORT_RULES[platform];
  return isUncorrected ? { ...rules, asksForWholeScale: false, storesPremultiplied: false } : rules;
}

export function nanoSvgOf({ wx, isUncorrected }: Target): NanoSvg {
  return isUncorrected ? 'uncorrected' : VERSION_RULES[wx].nanoSvg;
}

/** Fills a partial target from the default, and refuses unknown names. */
export function completeTarget(target: Partial<Target> = {}): Target {
  const { platform = DEFAULT_TARGET.platform, wx = DEFAULT_TARGET.wx } = target;
  if (!PLATFORMS.includes(platform) || !WX_VERSIONS.includes(wx)) {
    throw new RangeError(
      `A target is one of ${PLATFORMS.join(', ')} with one of ${WX_VERSIONS.join(', ')}, found ${platform} with ${wx}`,
    );
  }
  return target.isUncorrected ? { platform, wx, isUncorrected: true } : { platform, wx };
}
