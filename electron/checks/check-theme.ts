import { gatherByCause } from '../../shared/checks/causes';
import type { CheckResult, Finding } from '../../shared/checks/finding';
import { applyWaivers } from '../../shared/checks/waivers';
import { isFitted, sortedScales } from '../../shared/theme/document';
import { formatOfPath } from '../../shared/theme/drawing';
import type { Uses } from '../../shared/uses/uses';
import { mapWork, type Work } from '../../shared/work';
import type { ArtId } from '../../shared/wx/ids';
import type { Recipe } from '../../shared/wx/recipe';
import { isLoadedByApp } from '../providers/app-bundle';
import type { Resolver } from '../providers/resolver';
import type { Theme } from '../storage/theme';
import { findUses } from '../uses/find-uses';
import { bitmapFaults, wxSvgFaults } from './app-file-rules';
import { faintIcons, missingTwins } from './appearance-rules';
import { type CheckedIcon, type IconRule, openIcon } from './checked-icon';
import { checkDrawings } from './drawing-rules';
import { iconSets } from './icon-sets';
import { checkLayers } from './layer-rules';
import { checkResolved, expectsDarkDrawings, likelyRecipes, themePath } from './resolved-rules';
import { differingBitmaps, missingSizes, upscaledBitmaps, wrongSizes } from './size-rules';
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
  id: ArtId,
  expectsDark: boolean,
): Promise<Finding[]> {
  const recipes = await likelyRecipes(theme, resolver, id);
  // Format 2 fits an SVG to the grid, and keeps its design on every monitor.
  const isMended = ({ rule, file = '' }: Finding): boolean =>
    formatOfPath(file) === 'svg' &&
    (rule === 'off-grid'
      ? isFitted(theme.document, id)
      : rule === 'sizes-differ' && theme.document.formatVersion > 1);
  const own = (await checkDrawings(theme, resolver.reader, id)).filter(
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
function withoutZipFixes({ laidOut }: Theme, findings: Finding[]): Finding[] {
  const locked = new Set(
    laidOut?.drawings.flatMap(({ path, isReadOnly }) => (isReadOnly ? path : [])),
  );
  return findings.map((finding) =>
    locked.has(finding.file ?? '') ? { ...finding, fix: undefined } : finding,
  );
}

/** An app is checked for the IDs that it has, and those that it asks its other layers for. */
function idsToCheck(theme: Theme, resolver: Resolver, uses: Uses): ArtId[] {
  if (!theme.laidOut) return resolver.ids();
  const asked = new Set([...uses.standard, ...uses.missing].map(({ id }) => id));
  return resolver.ids().filter((id) => theme.drawings.has(id) || asked.has(id));
}

/** Runs every rule on a theme over its layers, or on an app. Under a layout, one cause is one finding. */
export async function checkTheme(
  theme: Theme,
  resolver: Resolver,
  work: Work = {},
): Promise<CheckResult> {
  const [expectsDark, sets] = [expectsDarkDrawings(theme), iconSets(theme)];
  const uses = await findUses(theme, work);
  const comparisons: Comparison[] = [];
  const compare: IconRule = (icon) => compareWithSources(icon, (one) => comparisons.push(one));
  const checkId = async (id: ArtId): Promise<Finding[]> => {
    // Everything may come from caches, and a window must still get its turn.
    await new Promise(setImmediate);
    const [drawings, set] = [theme.drawings.get(id) ?? [], sets.get(id)];
    const isApps = isLoadedByApp(drawings);
    const found = isApps ? [] : await checkPacked(theme, resolver, id, expectsDark);
    found.push(...(await outdatedPaintings(theme, resolver.reader, id)));
    if (set && drawings.some(({ placed, scale }) => placed || scale)) {
      const { icon, broken } = await openIcon(theme, resolver.reader, id, set);
      const rules = [...(isApps ? APP_RULES : PAIR_RULES), compare];
      found.push(...(isApps ? broken : []), ...(await runRules(rules, icon)));
    }
    return found;
  };
  const ids = idsToCheck(theme, resolver, uses);
  const perId = await mapWork(ids, { ...work, label: 'Checking' }, checkId);
  const { softness, findings: soft } = await checkSoftness(theme, resolver, work);
  const { name, waivers } = theme.document;
  const { findings, waived } = applyWaivers(
    withoutZipFixes(theme, [
      ...(await checkLayers(theme, resolver)),
      ...checkUses(theme, resolver, uses),
      ...perId.flat(),
      ...staleBitmaps(comparisons),
      ...soft,
    ]),
    waivers,
  );
  return {
    name,
    folder: theme.folder,
    kind: 'theme',
    findings: theme.laidOut ? gatherByCause(findings, 'theme') : findings,
    waived,
    softness,
    ...(theme.laidOut && { passedOver: theme.laidOut.report.passedOver }),
  };
}
