import { gatherByCause } from '../../shared/checks/causes';
import type { CheckResult, Finding, ScaleSoftness } from '../../shared/checks/finding';
import { applyWaivers } from '../../shared/checks/waivers';
import { isFitted, sortedScales } from '../../shared/theme/document';
import { formatOfPath } from '../../shared/theme/drawing';
import { mapWork, type Work } from '../../shared/work';
import type { ArtId } from '../../shared/wx/ids';
import type { Recipe } from '../../shared/wx/recipe';
import { nanoSvgOf } from '../../shared/wx/target';
import { checkLook } from '../look/odd-ones';
import { isLoadedByApp } from '../providers/app-bundle';
import type { Resolver } from '../providers/resolver';
import { giveWay } from '../run-steps';
import type { Theme } from '../storage/theme';
import { findUses } from '../uses/find-uses';
import { bitmapFaults, wxSvgFaults } from './app-file-rules';
import { faintIcons, missingTwins } from './appearance-rules';
import { type CheckedIcon, type IconRule, openIcon, type SetRule } from './checked-icon';
import { checkDrawings } from './drawing-rules';
import { type IconOutcome, iconMemory, type Neighbours } from './icon-memory';
import { iconSets } from './icon-sets';
import { checkLayers } from './layer-rules';
import { checkResolved, expectsDarkDrawings, likelyRecipes, themePath } from './resolved-rules';
import { differingBitmaps, missingSizes, upscaledBitmaps, wrongSizes } from './size-rules';
import { checkSizings } from './sizing-rules';
import { checkSoftness, outdatedPaintings } from './softness-rules';
import { type Comparison, compareWithSources, staleBitmaps } from './stale-bitmaps';
import { checkTransparency } from './transparency-rules';
import { checkUses } from './use-rules';

/** Rules that compare an icon's files with each other, whoever draws them. */
const PAIR_RULES: readonly IconRule[] = [wrongSizes, upscaledBitmaps];

/** Rules for an icon that its app loads with its own code. */
const APP_RULES: readonly IconRule[] = [
  ...PAIR_RULES,
  wxSvgFaults,
  bitmapFaults,
  missingSizes,
  differingBitmaps,
  missingTwins,
  faintIcons,
];

/** Rules that compare the icons with each other, or with the app's code. */
const SET_RULES: readonly SetRule[] = [checkSizings, checkLook];

/** The scales at which a finding's files are what is drawn, or at which nothing can be. */
function scalesShowing(
  theme: Theme,
  { rule, file, files = [file ?? ''] }: Finding,
  recipes: readonly Recipe[],
): number[] {
  const shows = (recipe: Recipe): boolean =>
    recipe.status === 'drawn'
      ? files.includes(themePath(theme, recipe.source.path))
      : rule === (recipe.status === 'missing' ? 'missing-id' : 'broken-file');
  return sortedScales(recipes.filter(shows).map(({ request }) => request.scale));
}

/** A pack draws it: its own files are judged, and then what the layers make of each request. */
async function checkPacked(
  theme: Theme,
  resolver: Resolver,
  recipes: readonly Recipe[],
  id: ArtId,
  expectsDark: boolean,
): Promise<Finding[]> {
  // Format 2 fits an SVG to the grid, and keeps its design on every monitor.
  const isMended = ({ rule, file = '' }: Finding): boolean =>
    formatOfPath(file) === 'svg' &&
    (rule === 'off-grid'
      ? isFitted(theme.document, id)
      : rule === 'sizes-differ' && theme.document.formatVersion > 1);
  const own = (await checkDrawings(theme, resolver.reader, id, nanoSvgOf(resolver.target))).filter(
    (finding) => !isMended(finding),
  );
  const broken = own.flatMap(({ rule, file }) => (rule === 'broken-file' && file) || []);
  const whole = (theme.drawings.get(id) ?? []).filter(({ path }) => !broken.includes(path));
  const found = [
    ...own,
    ...(await checkTransparency(theme, resolver.reader, whole)),
    ...(await checkResolved(theme, resolver, recipes, { expectsDark, broken })),
  ];
  return found.map((finding) => ({
    ...finding,
    scales: finding.scales ?? scalesShowing(theme, finding, recipes),
  }));
}

async function runRules(rules: readonly IconRule[], icon: CheckedIcon): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const rule of rules) findings.push(...(await rule(icon)));
  return findings;
}

/** Art in a zip is only read. */
function withoutZipFixes({ laidOut }: Theme, findings: readonly Finding[]): Finding[] {
  const locked = new Set(
    laidOut?.drawings.flatMap(({ path, isReadOnly }) => (isReadOnly ? path : [])),
  );
  return findings.map((finding) =>
    locked.has(finding.file ?? '') ? { ...finding, fix: undefined } : finding,
  );
}

interface Checking extends Work {
  /** Called with each icon's own findings as soon as they are known. No waiver has been applied. */
  onIcon?: (id: ArtId, findings: Finding[]) => unknown;
}

/** What the rules find, before anything is waived, sorted or gathered. */
export interface Faults {
  byIcon: Map<ArtId, Finding[]>;
  /** Those that took more than one icon to find. */
  ofSet: Finding[];
  all: Finding[];
  softness: ScaleSoftness[];
}

async function checkIcon(
  theme: Theme,
  resolver: Resolver,
  id: ArtId,
  { expectsDark, set }: Neighbours,
): Promise<IconOutcome> {
  const drawings = theme.drawings.get(id) ?? [];
  const isApps = isLoadedByApp(drawings);
  const recipes = isApps ? [] : await likelyRecipes(theme, resolver, id);
  const findings = isApps ? [] : await checkPacked(theme, resolver, recipes, id, expectsDark);
  findings.push(...(await outdatedPaintings(theme, resolver.reader, id)));
  const comparisons: Comparison[] = [];
  if (set && drawings.some(({ placed, scale }) => placed || scale)) {
    const compare: IconRule = (icon) => compareWithSources(icon, (one) => comparisons.push(one));
    const { icon, broken } = await openIcon(
      theme,
      resolver.reader,
      id,
      set,
      nanoSvgOf(resolver.target),
    );
    const rules = [...(isApps ? APP_RULES : PAIR_RULES), compare];
    findings.push(...(isApps ? broken : []), ...(await runRules(rules, icon)));
  }
  const isOwn = recipes.every(
    (recipe) => recipe.status === 'drawn' && recipe.layer.kind === 'theme',
  );
  return { findings, comparisons, isOwn };
}

/** Runs every rule. An icon that is as it was when last checked is not looked at again. */
export async function findFaults(
  theme: Theme,
  resolver: Resolver,
  { onIcon, ...work }: Checking = {},
): Promise<Faults> {
  await giveWay();
  const [expectsDark, sets] = [expectsDarkDrawings(theme), iconSets(theme)];
  const recall = iconMemory(theme, resolver);
  const outcomes = new Map<ArtId, IconOutcome>();
  let measuring: ReturnType<typeof checkSoftness> | undefined;
  const measure = (): ReturnType<typeof checkSoftness> => {
    measuring ??= checkSoftness(theme, resolver, work);
    return measuring;
  };
  const checkIds = (ids: readonly ArtId[]): Promise<unknown> =>
    mapWork(ids, { ...work, label: 'Checking' }, async (id, at) => {
      // The last icons may be waiting for a raster process to start. A failure is met below.
      if (at === ids.length - 1) measure().catch(() => undefined);
      await giveWay();
      const neighbours = { expectsDark, set: sets.get(id) };
      const outcome = await recall(id, neighbours, () =>
        checkIcon(theme, resolver, id, neighbours),
      );
      outcomes.set(id, outcome);
      onIcon?.(id, outcome.findings);
    });
  // An app is checked for the IDs that it has, and then those that it asks its other layers for.
  const ids = resolver.ids();
  await checkIds(ids.filter((id) => !theme.laidOut || theme.drawings.has(id)));
  const uses = await findUses(theme, work);
  const asked = new Set([...uses.standard, ...uses.missing].map(({ id }) => id));
  await checkIds(ids.filter((id) => asked.has(id) && !outcomes.has(id)));

  const checked = ids.filter((id) => outcomes.has(id));
  const outcomeOf = (id: ArtId): IconOutcome => outcomes.get(id) as IconOutcome;
  const { softness, findings: soft } = await measure();
  const after = [...staleBitmaps(checked.flatMap((id) => outcomeOf(id).comparisons)), ...soft];
  for (const rule of SET_RULES) after.push(...(await rule({ theme, resolver, uses }, work)));
  await giveWay();
  const before = [...(await checkLayers(theme, resolver)), ...checkUses(theme, resolver, uses)];
  const byIcon = new Map(checked.map((id) => [id, outcomeOf(id).findings]));
  const all = [...before, ...[...byIcon.values()].flat(), ...after];
  return { byIcon, ofSet: [...before, ...after], all, softness };
}

/** Sorts findings, each about one icon, file or line, and sets the waived aside. */
export function listFaults(
  theme: Theme,
  found: readonly Finding[],
  softness: ScaleSoftness[] | undefined,
): CheckResult {
  const { name, waivers } = theme.document;
  const sorted = applyWaivers(withoutZipFixes(theme, found), waivers);
  return { name, folder: theme.folder, kind: 'theme', ...sorted, softness };
}

/** Under a layout, one cause is one finding. */
export function byCause({ laidOut }: Theme, listed: CheckResult): CheckResult {
  if (!laidOut) return listed;
  const { findings, accepted } = listed;
  return {
    ...listed,
    findings: gatherByCause(findings, 'theme'),
    ...(accepted && { accepted: gatherByCause(accepted, 'theme') }),
    passedOver: laidOut.report.passedOver,
  };
}

/** Runs every rule on a theme over its layers, or on an app. */
export async function checkTheme(
  theme: Theme,
  resolver: Resolver,
  work: Work = {},
): Promise<CheckResult> {
  const { all, softness } = await findFaults(theme, resolver, work);
  return byCause(theme, listFaults(theme, all, softness));
}
