import * as z from 'zod/mini';
import type { Problem } from '../errors';
import { patternSchema } from '../layout/layout';
import { LIMITS } from '../limits';
import { MAX_SCALE, MIN_SCALE } from '../wx/request';
import { PLATFORMS, WX_VERSIONS } from '../wx/target';
import { ID_CASES, MAX_PREFIX_LENGTH } from './ids';

export const EXPORT_FORMATS = [
  'wx-cpp',
  'wx-python',
  'wx-pack',
  'freedesktop',
  'png',
  'ico',
  'icns',
  'sprite',
  'files',
] as const;
export type ExportFormatName = (typeof EXPORT_FORMATS)[number];

export const EXPORT_LABELS: Record<ExportFormatName, { label: string; description: string }> = {
  'wx-cpp': {
    label: 'wxWidgets C++',
    description: 'A provider with the icons compiled in.',
  },
  'wx-python': { label: 'wxPython', description: 'The same provider as one Python module.' },
  'wx-pack': {
    label: 'Pack file',
    description: 'A zip that an app loads as it runs.',
  },
  freedesktop: {
    label: 'Linux icon theme',
    description: 'A freedesktop theme, light and dark.',
  },
  png: { label: 'PNG files', description: 'One file per icon and size.' },
  ico: { label: 'Windows ICO', description: 'One file per icon, from 16 to 256 px.' },
  icns: { label: 'macOS ICNS', description: 'One file per icon, from 16 to 1024 px.' },
  sprite: { label: 'Sprite sheets', description: 'One sheet per scale, with JSON and CSS.' },
  files: { label: 'An app’s own layout', description: 'Files named by a pattern of your own.' },
};

export const USUAL_PATTERN = '{id}{dark:_dark}_{size}.png';
export const PNG_LAYOUTS = ['sizes', '2x'] as const;

/** `exact` holds the previewed pixels. `lean` holds only repaired SVGs and drawn PNGs. */
export const EMBEDS = ['exact', 'lean'] as const;
export type Embed = (typeof EMBEDS)[number];

/** Whether a format is an art provider for wx, which holds every client's art. */
export function isWxFormat(format: ExportFormatName): boolean {
  return format.startsWith('wx-');
}

export const exportOptionsShape = {
  format: z.enum(EXPORT_FORMATS),
  /** What the pack is called. By default, the theme's name. */
  name: z.optional(z.string().check(z.maxLength(1000))),
  zip: z.optional(z.boolean()),
  /** Leave out art that comes from the layers beneath the theme. */
  themeOnly: z.optional(z.boolean()),
  /** For formats that hold one client's art. */
  client: z.optional(z.string().check(z.minLength(1))),
  layout: z.optional(z.enum(PNG_LAYOUTS)),
  /** For `files`: their paths, and the sizes in DIPs to write. */
  pattern: z.optional(patternSchema),
  sizes: z.optional(z.array(z.int().check(z.gte(1), z.lte(LIMITS.renderSide)))),
  /** The scales of `files`, or those that a wx pack holds pixels for. */
  scales: z.optional(z.array(z.number().check(z.gte(MIN_SCALE), z.lte(MAX_SCALE)))),
  /** For the wx formats: what the pack holds, and the clients and ports that it holds pixels for. */
  embed: z.optional(z.enum(EMBEDS)),
  clients: z.optional(z.array(z.string().check(z.minLength(1))).check(z.minLength(1))),
  ports: z.optional(z.array(z.enum(PLATFORMS)).check(z.minLength(1))),
  /** For the wx formats: how the app spells custom IDs. */
  idPrefix: z.optional(z.string().check(z.maxLength(MAX_PREFIX_LENGTH))),
  idCase: z.optional(z.enum(ID_CASES)),
  /** Fit SVGs to the pixel grid, or do not, whatever the theme says. */
  fit: z.optional(z.boolean()),
  platform: z.optional(z.enum(PLATFORMS)),
  wx: z.optional(z.enum(WX_VERSIONS)),
};

export const exportOptionsSchema = z.object(exportOptionsShape);
export type ExportOptions = z.output<typeof exportOptionsSchema>;

/** What an export will write, or has written. */
export interface ExportSummary {
  icons: number;
  files: string[];
  /** Whose art it holds besides the theme's own. */
  borrowed: string[];
  /** Names that had to change, and anything else to know first. */
  warnings: string[];
  /** Broken icons, which are left out. */
  problems: Problem[];
}

/** A file that exporting again would write or remove. */
export interface StaleFile {
  path: string;
  is: 'missing' | 'changed' | 'left-over';
}
