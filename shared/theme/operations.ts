import * as z from 'zod/mini';
import { layoutSchema } from '../layout/layout';
import { LIMITS } from '../limits';
import {
  colorRuleSchema,
  hexSchema,
  layerSchema,
  logicalSizeSchema,
  lookShape,
  MAX_TAG_LENGTH,
  nameSchema,
  presetSchema,
  scaleSchema,
  shadesSchema,
  waiverSchema,
} from './document';

export const pixelSideSchema = z.int().check(z.gte(1), z.lte(LIMITS.renderSide));

export const slotSchema = z.object({
  id: nameSchema,
  client: z.optional(nameSchema),
  size: z.optional(pixelSideSchema),
  scale: z.optional(scaleSchema),
  dark: z.boolean(),
});

export const bitmapSchema = z
  .object({
    width: pixelSideSchema,
    height: pixelSideSchema,
    data: z.instanceof(Uint8Array<ArrayBufferLike>),
    scaleFactor: z.number(),
  })
  .check(
    z.refine(
      ({ width, height, data }) => data.length === width * height * 4,
      'expected four bytes per pixel',
    ),
  );

const ids = z.array(nameSchema);
const paths = z.array(nameSchema);
const tags = z.array(z.string().check(z.trim(), z.minLength(1), z.maxLength(MAX_TAG_LENGTH)));
const index = z.int().check(z.gte(0));

function operation<Type extends string, Shape extends z.core.$ZodLooseShape>(
  type: Type,
  shape: Shape,
): z.ZodMiniObject<{ type: z.ZodMiniLiteral<Type> } & Shape, z.core.$strip> {
  return z.object({ type: z.literal(type), ...shape });
}

/** Changes to the layers beneath the theme. With no theme open they change the remembered stack. */
export const layerOperationSchema = z.discriminatedUnion('type', [
  operation('add-layer', { layer: layerSchema }),
  operation('remove-layer', { index }),
  operation('move-layer', { index, to: index }),
  operation('switch-layer', { index, enabled: z.boolean() }),
]);

/** Changes to theme.json alone. */
export const documentOperationSchema = z.discriminatedUnion('type', [
  operation('set-name', { name: nameSchema }),
  operation('set-layout', { layout: layoutSchema }),
  /** Without `ids`, for the whole theme. */
  operation('set-fit', { on: z.boolean(), ids: z.optional(ids) }),
  /** Changes the values that are given, and null unsets one. Without `ids`, for the whole theme. */
  operation('set-look', {
    look: z.object({
      strokeWidth: z.nullable(lookShape.strokeWidth),
      padding: z.nullable(lookShape.padding),
    }),
    ids: z.optional(ids),
  }),
  /** Either way, the IDs lose any values of their own. */
  operation('follow-look', { ids, on: z.boolean() }),
  operation('set-icon-role', { ids, role: z.nullable(nameSchema) }),
  operation('tag', { ids, add: tags, remove: tags }),
  operation('set-scales', { scales: z.array(scaleSchema) }),
  operation('set-size-hint', { client: nameSchema, size: z.nullable(logicalSizeSchema) }),
  operation('set-colors', { colors: z.array(hexSchema), rule: z.nullable(colorRuleSchema) }),
  /** Each colour gets its own rule, as when a family is moved. */
  operation('set-color-rules', { rules: z.record(hexSchema, z.nullable(colorRuleSchema)) }),
  operation('set-role', {
    role: nameSchema,
    shades: z.nullable(shadesSchema),
    bind: z.optional(z.array(hexSchema)),
  }),
  operation('derive-dark', { on: z.boolean() }),
  operation('save-preset', { preset: presetSchema }),
  operation('delete-preset', { title: nameSchema }),
  operation('waive', { waiver: waiverSchema }),
  operation('unwaive', { waiver: waiverSchema }),
]);

/** Changes to drawings. */
export const artOperationSchema = z.discriminatedUnion('type', [
  /** Format 1 to 2. */
  operation('upgrade', {}),
  operation('delete-drawings', { paths }),
  operation('delete-ids', { ids }),
  operation('assign-drawing', { path: nameSchema, slot: slotSchema, keepOriginal: z.boolean() }),
  operation('rename-id', { from: nameSchema, to: nameSchema, keepOriginal: z.boolean() }),
  operation('alias', { ids, target: z.nullable(nameSchema) }),
  operation('paint', {
    slot: slotSchema,
    bitmap: bitmapSchema,
    expect: z.nullable(z.string()),
    bind: z.record(hexSchema, nameSchema),
  }),
  operation('generate-sizes', { ids, sizes: z.array(pixelSideSchema) }),
  operation('nudge', { paths, dx: z.int(), dy: z.int() }),
  operation('pad', { paths, margin: z.int() }),
  operation('centre', { paths }),
  operation('mend', { path: nameSchema, fault: z.enum(['profile', 'halo', 'svg']) }),
  operation('clear-color-key', { paths, color: hexSchema }),
  operation('take-from-library', { theme: nameSchema, name: nameSchema, id: nameSchema }),
  operation('take-from-layers', { ids }),
  operation('restore', { path: nameSchema }),
  /** The smallest edit to each file that makes wx draw it right. */
  operation('mend-svgs', { paths }),
  /** The bitmaps that those scales lack, drawn from the icon's SVG or shrunk from a larger bitmap. */
  operation('write-sizes', { ids, scales: z.array(scaleSchema) }),
  operation('write-dark-twins', { ids }),
  /** Each from its icon's SVG, at its own size and in its own format. */
  operation('redraw-bitmaps', { paths }),
]);

const singleOperationSchema = z.union([
  layerOperationSchema,
  documentOperationSchema,
  artOperationSchema,
]);

export const operationSchema = z.union([
  singleOperationSchema,
  /** Each works on what those before it left. What cannot be done is reported, and the rest goes on. */
  operation('several', { operations: z.array(singleOperationSchema) }),
]);

export type LayerOperation = z.output<typeof layerOperationSchema>;
export type DocumentOperation = z.output<typeof documentOperationSchema>;
/** Something that a user does to a theme: one step of undo. */
export type Operation = z.output<typeof operationSchema>;
export type OperationOf<Type extends Operation['type']> = Extract<Operation, { type: Type }>;
