import * as z from 'zod/mini';
import { requestSchema, targetSchema } from '../studio/requests';
import type { ArtId } from '../wx/ids';
import { gives } from './channel';

/** What the gallery groups and sorts one of the theme's own icons by. */
export interface IconFacts {
  id: ArtId;
  /** Relative to the theme's folder, less the parts that only name a size or an appearance. */
  folder: string;
  /** The longer side of its smallest drawing, in DIPs. Absent if each is for any size. */
  side?: number | undefined;
  /** When a file of it last changed. Only if that was asked for. */
  changedMs?: number | undefined;
}

/** A drag writes every file before it starts. */
export const MAX_DRAGGED = 500;

/** `best` is an SVG where the icon has one, and else a PNG. */
const formatSchema = z.enum(['svg', 'png', 'best']);
export type IconFormat = z.output<typeof formatSchema>;

export interface IconFile {
  format: 'svg' | 'png';
  bytes: Uint8Array;
}

/** Arranging icons, and taking them out of the window. */
export const GALLERY_CHANNELS = {
  getIconFacts: gives<IconFacts[]>()(z.object({ withTimes: z.boolean() })),
  getIconFile: gives<IconFile>()(
    z.object({ request: requestSchema, target: targetSchema, format: formatSchema }),
  ),
  /** Starts the system's drag of one file for each request. It gives the reason for each that is left out. */
  dragIcons: gives<string[]>()(
    z.object({
      requests: z.array(requestSchema).check(z.minLength(1), z.maxLength(MAX_DRAGGED)),
      target: targetSchema,
      format: formatSchema,
    }),
  ),
};
