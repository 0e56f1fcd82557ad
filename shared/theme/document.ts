import * as z from 'zod/mini';
import { exportOptionsShape } from '../export/options';
import { type Layout, layoutSchema } from '../layout/layout';
import { DEFAULT_SCALES, MAX_LOGICAL_SIZE, MAX_SCALE, MIN_SCALE } from '../wx/request';

export const FORMAT_VERSION = 2;
export const THEME_FILE = 'theme.json';

export const hexSchema = z
  .string()
  .check(z.regex(/^#[\da-fA-F]{6}$/, 'expected a colour as #rrggbb'), z.toLowerCase());
export const nameSchema = z.string().check(z.minLength(1), z.maxLength(1000));
export const scaleSchema = z.number().check(z.gte(MIN_SCALE), z.lte(MAX_SCALE));
export const logicalSizeSchema = z.int().check(z.gte(1), z.lte(MAX_LOGICAL_SIZE));

const enabled = z._default(z.boolean(), true);

/** Objects are loose throughout, so that keys from other tools or later releases are kept. */
export const layerSchema = z.discriminatedUnion('kind', [
  z.looseObject({ kind: z.literal('builtin'), enabled }),
  z.looseObject({ kind: z.literal('icon-theme'), name: nameSchema, enabled }),
  z.looseObject({ kind: z.literal('icon-theme-folder'), path: nameSchema, enabled }),
  z.looseObject({ kind: z.literal('folder'), path: nameSchema, enabled }),
]);

export const shadesSchema = z.looseObject({
  light: z.optional(hexSchema),
  dark: z.optional(hexSchema),
});
export const colorRuleSchema = z.looseObject({
  ...shadesSchema.shape,
  role: z.optional(nameSchema),
});

const paletteSchema = z.looseObject({
  roles: z._default(z.record(nameSchema, shadesSchema), {}),
  colors: z._default(z.record(hexSchema, colorRuleSchema), {}),
  deriveDark: z._default(z.boolean(), false),
});

export const presetSchema = z.looseObject({ title: nameSchema, ...exportOptionsShape });
export const waiverSchema = z.looseObject({
  rule: nameSchema,
  id: z.optional(nameSchema),
  file: z.optional(nameSchema),
  reason: nameSchema,
});
const sourceSchema = z.looseObject({ name: nameSchema, license: z.optional(nameSchema) });

export const MAX_TAG_LENGTH = 40;

export const LOOK_LIMITS = {
  strokeWidth: { min: 0.25, max: 6 },
  padding: { min: -12, max: 8 },
} as const;

const within = ({ min, max }: { min: number; max: number }): z.ZodMiniNumber<number> =>
  z.number().check(z.gte(min), z.lte(max));

/** In pixels of a 24 px icon. */
export const lookShape = {
  strokeWidth: z.optional(within(LOOK_LIMITS.strokeWidth)),
  padding: z.optional(within(LOOK_LIMITS.padding)),
};
const lookSchema = z.looseObject(lookShape);

/** What is said of one ID. */
const iconSchema = z.looseObject({
  fit: z.optional(z.boolean()),
  /** A stroke width in place of the theme's and padding on top of it, or `false` to take neither. */
  look: z.optional(z.union([z.literal(false), lookSchema])),
  /** The palette role that stands in for `foreground`. */
  role: z.optional(nameSchema),
  tags: z.optional(z.array(nameSchema)),
});

/** In a format 1 file these are another tool's keys, and mean nothing to Artstack. */
export const FORMAT_2_KEYS: readonly string[] = ['layout', 'fit', 'look', 'icons'];

export const themeSchema = z.looseObject({
  formatVersion: z.literal([1, FORMAT_VERSION]),
  name: nameSchema,
  layout: z.optional(layoutSchema),
  /** Whether SVGs are fitted to the pixel grid. They are, unless this or an icon's own entry says not. */
  fit: z.optional(z.boolean()),
  look: z.optional(lookSchema),
  icons: z.optional(z.record(nameSchema, iconSchema)),
  scales: z._default(z.array(scaleSchema).check(z.minLength(1), z.maxLength(32)), [
    ...DEFAULT_SCALES,
  ]),
  sizeHints: z._default(z.record(nameSchema, logicalSizeSchema), {}),
  layers: z._default(z.array(layerSchema).check(z.maxLength(64)), []),
  palette: z.prefault(paletteSchema, {}),
  aliases: z._default(z.record(nameSchema, nameSchema), {}),
  sources: z._default(z.array(sourceSchema), []),
  exportPresets: z._default(z.array(presetSchema), []),
  waivers: z._default(z.array(waiverSchema), []),
});

export type ThemeDocument = z.output<typeof themeSchema>;
export type IconEntry = z.output<typeof iconSchema>;
export type Look = z.output<z.ZodMiniObject<typeof lookShape>>;
export type LayerSpec = z.output<typeof layerSchema>;
export type Palette = ThemeDocument['palette'];
export type Shades = z.output<typeof shadesSchema>;
export type ColorRule = z.output<typeof colorRuleSchema>;
export type Waiver = z.output<typeof waiverSchema>;

/** A new theme. The built-in layer is there but off, so that what is left to draw shows as missing. */
export function newDocument(name: string): ThemeDocument {
  return themeSchema.parse({
    formatVersion: FORMAT_VERSION,
    name,
    layers: [{ kind: 'builtin', enabled: false }],
  });
}

/** An app's document: its layout, and nothing that its files do not say. */
export function appDocument(name: string, layout: Layout): ThemeDocument {
  return themeSchema.parse({ formatVersion: FORMAT_VERSION, name: name || 'App', layout });
}

/** A record's own value. Keys are users' text, and `constructor` is a legal ID. */
export function ownValue<Value>(record: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Whether an ID's SVGs are fitted to the pixel grid. Format 1 has no fitting. */
export function isFitted(
  { formatVersion, fit = true, icons = {} }: ThemeDocument,
  id: string,
): boolean {
  return formatVersion > 1 && (ownValue(icons, id)?.fit ?? fit);
}

/** The stroke width and padding that hold for an ID. An alias with none of its own has its `owner`'s. */
export function lookOf({ look, icons = {} }: ThemeDocument, id: string, owner: string = id): Look {
  const own = ownValue(icons, id)?.look ?? ownValue(icons, owner)?.look;
  if (own === false) return {};
  const { min, max } = LOOK_LIMITS.padding;
  const padding = Number(((look?.padding ?? 0) + (own?.padding ?? 0)).toFixed(4));
  return {
    strokeWidth: own?.strokeWidth ?? look?.strokeWidth,
    padding: Math.min(max, Math.max(min, padding)),
  };
}

/** The same, for the role that an ID is drawn in. */
export function roleOf(
  { icons = {} }: ThemeDocument,
  id: string,
  owner: string = id,
): string | undefined {
  return ownValue(icons, id)?.role ?? ownValue(icons, owner)?.role;
}

export function tagsOf({ icons = {} }: ThemeDocument, id: string): readonly string[] {
  return ownValue(icons, id)?.tags ?? [];
}

export function sortedScales(scales: readonly number[]): number[] {
  return [...new Set(scales)].sort((a, b) => a - b);
}
