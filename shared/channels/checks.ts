import * as z from 'zod/mini';
import type { CheckResult } from '../checks/finding';
import type { FixPictures, FixSummary } from '../checks/fix-plan';
import type { LiveCheckReport } from '../checks/live';
import type { Problem } from '../errors';
import { pathSchema, targetSchema } from '../studio/requests';
import { pixelSideSchema } from '../theme/operations';
import { gives, nothing } from './channel';

/** Checks and their fixes. */
export const CHECKS_CHANNELS = {
  /** Keeps the open theme checked for a target. `isShown` says that someone is waiting for it. */
  keepChecked: gives<void>()(z.object({ target: targetSchema, isShown: z.boolean() })),
  /** Waits for a report later than this serial. After 0, it is whole. */
  nextFindings: gives<LiveCheckReport>()(z.int()),
  checkAgain: gives<void>()(nothing),
  checkIconTheme: gives<CheckResult>()(pathSchema),
  /** Goes back from an icon theme's findings to the open theme's. */
  leaveIconTheme: gives<void>()(nothing),
  /** Lists the last check's findings as accepted, and gives the list's path. */
  acceptFindings: gives<string>()(nothing),

  /** A dry run of every fix, optional ones included. */
  planFixes: gives<FixSummary>()(targetSchema),
  getFixPictures: gives<FixPictures>()(z.object({ key: z.string(), side: pixelSideSchema })),
  applyFixes: gives<Problem[]>()(z.object({ target: targetSchema, keys: z.array(z.string()) })),
  /** Makes every fix of one rule, as one step of undo. */
  fixRule: gives<FixSummary>()(z.object({ target: targetSchema, rule: z.string() })),
};
