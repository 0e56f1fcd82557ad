import * as z from 'zod/mini';
import type { Detail, PictureReply, UsesOfId } from '../studio/replies';
import {
  appearanceSchema,
  filterSchema,
  pictureRefSchema,
  requestSchema,
  targetSchema,
} from '../studio/requests';
import { logicalSizeSchema, nameSchema, scaleSchema } from '../theme/document';
import type { ArtId } from '../wx/ids';
import type { Size } from '../wx/size';
import { gives, ids } from './channel';

/** What the views show of a request. */
export const PREVIEW_CHANNELS = {
  getPictures: gives<PictureReply[]>()(z.array(pictureRefSchema).check(z.maxLength(512))),
  getDetail: gives<Detail>()(z.object({ request: requestSchema, target: targetSchema })),
  getUses: gives<UsesOfId>()(nameSchema),
  filterIds: gives<ArtId[]>()(
    z.object({
      filter: filterSchema,
      target: targetSchema,
      clients: ids,
      scales: z.array(scaleSchema),
      size: z.optional(logicalSizeSchema),
      appearance: appearanceSchema,
    }),
  ),
  getToolbarSize: gives<Size | null>()(
    z.object({
      ids,
      scale: scaleSchema,
      appearance: appearanceSchema,
      target: targetSchema,
      fixed: z.optional(z.object({ side: logicalSizeSchema, isDips: z.boolean() })),
      asBitmap: z.optional(z.boolean()),
    }),
  ),
};
