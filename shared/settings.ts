import * as z from 'zod/mini';
import { sendingSchema } from './export/sending';
import { layerSchema, logicalSizeSchema, nameSchema, scaleSchema } from './theme/document';
import { wxART_TOOLBAR } from './wx/constants';
import { APPEARANCES } from './wx/request';
import { DEFAULT_TARGET, PLATFORMS, WX_VERSIONS } from './wx/target';

export const SETTINGS_VERSION = 1;

const PREVIEW_MODES = ['gallery', 'matrix'] as const;
export type PreviewMode = (typeof PREVIEW_MODES)[number];

/** A setting that has been spoilt by hand falls back on its default, and the rest are kept. */
function orElse<Schema extends z.ZodMiniType>(
  schema: Schema,
  fallback: z.output<Schema>,
): z.ZodMiniCatch<z.ZodMiniDefault<Schema>> {
  return z.catch(z._default(schema, fallback as never), fallback as never);
}

/** How the window shows things. None of it belongs to a theme. */
export const viewSchema = z.looseObject({
  platform: orElse(z.enum(PLATFORMS), DEFAULT_TARGET.platform),
  /** The port while no theme is open. Null only until the settings are opened, which makes it this machine's. */
  stackPlatform: orElse(z.nullable(z.enum(PLATFORMS)), null),
  wx: orElse(z.enum(WX_VERSIONS), DEFAULT_TARGET.wx),
  /** Null follows the system. */
  appearance: orElse(z.nullable(z.enum(APPEARANCES)), null),
  checkerboard: orElse(z.boolean(), false),
  columns: orElse(z.enum(['scales', 'clients', 'all']), 'scales'),
  client: orElse(nameSchema, wxART_TOOLBAR),
  scale: orElse(scaleSchema, 1),
  /** Null asks for the default size. */
  size: orElse(z.nullable(logicalSizeSchema), null),
  apparentSize: orElse(z.boolean(), false),
  zoom: orElse(z.int().check(z.gte(1), z.lte(4)), 1),
  /** Preview what a lean pack of the open theme draws. */
  lean: orElse(z.boolean(), false),
  /** By theme folder. */
  sending: orElse(z.record(z.string(), sendingSchema), {}),
  customIds: orElse(z.array(nameSchema), []),
  customScales: orElse(z.array(scaleSchema), []),
  /** Scales that the matrix leaves out. */
  hiddenScales: orElse(z.array(scaleSchema), []),
  compactRows: orElse(z.boolean(), false),
  badges: orElse(z.boolean(), true),
  /** The preview that was last chosen for each of the latest folders, newest first. */
  previews: orElse(z.array(z.object({ folder: z.string(), mode: z.enum(PREVIEW_MODES) })), []),
  galleryGroups: orElse(z.enum(['none', 'folder', 'tag']), 'none'),
  galleryOrder: orElse(z.enum(['usual', 'name', 'size', 'changed', 'findings']), 'usual'),
  galleryNames: orElse(z.boolean(), false),
  /** Whether the gallery shows each icon on light and on dark. */
  galleryBoth: orElse(z.boolean(), false),
  /** Null follows the display that the window is on. */
  galleryScale: orElse(z.nullable(scaleSchema), null),
  /** The side panels that were resized or folded, by view and side. */
  panels: orElse(
    z.record(z.string(), z.object({ width: z.optional(z.int()), folded: z.boolean() })),
    {},
  ),
});

export const settingsSchema = z.looseObject({
  formatVersion: orElse(z.literal(SETTINGS_VERSION), SETTINGS_VERSION),
  view: orElse(viewSchema, viewSchema.parse({})),
  window: orElse(
    z.nullable(
      z.object({
        x: z.int(),
        y: z.int(),
        width: z.int().check(z.gte(200)),
        height: z.int().check(z.gte(200)),
        maximized: z.boolean(),
      }),
    ),
    null,
  ),
  /** The stack shown when no theme is open. Null means the desktop's theme over the built-in one. */
  layers: orElse(z.nullable(z.array(layerSchema)), null),
  recentThemes: orElse(z.array(z.object({ folder: z.string(), name: z.string() })), []),
  openTheme: orElse(z.nullable(z.string()), null),
  /** For each theme's folder, the folders outside it that its layers may read. */
  allowedFolders: orElse(z.record(z.string(), z.array(z.string())), {}),
  lastFolder: orElse(z.nullable(z.string()), null),
  /** The program that opens drawings. Null leaves the choice to the system. */
  editor: orElse(z.nullable(z.string()), null),
});

export type ViewSettings = z.output<typeof viewSchema>;
export type Settings = z.output<typeof settingsSchema>;
