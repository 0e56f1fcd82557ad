import { ArtstackError, errorCode, type Problem } from '../../shared/errors';
import { mapWork, type Work } from '../../shared/work';
import { RasterFailure } from '../raster/failure';

/** What a failure means for one file or icon. One that is no fault of theirs is thrown on. */
export function problemOf(file: string, error: unknown): Problem {
  const isOwn =
    error instanceof ArtstackError &&
    !(error instanceof RasterFailure) &&
    errorCode(error) !== 'cancelled';
  if (!isOwn) throw error;
  return {
    file,
    message: error.message.includes(file) ? error.message : `${file}: ${error.message}`,
  };
}

/** Runs for each file or ID. One that fails becomes a problem, and the rest go on. */
export async function forEachOf(
  subjects: readonly string[],
  work: Work & { label: string },
  run: (subject: string) => Promise<void>,
): Promise<Problem[]> {
  const outcomes = await mapWork([...new Set(subjects)], work, (subject) =>
    run(subject).then(
      () => [],
      (error: unknown) => [problemOf(subject, error)],
    ),
  );
  return outcomes.flat();
}
