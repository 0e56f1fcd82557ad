import { Lru } from '../../shared/lru';
import { compareText } from '../../shared/text';
import { type Matched, matchUses } from '../../shared/uses/match';
import type { Source } from '../../shared/uses/mention';
import { noUses, type Uses } from '../../shared/uses/uses';
import type { Work } from '../../shared/work';
import { giveWay, runSteps } from '../run-steps';
import type { Theme } from '../storage/theme';
import { findOtherNames } from './other-names';
import { readSources } from './read-sources';

/** The last match of a few apps. Most edits change a picture, and no name and no code. */
const matches: Lru<string, { names: string; sources: Source[]; matched: Matched }> = new Lru(4);

async function match(theme: Theme, sources: Source[], work: Work): Promise<Matched> {
  await giveWay();
  const drawings = [...theme.drawings.values()].flat();
  const names = JSON.stringify(
    drawings.map(({ id, path, size, dark, placed }) => [
      id,
      path,
      size,
      dark,
      placed?.name,
      placed?.group,
      placed?.pattern,
    ]),
  );
  const last = matches.get(theme.folder);
  const isSame =
    last?.names === names &&
    last.sources.length === sources.length &&
    sources.every(({ mentions }, at) => mentions === last.sources[at]?.mentions);
  if (isSame) return last.matched;
  const matched = await runSteps(matchUses(sources, drawings), work);
  matches.set(theme.folder, { names, sources, matched });
  return matched;
}

/** Reads an app's code for the icons that it names. A theme in Artstack's own layout has none. */
export async function findUses(theme: Theme, work: Work = {}): Promise<Uses> {
  const { folder, laidOut } = theme;
  if (!laidOut) return noUses();
  const { sources, problems } = await readSources(folder, laidOut.files, work);
  const { byId, standard, unknown, unused } = await match(theme, sources, work);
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
    sizings: sources
      .flatMap(({ path: file, mentions }) =>
        mentions.flatMap(({ line, sizing }) => (sizing ? [{ file, line, sizing }] : [])),
      )
      .sort((a, b) => compareText(a.file, b.file) || a.line - b.line),
    codeFiles: sources.filter(({ language }) => language !== 'text' && language !== 'xpm').length,
    problems: [...problems, ...(other?.problems ?? [])],
  };
}
