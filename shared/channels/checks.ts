import * as z from 'zod/mini';
import type { CheckResult } from '../checks/finding';
import type { FixPictures, FixSummary } from '../checks/fix-plan';
import type { Problem } from '../errors';
import { pathSchema, targetSchema } from '../studio/requests';
import { pixelSideSchema } from '../theme/operations';
import { gives, nothing } from './channel';

/** Checks and their fixes. */
export const CHECKS_CHANNELS = {
  runChecks: gives<CheckResult>()(
    z.object({ target: targetSchema, iconTheme: z.optional(pathSchema) }),
  ),
  /** Lists the last check's findings as accepted, and gives the list's path. */
  acceptFindings: gives<string>()(nothing),

  /** A dry run of every fix, optional ones included. */
  planFixes: gives<FixSummary>()(targetSchema),
  getFixPictures: gives<FixPictures>()(z.object({ key: z.string(), side: pixelSideSchema })),
  applyFixes: gives<Problem[]>()(z.object({ target: targetSchema, keys: z.array(z.string()) })),
};
