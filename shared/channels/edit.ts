import * as z from 'zod/mini';
import type { Canvas } from '../studio/replies';
import { pathSchema, requestSchema, targetSchema } from '../studio/requests';
import type { Drawing } from '../theme/drawing';
import { bitmapSchema, operationSchema, pixelSideSchema, slotSchema } from '../theme/operations';
import { gives, ids, nothing } from './channel';

/** Changing a theme: edits and the pixel editor. */
export const EDIT_CHANNELS = {
  edit: gives<void>()(operationSchema),
  undo: gives<void>()(nothing),
  redo: gives<void>()(nothing),
  retryUnsaved: gives<void>()(nothing),
  discardUnsaved: gives<void>()(nothing),
  listDrawings: gives<Drawing[]>()(ids),
  listTrash: gives<{ path: string; drawing: Drawing; timeMs: number }[]>()(nothing),
  openExternally: gives<void>()(pathSchema),
  chooseEditor: gives<void>()(nothing),
  /** `from` starts from what a cell shows, even where that comes from another layer. `path` is the file that is there. */
  openCanvas: gives<Canvas & { path?: string | undefined }>()(
    z.object({
      slot: slotSchema,
      side: pixelSideSchema,
      from: z.object({ request: requestSchema, target: targetSchema }),
    }),
  ),
  /** What the next stroke expects to find, once a painted bitmap is saved. */
  hashCanvas: gives<string>()(bitmapSchema),
};
