import * as z from 'zod/mini';
import type { Comparison } from '../studio/replies';
import { appearanceSchema, sideSchema, targetSchema } from '../studio/requests';
import { scaleSchema } from '../theme/document';
import { bytes, gives, ids } from './channel';

const scope = z.object({
  clients: z.optional(ids),
  scales: z.optional(z.array(scaleSchema)),
  appearances: z.optional(z.array(appearanceSchema)),
});

/** Comparisons, and what is saved of them and of checks. */
export const DELIVER_CHANNELS = {
  compare: gives<Comparison>()(z.object({ before: sideSchema, after: sideSchema, scope })),
  approve: gives<void>()(z.object({ ids, target: targetSchema })),
  /** These ask where to save, and give the path or null. */
  saveReport: gives<string | null>()(z.enum(['checks', 'comparison'])),
  saveContactSheet: gives<string | null>()(bytes),
};
