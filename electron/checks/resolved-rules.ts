// Rules about what an app ends up drawing, whichever layer it comes from.
import { join, relative, sep } from 'node:path';
import type { Finding } from '../../shared/checks/finding';
import { applyWaivers } from '../../shared/checks/waivers';
import { faintnessOn } from '../../shared/color/visibility';
import { compareText, listOf } from '../../shared/text';
import { sortedScales } from '../../shared/theme/document';
import type { Drawing } from '../../shared/theme/drawing';
import { wxART_MENU, wxART_MESSAGE_BOX, wxART_TOOLBAR } from '../../shared/wx/constants';
import { STOCK_LABELS } from '../../shared/wx/fallback';
import { type ArtClient, type ArtId, clientLabel, isStandardId } from '../../shared/wx/ids';
import type { DrawnRecipe, FailedRecipe, Recipe } from '../../shared/wx/recipe';
import { APPEARANCES, type ArtRequest, formatScale } from '../../shared/wx/request';
import { formatSize } from '../../shared/wx/size';
import { nanoSvgOf } from '../../shared/wx/target';
import { isWithin } from '../files/contain';
import type { Resolver } from '../providers/resolver';
import { drawingsFor } from '../providers/theme-provider';
import type { Theme } from '../storage/theme';
import { lowContrast } from './appearance-rules';
import { describeDamage } from './drawing-rules';
import { cannotBeDrawn, orNotChecked } from './not-checked';
import { oversizedFallback } from './sizing-rules';

const MESSAGE_IDS: readonly ArtId[] = [
  'wxART_ERROR',
  'wxART_WARNING',
  'wxART_QUESTION',
  'wxART_INFORMATION',
];

const SCALE_RULES = {
  enlarged: 'is enlarged, so it looks blocky or blurred',
  padded: 'is padded instead of filling its space',
  undersized: 'is smaller than the scale calls for',
} as const;

export function themePath({ folder }: Theme, path: string): string {
  return isWithin(folder, path) ? relative(folder, path).replaceAll(sep, '/') : path;
}

/** The places where an ID is likely to be shown. Judging a menu icon at message box size is noise. */
function clientsFor(theme: Theme, id: ArtId): ArtClient[] {
  const usual = MESSAGE_IDS.includes(id)
    ? [wxART_MESSAGE_BOX, wxART_MENU]
    : [wxART_MENU, wxART_TOOLBAR];
  return [...new Set([...usual, ...drawingsFor(theme, id).flatMap(({ client }) => client ?? [])])];
}

function copyFix(id: ArtId, label: string): Finding['fix'] {
  return { label, operation: { type: 'take-from-layers', ids: [id] } };
}

function scaleFindings(theme: Theme, id: ArtId, recipes: readonly DrawnRecipe[]): Finding[] {
  return (Object.keys(SCALE_RULES) as (keyof typeof SCALE_RULES)[]).flatMap((rule): Finding[] => {
    const hit = recipes.filter(({ marks }) => marks.includes(rule));
    const [first] = hit;
    if (!first) return [];
    const scalesOf = (some: DrawnRecipe[]): number[] =>
      sortedScales(some.map(({ request }) => request.scale));
    const places = [...new Set(hit.map(({ request }) => request.client))].map(
      (client) =>
        `${clientLabel(client)} at ${listOf(scalesOf(hit.filter(({ request }) => request.client === client)).map(formatScale))}`,
    );
    const isOwn = first.layer.kind === 'theme';
    const needed = Math.max(...hit.map(({ wanted }) => wanted.height));
    const what = isOwn
      ? `The ${formatSize(first.drawn)} drawing`
      : `The art from ${first.layer.name}`;
    const advice = isOwn ? ` Add an SVG, or a PNG of ${needed} px or more.` : '';
    return [
      {
        rule,
        severity: 'warning',
        id,
        file: themePath(theme, first.source.path),
        scales: scalesOf(hit),
        message: `${what} ${SCALE_RULES[rule]}: ${places.join('; ')}.${advice}`,
        example: first.request,
        fix:
          !isOwn && first.source.format === 'svg' ? copyFix(id, 'Copy into the theme') : undefined,
      },
    ];
  });
}

/** Each file is judged once per appearance, at the largest size where it is used up to 200 %. */
async function contrastFindings(
  theme: Theme,
  resolver: Resolver,
  recipes: readonly DrawnRecipe[],
  onBroken: (recipe: FailedRecipe) => void,
): Promise<Finding[]> {
  const ordered = recipes.toSorted(
    (a, b) =>
      Number(a.request.scale <= 2) - Number(b.request.scale <= 2) || a.size.height - b.size.height,
  );
  const judged = new Map(
    ordered.map((recipe) => [`${recipe.request.appearance} ${recipe.source.path}`, recipe]),
  );
  const measured = await Promise.all(
    [...judged.values()].map(async (recipe) => {
      const { bitmap, recipe: outcome } = await resolver.draw(recipe.request);
      if (outcome.status === 'broken') onBroken(outcome);
      const faintness = bitmap && faintnessOn(bitmap, recipe.request.appearance);
      return faintness ? [{ recipe, ...faintness }] : [];
    }),
  );
  return APPEARANCES.flatMap((appearance): Finding[] => {
    const faint = measured.flat().filter(({ recipe }) => recipe.request.appearance === appearance);
    const [worst] = faint.sort((a, b) => a.ratio - b.ratio);
    if (!worst) return [];
    const { request, source, layer } = worst.recipe;
    const canDerive =
      appearance === 'dark' &&
      layer.kind === 'theme' &&
      !theme.document.palette.deriveDark &&
      !source.name.includes('/dark/');
    const affected = recipes.filter(
      (other) =>
        other.request.appearance === appearance &&
        faint.some(({ recipe }) => recipe.source.path === other.source.path),
    );
    return [
      {
        ...lowContrast(worst, appearance),
        id: request.id,
        file: themePath(theme, source.path),
        scales: sortedScales(affected.map((recipe) => recipe.request.scale)),
        example: request,
        fix: canDerive
          ? { label: 'Derive a dark variant', operation: { type: 'derive-dark', on: true } }
          : undefined,
      },
    ];
  });
}

/** In a theme that is mostly drawn twice, an ID that looks the same on dark was probably forgotten. */
function missingDark(
  theme: Theme,
  id: ArtId,
  recipes: readonly DrawnRecipe[],
  expectsDark: boolean,
): Finding[] {
  const keysOn = (appearance: string): string =>
    recipes
      .filter(({ request }) => request.appearance === appearance)
      .map(({ key }) => key)
      .join();
  const first = recipes.find(
    ({ request, layer }) => request.appearance === 'dark' && layer.kind === 'theme',
  );
  const hasDark = drawingsFor(theme, id).some(({ dark }) => dark);
  if (!expectsDark || !first || hasDark || keysOn('light') !== keysOn('dark')) return [];
  return [
    {
      rule: 'missing-dark',
      severity: 'warning',
      id,
      file: first.source.name,
      message: 'Other IDs have dark drawings, but this one shows its light drawing on dark.',
      example: first.request,
      fix: { label: 'Derive a dark variant', operation: { type: 'derive-dark', on: true } },
    },
  ];
}

/** Whether at least half of the theme's other IDs have dark drawings. */
export function expectsDarkDrawings({ drawings }: Theme): boolean {
  const withDark = [...drawings.values()].filter((own) => own.some(({ dark }) => dark)).length;
  return withDark > 0 && withDark * 2 >= drawings.size - 1;
}

/** An ID's recipes in the places and at the scales where it is likely to be seen. */
export async function likelyRecipes(
  theme: Theme,
  resolver: Resolver,
  id: ArtId,
): Promise<Recipe[]> {
  const requests = clientsFor(theme, id).flatMap((client) =>
    APPEARANCES.flatMap((appearance) =>
      sortedScales(theme.document.scales).map(
        (scale): ArtRequest => ({ id, client, scale, appearance }),
      ),
    ),
  );
  const recipes: Recipe[] = [];
  for (const request of requests) recipes.push((await resolver.resolve(request)).recipe);
  return recipes;
}

/** One finding for each cause, leaving out the theme's drawings that are `known` to be broken. */
function brokenFindings(
  theme: Theme,
  failed: readonly FailedRecipe[],
  known: readonly string[],
): Finding[] {
  const byCause = new Map(failed.toReversed().map(({ error = '', request }) => [error, request]));
  return [...byCause]
    .filter(([cause]) => !known.some((path) => cause.startsWith(join(theme.folder, path))))
    .map(([cause, example]): Finding => {
      const { id } = example;
      const pathOf = ({ path }: Drawing): string => join(theme.folder, path);
      // An alias has no drawings of its own to have been reported.
      const drawing = drawingsFor(theme, id).find((one) => cause.startsWith(`${pathOf(one)}: `));
      const subject = drawing?.id === id ? 'It' : `Its alias ${id}`;
      const message = drawing ? cannotBeDrawn(pathOf(drawing), cause, subject) : cause;
      return { rule: 'broken-file', severity: 'error', id, file: drawing?.path, message, example };
    })
    .sort((a, b) => compareText(a.message, b.message));
}

/** `broken` lists the ID's own drawings that have been reported as such. */
export async function checkResolved(
  theme: Theme,
  resolver: Resolver,
  recipes: readonly Recipe[],
  { expectsDark, broken }: { expectsDark: boolean; broken: readonly string[] },
): Promise<Finding[]> {
  const { id } = (recipes[0] as Recipe).request;
  const drawn = recipes.filter((recipe) => recipe.status === 'drawn');
  const failed = recipes.filter((recipe): recipe is FailedRecipe => recipe.status === 'broken');
  const findings = [
    ...scaleFindings(theme, id, drawn),
    ...(await contrastFindings(theme, resolver, drawn, (recipe) => failed.push(recipe))),
    ...missingDark(theme, id, drawn, expectsDark),
  ];

  const missing = recipes.find(({ status }) => status === 'missing');
  if (
    missing?.status === 'missing' &&
    (isStandardId(id) || drawn.length === 0 || missing.request.appearance === 'light')
  ) {
    const where =
      drawn.length > 0
        ? ` for ${clientLabel(missing.request.client)} on ${missing.request.appearance}`
        : '';
    const effect = missing.fallback
      ? `an app falls back on ${STOCK_LABELS[missing.fallback.source]}, which will not match`
      : 'an app shows nothing';
    const fix =
      isStandardId(id) && drawn.length === 0 ? copyFix(id, 'Use the built-in icon') : undefined;
    findings.push({
      rule: 'missing-id',
      severity: 'warning',
      id,
      message: `No layer has it${where}, so ${effect}.`,
      example: missing.request,
      fix,
    });
    // An app's code tells how it asks, so there the finding is about a line.
    // Whoever waives the missing art has settled for wx's own.
    const isWaived = applyWaivers(findings.slice(-1), theme.document.waivers).waived.length > 0;
    const oversized = theme.laidOut || isWaived ? undefined : oversizedFallback(recipes);
    if (oversized) findings.push({ ...oversized, fix });
  }
  findings.push(...brokenFindings(theme, failed, broken));

  const raw = drawn.find(({ source }) => source.drawnByWx);
  if (!raw) return findings;
  const { path } = raw.source;
  if (failed.some(({ error }) => error?.startsWith(path))) return findings;
  const file = themePath(theme, path);
  const damage = await orNotChecked(file, path, async () => {
    const message = await describeDamage(
      await resolver.reader.read(path),
      nanoSvgOf(resolver.target),
    );
    const fix = copyFix(id, 'Copy into the theme');
    return message ? [{ rule: 'nanosvg-damage', severity: 'error', file, message, fix }] : [];
  });
  return [...findings, ...damage.map((finding) => ({ ...finding, id, example: raw.request }))];
}
