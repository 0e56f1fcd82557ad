// The shapes that several channels take.
import * as z from 'zod/mini';
import { logicalSizeSchema, lookShape, nameSchema, scaleSchema } from '../theme/document';
import { pixelSideSchema } from '../theme/operations';
import { APPEARANCES } from '../wx/request';
import { PLATFORMS, WX_VERSIONS } from '../wx/target';

export const pathSchema = z.string().check(z.minLength(1), z.maxLength(32_767));
export const indexSchema = z.int().check(z.gte(0));
export const appearanceSchema = z.enum(APPEARANCES);
export const targetSchema = z.object({ platform: z.enum(PLATFORMS), wx: z.enum(WX_VERSIONS) });

export const requestSchema = z.object({
  id: nameSchema,
  client: nameSchema,
  size: z.optional(logicalSizeSchema),
  scale: scaleSchema,
  appearance: appearanceSchema,
});

/** One side of a comparison. A scale or appearance given here overrides the request's. */
export const sideSchema = z.object({
  source: z.union([
    z.literal('current'),
    z.literal('baseline'),
    z.literal('upgraded'),
    z.object({ fit: z.boolean() }),
    z.object({ layer: indexSchema }),
    z.object({ theme: pathSchema }),
    z.object({ revision: nameSchema }),
  ]),
  target: targetSchema,
  scale: z.optional(scaleSchema),
  appearance: z.optional(appearanceSchema),
});

const pixelSizeSchema = z.object({ width: pixelSideSchema, height: pixelSideSchema });

/** Names any picture that the window can show. The window only ever gets pixels. */
export const pictureRefSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('cell'),
    request: requestSchema,
    target: targetSchema,
    imposed: z.optional(pixelSizeSchema),
    /** Whether the control calls GetBitmap, as wx's own dialogs do, rather than take a bundle. */
    asBitmap: z.optional(z.boolean()),
    /** In place of the theme's own, to preview it. */
    look: z.optional(z.object(lookShape)),
    /** A larger picture is reduced to this. */
    room: z.optional(pixelSizeSchema),
  }),
  z.object({ kind: z.literal('side'), request: requestSchema, side: sideSchema }),
  z.object({
    kind: z.literal('drawing'),
    path: pathSchema,
    side: pixelSideSchema,
    appearance: appearanceSchema,
  }),
  z.object({
    kind: z.literal('library'),
    theme: pathSchema,
    name: nameSchema,
    side: pixelSideSchema,
    appearance: appearanceSchema,
  }),
  z.object({
    kind: z.literal('import'),
    batch: indexSchema,
    index: indexSchema,
    side: pixelSideSchema,
    appearance: appearanceSchema,
  }),
  z.object({ kind: z.literal('theme-file'), path: pathSchema, side: pixelSideSchema }),
  z.object({ kind: z.literal('checked-file'), path: pathSchema, side: pixelSideSchema }),
]);

export const filterSchema = z.union([
  z.enum(['missing', 'blurry', 'wrong-size']),
  z.object({ layer: indexSchema }),
]);

export type SideSpec = z.output<typeof sideSchema>;
export type PictureRef = z.output<typeof pictureRefSchema>;
export type IdFilter = z.output<typeof filterSchema>;
