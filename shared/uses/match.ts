// From what each file mentions to what the app uses, lacks and never asks for.

import { groupBy } from '../layout/reading';
import { compareText } from '../text';
import type { Drawing } from '../theme/drawing';
import type { Steps } from '../work';
import type { ArtId } from '../wx/ids';
import {
  type Candidate,
  CandidateFinder,
  type Definitions,
  findDefinitions,
  standardIdOf,
} from './candidates';
import { Catalogue, foldersFrom, nearest, pointedTo } from './catalogue';
import { judge, spellLike, type Verdict } from './learn';
import type { Source } from './mention';

import { lastPart } from './slots';
import { findUnused } from './unused';
import type { Request, Use, Uses } from './uses';

export interface Matched extends Pick<Uses, 'byId' | 'standard' | 'unused'> {
  /** Missing, unless a file that is not among the icons has the ID or the `stem` for its name. */
  unknown: (Request & { stem: string })[];
}

/** An enum's ends and blanks, which stand for no icon. */
const SENTINEL =
  /^(invalid|undefined|no_|num_|max_)|(^|_)(count|max|size|width|height)$|^(none|null|nil|empty|blank|default|unknown|first|last|end|num|total)(_?(icon|bitmap|image|id))?$/i;
const NOT_THE_APPS = /te?mp|cache|home|user|download|out(put)?_?(dir|path)/i;

const placeOf = ({ source, mention }: Candidate): string => `${mention.line} ${source.path}`;
const useOf = ({ source, mention }: Candidate): Use => ({ file: source.path, line: mention.line });

function inOrder<Item extends Use & { id?: ArtId }>(items: readonly Item[]): Item[] {
  const once = new Map(items.map((item) => [`${item.line} ${item.id} ${item.file}`, item]));
  return [...once.values()].sort((a, b) => compareText(a.file, b.file) || a.line - b.line);
}

/** Whether a name that no icon has may be answered in some other way. */
function isExcused(one: Candidate, definitions: Definitions, catalogue: Catalogue): boolean {
  const { form, parts, mention, source } = one;
  const { text, kind, slot, base = '' } = mention;
  const { handled, defined, aliases } = definitions;
  if (form === 'file')
    return (
      /^([/\\~$%:]|\w:|wx[/\\])/.test(text) ||
      NOT_THE_APPS.test(base) ||
      handled.has(`${parts.stem}.*`) ||
      (slot.hint !== 'loader' && /\s/.test(parts.stem)) ||
      (parts.folders[0] === '..' && !foldersFrom(source.path, parts.folders)) ||
      (/^\0[^/\\]*$/.test(text) && catalogue.matching(`\0${parts.stem}`).length > 0)
    );
  const word = lastPart(text);
  if (!/^[\p{L}\d][\p{L}\w@+-]*$/u.test(parts.stem)) return true;
  if (form === 'symbol')
    return (
      text.startsWith('wx') ||
      [word, `${word}_xpm`, `${word}_png`].some((name) => defined.has(name) || aliases.has(name))
    );
  if (kind === 'word' && defined.has(word)) return true;
  if (handled.has(text) && (form !== 'name' || slot.hint === 'provider')) return true;
  // wxGTK asks the desktop's theme for any other ID.
  if (slot.hint === 'provider' && /^gtk-/.test(text)) return true;
  return text.includes('/') && !catalogue.hasFolder(parts.folders);
}

/** Drops a plain slot that only repeats the icon beside it, as a tool's own name does. */
function withoutEchoes(verdicts: readonly Verdict[]): Verdict[] {
  const isPlain = ({ form, evidence }: Candidate): boolean =>
    form === 'name' && evidence === 'none';
  const keyOf = (one: Candidate): string => `${one.found?.[0]?.id} ${placeOf(one)}`;
  const told = new Set(
    verdicts.flatMap(({ uses }) => uses.filter((one) => !isPlain(one)).map(keyOf)),
  );
  return verdicts.filter(
    ({ uses }) =>
      uses.filter((one) => isPlain(one) && told.has(keyOf(one))).length * 2 <= uses.length,
  );
}

export function* matchUses(
  sources: readonly Source[],
  drawings: readonly Drawing[],
): Steps<Matched> {
  const catalogue = new Catalogue(drawings);
  yield;
  const definitions = yield* findDefinitions(sources);
  const finder = new CandidateFinder(catalogue, definitions);
  const groups = new Map<string, Candidate[]>();
  const standard: Request[] = [];
  for (const source of sources) {
    for (const [at, mention] of source.mentions.entries()) {
      if (at % 1000 === 0) yield;
      const one = finder.find(source, mention);
      if (!one) continue;
      const id = one.found ? undefined : standardIdOf(mention);
      if (id && mention.slot.hint !== 'compared') standard.push({ id, ...useOf(one) });
      if (id || (!one.found && one.form !== 'file' && SENTINEL.test(one.parts.stem))) continue;
      const key = `${one.form} ${one.group}`;
      const group = groups.get(key) ?? [];
      groups.set(key, group);
      group.push(one);
    }
  }
  const judged: Verdict[] = [];
  for (const group of groups.values()) {
    judged.push(judge(group, catalogue));
    yield;
  }
  const verdicts = withoutEchoes(judged);
  yield;
  const uses = verdicts.flatMap((verdict) => verdict.uses);

  const [placed, maybeUsed] = [[] as Request[], new Set<ArtId>()];
  for (const one of uses) {
    const { found = [], parts, source } = one;
    const meant = pointedTo(found, parts, source.path);
    for (const { id } of meant) maybeUsed.add(id);
    const near = nearest(meant, source.path, parts.folders.length > 0);
    for (const id of new Set(near.map((drawing) => drawing.id))) placed.push({ id, ...useOf(one) });
    yield;
  }
  const byId = new Map<ArtId, Use[]>();
  for (const [id, own] of groupBy(placed, (use) => use.id)) {
    byId.set(id, inOrder(own.map(({ file, line }) => ({ file, line }))));
    yield;
  }

  // A line such as `{Icon::Quit, "exit.png"}` gives an ID a file of another name.
  const isFile = ({ form, parts }: Candidate): boolean => form !== 'name' && parts.extension !== '';
  const fileLines = new Set(uses.filter(isFile).map(placeOf));
  const mapped = new Set<string>();
  for (const { path, mentions } of sources) {
    for (const { text, line, slot } of fileLines.size > 0 ? mentions : [])
      if (/plain|never/.test(slot.hint) && fileLines.has(`${line} ${path}`)) mapped.add(text);
    yield;
  }
  const unknown = verdicts.flatMap((verdict) =>
    verdict.unknown
      .filter((one) => !isExcused(one, definitions, catalogue))
      .filter((one) => isFile(one) || !mapped.has(one.mention.text))
      .map((one) => {
        const { stem } = one.parts;
        return { id: catalogue.idOf(spellLike(stem, verdict.uses)), stem, ...useOf(one) };
      }),
  );
  const unused = yield* findUnused(sources, catalogue, uses, maybeUsed);
  return { byId, standard: inOrder(standard), unknown: inOrder(unknown), unused };
}
