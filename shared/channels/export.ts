import * as z from 'zod/mini';
import { type ExportSummary, exportOptionsSchema } from '../export/options';
import { type Sent, sendingSchema } from '../export/sending';
import { pathSchema } from '../studio/requests';
import { gives, nothing } from './channel';

/** Exports. */
export const EXPORT_CHANNELS = {
  planExport: gives<ExportSummary>()(exportOptionsSchema),
  /** With no destination, it installs a freedesktop theme for the current user. */
  runExport: gives<ExportSummary & { out: string }>()(
    z.object({ options: exportOptionsSchema, out: z.optional(pathSchema), force: z.boolean() }),
  ),
  revealExport: gives<void>()(nothing),
  /** The bytes of a pack's zip. */
  measurePack: gives<number>()(z.omit(exportOptionsSchema, { format: true })),

  suggestPackFile: gives<string>()(nothing),
  /** Asks where to keep a running app's pack. Null if that was dismissed. */
  pickPackFile: gives<string | null>()(pathSchema),
  /** `folder` is the theme that is meant, which may have been closed since. */
  sendPack: gives<Sent>()(z.object({ folder: pathSchema, sending: sendingSchema })),
  /** Asks for a pack, and opens a theme made of it. */
  openPack: gives<void>()(nothing),
};
