import * as z from 'zod/mini';
import type { Problem } from '../errors';
import { exportOptionsShape } from './options';

const { idPrefix, idCase } = exportOptionsShape;

/** Where the studio keeps a pack up to date for a running app, and how that app spells its IDs. */
export const sendingSchema = z.object({
  isOn: z.boolean(),
  file: z.string().check(z.minLength(1), z.maxLength(32_767)),
  /** Hold pixels for every port and scale, and not only for this computer's. */
  isForAnyDisplay: z.optional(z.boolean()),
  idPrefix,
  idCase,
});

export type Sending = z.output<typeof sendingSchema>;

/** What the file now holds. */
export interface Sent {
  icons: number;
  bytes: number;
  /** Broken icons, which are left out. */
  problems: Problem[];
}
