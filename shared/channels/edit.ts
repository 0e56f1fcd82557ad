import * as z from 'zod/mini';
import type { FixPictures, FixSummary } from '../checks/fix-plan';
import type { Problem } from '../errors';
import type { Canvas, ImportPreview, PaletteSurvey } from '../studio/replies';
import { indexSchema, pathSchema, requestSchema, targetSchema } from '../studio/requests';
import { nameSchema } from '../theme/document';
import type { Drawing } from '../theme/drawing';
import { bitmapSchema, operationSchema, pixelSideSchema, slotSchema } from '../theme/operations';
import { bytes, gives, ids, nothing } from './channel';

/** Changing a theme: edits, the pixel editor, fixes and imports. */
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
  surveyPalette: gives<PaletteSurvey>()(nothing),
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

  /** A dry run of every fix, optional ones included. */
  planFixes: gives<FixSummary>()(targetSchema),
  getFixPictures: gives<FixPictures>()(z.object({ key: z.string(), side: pixelSideSchema })),
  applyFixes: gives<Problem[]>()(z.object({ target: targetSchema, keys: z.array(z.string()) })),

  pickImport: gives<string[]>()(z.enum(['files', 'folder'])),
  readImport: gives<ImportPreview>()(
    z.object({
      inputs: z.array(z.union([pathSchema, z.object({ name: nameSchema, bytes })])),
      id: z.optional(nameSchema),
    }),
  ),
  commitImport: gives<Problem[]>()(
    z.object({
      batch: indexSchema,
      rows: z.array(z.object({ index: indexSchema, slot: slotSchema })),
      clearIds: z.boolean(),
      replacing: z.optional(pathSchema),
    }),
  ),
};
