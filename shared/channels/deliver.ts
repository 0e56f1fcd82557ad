import * as z from 'zod/mini';
import type { CheckResult } from '../checks/finding';
import { type ExportSummary, exportOptionsSchema } from '../export/options';
import type { Comparison } from '../studio/replies';
import { appearanceSchema, pathSchema, sideSchema, targetSchema } from '../studio/requests';
import { scaleSchema } from '../theme/document';
import { bytes, gives, ids, nothing } from './channel';

const scope = z.object({
  clients: z.optional(ids),
  scales: z.optional(z.array(scaleSchema)),
  appearances: z.optional(z.array(appearanceSchema)),
});

/** What comes of a theme: exports, checks and comparisons. */
export const DELIVER_CHANNELS = {
  planExport: gives<ExportSummary>()(exportOptionsSchema),
  /** With no destination, it installs a freedesktop theme for the current user. */
  runExport: gives<ExportSummary & { out: string }>()(
    z.object({ options: exportOptionsSchema, out: z.optional(pathSchema), force: z.boolean() }),
  ),
  revealExport: gives<void>()(nothing),

  runChecks: gives<CheckResult>()(
    z.object({ target: targetSchema, iconTheme: z.optional(pathSchema) }),
  ),
  /** Lists the last check's findings as accepted, and gives the list's path. */
  acceptFindings: gives<string>()(nothing),
  compare: gives<Comparison>()(z.object({ before: sideSchema, after: sideSchema, scope })),
  approve: gives<void>()(z.object({ ids, target: targetSchema })),
  /** These ask where to save, and give the path or null. */
  saveReport: gives<string | null>()(z.enum(['checks', 'comparison'])),
  saveContactSheet: gives<string | null>()(bytes),
};
