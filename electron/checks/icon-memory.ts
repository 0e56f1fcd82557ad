// What the rules said of each icon, kept under everything that it depends on.
import { join } from 'node:path';
import type { Finding, RuleName } from '../../shared/checks/finding';
import { Lru } from '../../shared/lru';
import { ownValue } from '../../shared/theme/document';
import type { ArtId } from '../../shared/wx/ids';
import { cacheSlot } from '../cache/cache';
import { hashOf } from '../files/hash';
import { unlessBroken } from '../pictures/faults';
import type { Resolver } from '../providers/resolver';
import { drawingsFor } from '../providers/theme-provider';
import type { Theme } from '../storage/theme';
import type { IconSet } from './icon-sets';
import type { Comparison } from './stale-bitmaps';

/** What an icon's rules know of the other icons. */
export interface Neighbours {
  expectsDark: boolean;
  set: IconSet | undefined;
}

export interface IconOutcome {
  findings: Finding[];
  comparisons: Comparison[];
  /** Whether the theme answered every request, so that no other layer had a say. */
  isOwn: boolean;
}

type Recall = (
  id: ArtId,
  neighbours: Neighbours,
  check: () => Promise<IconOutcome>,
) => Promise<IconOutcome>;

/** Their cause may pass without any file changing. */
const FAILURES: readonly RuleName[] = ['broken-file', 'not-checked'];

/** The document's keys that no icon's rules read, or of which each reads only its own entry. */
const NOT_COMMON: readonly string[] = [
  'waivers',
  'exportPresets',
  'sources',
  'layers',
  'icons',
  'aliases',
];

const known: Lru<string, IconOutcome> = new Lru(50_000);

/** Gives an icon's earlier outcome if nothing that it depends on has changed, and else checks it. */
export function iconMemory(theme: Theme, { target, reader, active }: Resolver): Recall {
  const { icons = {}, aliases } = theme.document;
  const common = Object.entries(theme.document).filter(([name]) => !NOT_COMMON.includes(name));
  const setting = hashOf(JSON.stringify([theme.folder, common, theme.forcedFit, target]));
  const isAlone = active.every(({ kind }) => kind === 'theme');
  return async (id, neighbours, check) => {
    const drawings = drawingsFor(theme, id);
    const files = await Promise.all(
      drawings.map(({ path }) => reader.read(join(theme.folder, path)).catch(unlessBroken)),
    );
    if (files.includes(undefined)) return check();
    const hashes = files.map((file) => file?.hash);
    const entries = [
      ownValue(icons, id),
      ownValue(icons, drawings[0]?.id ?? id),
      ownValue(aliases, id),
    ];
    const key = hashOf(JSON.stringify([setting, id, entries, neighbours, drawings, hashes]));
    const holds = ({ isOwn }: IconOutcome): boolean => isOwn || isAlone;
    const recent = known.get(key);
    if (recent && holds(recent)) return recent;
    const { kept, keep } = await cacheSlot<IconOutcome>(['findings', key]);
    if (kept && holds(kept.value)) {
      known.set(key, kept.value);
      return kept.value;
    }
    const outcome = await check();
    if (holds(outcome) && !outcome.findings.some(({ rule }) => FAILURES.includes(rule))) {
      known.set(key, outcome);
      keep(outcome);
    }
    return outcome;
  };
}
