import { describeError, type Problem } from '../../shared/errors';
import { groupBy } from '../../shared/layout/reading';
import {
  BUNDLED_NAMES,
  type BundledName,
  isBundledName,
  setOfSource,
  setSource,
} from '../../shared/sets/bundled';
import type { LibraryIcon } from '../../shared/sets/library';
import { mappedIcon } from '../../shared/sets/mapping';
import { type Searchable, scorerFor, wordsOf } from '../../shared/sets/search';
import { throwIfCancelled, type Work } from '../../shared/work';
import { ART_IDS, type ArtId, idLabel } from '../../shared/wx/ids';
import type { IconTheme } from '../freedesktop/icon-theme';
import { openIconTheme } from '../providers/icon-theme-layer';
import { giveWay } from '../run-steps';
import { openSet } from './open-set';

type Entry = Searchable & { styles?: readonly { name: string }[] };
type Hit = LibraryIcon & { score: number };

/** Added to a score. Each is smaller than the step from one kind of match to the next. */
const BIAS = { ownSet: 14, standard: 8, iconTheme: -24, brand: -20 };
/** Scored before the event loop may get a turn. */
const CHUNK = 250;
const [FEW, MAX_NEAR] = [12, 60];

const themeEntries: WeakMap<IconTheme, Entry[]> = new WeakMap();

async function entriesOf(source: string): Promise<readonly Entry[]> {
  const set = setOfSource(source);
  if (set !== undefined) return (await openSet(set)).entries();
  const theme = await openIconTheme(source);
  const entries = themeEntries.get(theme) ?? (await theme.names()).map((label) => ({ label }));
  themeEntries.set(theme, entries);
  return entries;
}

async function searchOne(
  source: string,
  scoreOf: ((entry: Searchable) => number) | undefined,
  work: Work,
): Promise<Hit[]> {
  const set = setOfSource(source);
  // An icon that stands for a standard ID is also found by that.
  const standard = groupBy(set && isBundledName(set) ? ART_IDS : [], (id) =>
    String(mappedIcon(set as BundledName, id)?.name),
  );
  const hits: Hit[] = [];
  for (const [at, entry] of (await entriesOf(source)).entries()) {
    if (at % CHUNK === 0) {
      await giveWay();
      throwIfCancelled(work);
    }
    const { label, styles } = entry;
    const name = styles?.[0]?.name ?? label;
    const ids = standard.get(name)?.map(idLabel);
    const score = scoreOf?.(
      ids ? { ...entry, aliases: [...(entry.aliases ?? []), ...ids] } : entry,
    );
    if (score === 0) continue;
    const bias =
      (set === undefined ? BIAS.iconTheme : 0) +
      (ids ? BIAS.standard : 0) +
      (label.startsWith('brand-') ? BIAS.brand : 0);
    hits.push({ source, name, label, score: score === undefined ? 0 : score + bias });
  }
  return hits;
}

const best = (hits: Hit[]): Hit[] => hits.sort((a, b) => b.score - a.score);

interface SearchOptions extends Work {
  /** The set that the theme is made from. Of equal matches, its own come first. */
  ownSet?: BundledName | undefined;
}

async function searchEach(
  sources: readonly string[],
  scoreOf: ((entry: Searchable) => number) | undefined,
  { ownSet, ...work }: SearchOptions,
): Promise<{ icons: Hit[]; problems: Problem[] }> {
  const found: Hit[][] = [];
  const problems: Problem[] = [];
  // Icon themes mostly share their names, so each name is listed for the first theme that has it.
  const listed = new Set<string>();
  const isFirst = ({ name }: Hit): boolean => listed.size < listed.add(name).size;
  for (const source of sources) {
    try {
      const hits = await searchOne(source, scoreOf, work);
      if (ownSet && source === setSource(ownSet)) for (const hit of hits) hit.score += BIAS.ownSet;
      found.push(setOfSource(source) === undefined ? hits.filter(isFirst) : hits);
    } catch (error) {
      if (sources.length === 1 || work.signal?.aborted) throw error;
      problems.push({ file: setOfSource(source) ?? source, message: describeError(error) });
    }
  }
  return { icons: best(found.flat()), problems };
}

/**
 * The best first. Where few icons match every word, the best that match some of them follow. With
 * nothing to search for it gives every icon, source by source.
 */
export async function searchLibrary(
  search: string,
  sources: readonly string[],
  options: SearchOptions = {},
): Promise<{ icons: LibraryIcon[]; problems: Problem[] }> {
  const text = search.trim().replace(/^wxART_(?=.)/, '');
  const exact = await searchEach(sources, text === '' ? undefined : scorerFor(text), options);
  if (exact.icons.length >= FEW || wordsOf(text).length < 2) return exact;
  const isNew = ({ source, name }: Hit): boolean =>
    !exact.icons.some((other) => other.source === source && other.name === name);
  const { icons: near } = await searchEach(sources, scorerFor(text, true), options);
  return { ...exact, icons: [...exact.icons, ...near.slice(0, MAX_NEAR).filter(isNew)] };
}

/** Words in an ID that say nothing about its picture. */
const FILLER =
  /^(wx|art|id|ic|icon|icons|img|bmp|png|svg|xpm|gtk|btn|tb|symbolic|to|of|the|for|and|\d+(x\d+|px)?)$/;
const FROM_OWN_SET = 6;
const FROM_OTHER_SET = 2;

/** Icons that could stand for an ID: those of the theme's own set first, then each other set's best. */
export async function suggestIcons(id: ArtId, ownSet?: BundledName): Promise<LibraryIcon[]> {
  const words = wordsOf(idLabel(id).replace(/^wxART_|^.*\//, '')).filter(
    (word) => !FILLER.test(word),
  );
  const suggestFrom = async (set: BundledName): Promise<Hit[]> => {
    const source = setSource(set);
    const mapped = mappedIcon(set, id)?.name;
    const label = mapped?.replace(/-outline$/, '');
    // For a standard ID, the chosen icon's name says more than the ID does.
    const scorers = [words.join(' '), ...(label ? [label] : [])].map((text) =>
      scorerFor(text, true),
    );
    const scoreOf = (entry: Searchable): number =>
      entry.label === label ? 1000 : Math.max(...scorers.map((scorer) => scorer(entry)));
    const hits = best(await searchOne(source, scoreOf, {}));
    return hits.slice(0, set === ownSet ? FROM_OWN_SET : ownSet ? FROM_OTHER_SET : 3);
  };
  const own = ownSet ? await suggestFrom(ownSet) : [];
  const others: Hit[] = [];
  for (const set of BUNDLED_NAMES) if (set !== ownSet) others.push(...(await suggestFrom(set)));
  return [...own, ...best(others)].map(({ source, name, label }) => ({ source, name, label }));
}
