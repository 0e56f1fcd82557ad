// Decides which functions, tables, enums and prefixes name icons, from the names that they are given.
import { groupBy } from '../layout/reading';
import type { Candidate } from './candidates';
import { type Catalogue, nameOf } from './catalogue';
import { isDistinctive, wordsOf } from './names';

/** What a group's candidates come to. */
export interface Verdict {
  uses: Candidate[];
  /** Asked for where icons are asked for, and not among them. */
  unknown: Candidate[];
}

interface Tally {
  /** Counts of different names. */
  known: number;
  distinctive: number;
  share: number;
}

const NOTHING: Verdict = { uses: [], unknown: [] };

function tally(candidates: readonly Candidate[]): Tally {
  const names = new Set(candidates.map(({ parts }) => parts.stem));
  const known = new Set(candidates.filter(({ found }) => found).map(({ parts }) => parts.stem));
  const distinctive = [...known].filter(isDistinctive).length;
  return { known: known.size, distinctive, share: known.size / names.size };
}

const isFound = ({ found }: Candidate): boolean => found !== undefined;
const isAsking = ({ mention }: Candidate): boolean =>
  !/never|compared|output/.test(mention.slot.hint);
const hasEvidence = ({ evidence }: Candidate): boolean => evidence !== 'none';

/** A name with an extension is a use wherever it stands. Only its absence needs a reason. */
function judgeFiles(all: readonly Candidate[], catalogue: Catalogue): Verdict {
  const { known, share } = tally(all);
  const isMissing = (one: Candidate): boolean =>
    one.evidence === 'sure' ||
    (one.mention.slot.hint === 'image' && one.mention.slot.key.endsWith(')')) ||
    catalogue.hasFolder(one.parts.folders) ||
    (hasEvidence(one) ? known >= 1 && share >= 0.5 : known >= 2 && share >= 0.6);
  return {
    uses: all.filter(isFound),
    unknown: all.filter((one) => !one.found && isAsking(one) && isMissing(one)),
  };
}

function judgeSymbols(all: readonly Candidate[]): Verdict {
  const { known, share } = tally(all);
  const isMissing = (one: Candidate): boolean =>
    (one.mention.slot.hint === 'loader' &&
      one.mention.slot.macro !== undefined &&
      !one.parts.extension) ||
    (hasEvidence(one) && known >= 2 && share >= 0.6);
  const isBelieved = (one: Candidate): boolean =>
    one.evidence === 'sure' || one.parts.extension !== '' || share >= 0.5;
  return {
    uses: all.filter((one) => one.found && isBelieved(one)),
    unknown: all.filter((one) => !one.found && isMissing(one)),
  };
}

/** Takes off a first word that the names share, such as `myapp-`, if that makes icons of them. */
function withoutOwnPrefix(all: readonly Candidate[], catalogue: Catalogue): Candidate[] {
  const prefixOf = ({ parts, found }: Candidate): string =>
    (!found && /^[a-z]+[-_.:]+/i.exec(parts.stem)?.[0]) || '';
  return [...groupBy(all, prefixOf)].flatMap(([prefix, own]) => {
    if (!prefix) return own;
    const stripped = own.map((one) => {
      const stem = one.parts.stem.slice(prefix.length);
      return { ...one, parts: { ...one.parts, stem }, found: catalogue.namedLoosely(stem) };
    });
    const { known, share } = tally(stripped);
    const isRule = known >= 2 && share >= 0.6 && known > tally(all).known && prefix !== 'gtk-';
    return isRule ? stripped : own;
  });
}

function judgeNames(given: readonly Candidate[], catalogue: Catalogue): Verdict {
  const isSure = given.some(({ evidence }) => evidence === 'sure');
  const isHinted = given.some(hasEvidence);
  const loose = given.filter((one) => one.found && one.isLoose);
  // A slip of case or separator is a fault, unless it is how this function spells every name.
  const isLoose =
    (isSure || (isHinted && !given[0]?.mention.slot.mayBeLabel)) &&
    loose.length * 2 > given.filter(isFound).length;
  const strict = given.map((one) => (one.isLoose && !isLoose ? { ...one, found: undefined } : one));
  const all = isHinted ? withoutOwnPrefix(strict, catalogue) : strict;
  const { known, distinctive, share } = tally(all);
  const isWrapper = isHinted
    ? share >= 0.5 || (isSure && given[0]?.mention.slot.hint === 'provider') || distinctive >= 3
    : (known >= 3 && distinctive >= 2 && share >= 0.7) || (known >= 6 && share >= 0.85);
  if (!isWrapper) return NOTHING;
  // A plain list may as well hold settings or commands that are named like their icons.
  const key = given[0]?.mention.slot.key ?? '';
  const [isCall, isColumn] = [key.endsWith(')'), /,\d+]$/.test(key)];
  const isTrusted = isSure
    ? known >= 1 && share >= 0.5
    : isHinted
      ? known >= 2 && share >= 0.6
      : isCall
        ? (distinctive >= 3 || known >= 6) && share >= 0.75
        : isColumn && known >= 5 && share >= 0.8;
  return { uses: all.filter(isFound), unknown: isTrusted ? all.filter((one) => !one.found) : [] };
}

function judgeMembers(all: readonly Candidate[]): Verdict {
  const { known, distinctive, share } = tally(all);
  const isHinted = all.filter(hasEvidence).length * 2 >= all.length;
  if (isHinted ? share < 0.5 : known < 10 || distinctive < 5 || share < 0.8) return NOTHING;
  const isTrusted = isHinted && known >= 2 && share >= 0.6;
  return {
    uses: all.filter(isFound),
    unknown: all.filter((one) => isTrusted && !one.found && one.mention.slot.hint !== 'compared'),
  };
}

function judgePrefixed(all: readonly Candidate[]): Verdict {
  const { known, share } = tally(all);
  // In lower case it is as likely a variable: `icon_size`, `bmpOpen`.
  const isConstant = ({ mention, group, evidence }: Candidate): boolean =>
    (mention.kind === 'string' && evidence !== 'none') || /[A-Z]{2}|^k[A-Z]/.test(group);
  const isFamily = (one: Candidate): boolean => known >= (isConstant(one) ? 2 : 8) && share >= 0.5;
  const unknown = [...groupBy(all, ({ mention }) => mention.slot.key).values()].flatMap((own) => {
    const here = tally(own);
    const isMissing = (one: Candidate): boolean =>
      (one.evidence === 'sure' && known >= 1 && share >= 0.5) ||
      (isFamily(one) &&
        ((here.known >= 2 && here.share >= 0.6) ||
          (hasEvidence(one) && one.mention.kind === 'string')));
    return own.filter((one) => !one.found && isAsking(one) && isConstant(one) && isMissing(one));
  });
  const isUse = (one: Candidate): boolean => isFamily(one) || (isConstant(one) && hasEvidence(one));
  return { uses: all.filter((one) => one.found && isUse(one)), unknown };
}

const JUDGES: Record<Candidate['form'], typeof judgeNames> = {
  file: judgeFiles,
  symbol: judgeSymbols,
  name: judgeNames,
  member: judgeMembers,
  prefixed: judgePrefixed,
};

/** Judges candidates of one form and group. */
export function judge(group: readonly Candidate[], catalogue: Catalogue): Verdict {
  return group[0] ? JUDGES[group[0].form](group, catalogue) : NOTHING;
}

/** Spells a missing name as its group's icons are spelt: `zoom-in` for `ART_ZOOM_IN`. */
export function spellLike(name: string, uses: readonly Candidate[]): string {
  const loose = uses.filter(({ isLoose }) => isLoose);
  if (loose.length * 2 <= uses.length) return name;
  const examples = loose.flatMap(({ found }) => found?.slice(0, 1).map(nameOf) ?? []);
  if (examples.some((example) => /[A-Z]/.test(example))) return name;
  const separator = /[-_]/.exec(examples.join(''))?.[0];
  const isJoined = loose.some(({ parts }) => wordsOf(parts.stem).length > 1);
  const words = name.split(/[-_]|(?<=[a-z])(?=[A-Z])/);
  return (separator || isJoined ? words.join(separator ?? '') : name).toLowerCase();
}
