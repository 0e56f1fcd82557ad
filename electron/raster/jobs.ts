import { auditJobs } from './audit-jobs';
import { editJobs } from './edit-jobs';
import { fitJobs } from './fit-jobs';
import { imageJobs } from './image-jobs';
import { inspectJobs } from './inspect-jobs';
import { sharp } from './sharp';
import { svgJobs } from './svg-jobs';

/** Everything the raster process can do. Inputs and outputs are plain data and `Uint8Array`. */
export const jobs = {
  ...imageJobs,
  ...svgJobs,
  ...fitJobs,
  ...auditJobs,
  ...editJobs,
  ...inspectJobs,
  /** Which build of sharp is running, and in which process. */
  about: async (_input: null): Promise<{ pid: number; versions: Record<string, string> }> => ({
    pid: process.pid,
    versions: { ...sharp.versions },
  }),
};
