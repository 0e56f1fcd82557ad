import * as z from 'zod/mini';
import { type ExportSummary, exportOptionsSchema } from '../export/options';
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
};
