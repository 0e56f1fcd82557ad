import { matchUses } from '../../shared/uses/match';
import { noUses, type Uses } from '../../shared/uses/uses';
import type { Work } from '../../shared/work';
import type { Theme } from '../storage/theme';
import { findOtherNames } from './other-names';
import { readSources, runSteps } from './read-sources';

/** Reads an app's code for the icons that it names. A theme in Artstack's own layout has none. */
export async function findUses(theme: Theme, work: Work = {}): Promise<Uses> {
  const { folder, laidOut } = theme;
  if (!laidOut) return noUses();
  const { sources, problems } = await readSources(folder, laidOut.files, work);
  const drawings = [...theme.drawings.values()].flat();
  const { byId, standard, unknown, unused } = await runSteps(matchUses(sources, drawings), work);
  const other = unknown.length > 0 ? await findOtherNames(folder, laidOut, work) : undefined;
  const isElsewhere = (name: string): boolean => other?.names.has(name.toLowerCase()) ?? false;
  // What could not be read may name any icon.
  const isAllRead = problems.length === 0 && laidOut.files.unreadable.length === 0;
  return {
    byId,
    missing: unknown
      .filter(({ id, stem }) => !isElsewhere(id) && !isElsewhere(stem))
      .map(({ id, file, line }) => ({ id, file, line })),
    standard,
    unused: isAllRead ? unused : [],
    codeFiles: sources.filter(({ language }) => language !== 'text' && language !== 'xpm').length,
    problems: [...problems, ...(other?.problems ?? [])],
  };
}
