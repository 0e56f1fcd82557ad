// Rules about icons that Windows draws at the wrong size, whatever their art.
import type { Finding } from '../../shared/checks/finding';
import { listOf } from '../../shared/text';
import { sortedScales } from '../../shared/theme/document';
import { toolSizeWarnings } from '../../shared/uses/tool-sizes';
import { describeFallback, explainOversize } from '../../shared/wx/fallback';
import { clientLabel } from '../../shared/wx/ids';
import type { Recipe } from '../../shared/wx/recipe';
import { formatScale } from '../../shared/wx/request';
import { PORT_RULES } from '../../shared/wx/target';
import type { SetRule } from './checked-icon';

/** One finding for an ID's recipes, if wx's own art stands in for it and comes out too large. */
export function oversizedFallback(recipes: readonly Recipe[]): Finding | undefined {
  const hit = recipes.flatMap((recipe) =>
    recipe.status !== 'drawn' && recipe.fallback?.isOversized
      ? [{ request: recipe.request, fallback: recipe.fallback }]
      : [],
  );
  const shown = hit.findLast(({ request }) => request.scale === 2) ?? hit[0];
  if (!shown) return undefined;
  const { request, fallback } = shown;
  const scales = sortedScales(hit.map((one) => one.request.scale));
  const where = `${clientLabel(request.client)} at ${formatScale(request.scale)}`;
  return {
    rule: 'oversized-fallback',
    severity: 'warning',
    id: request.id,
    scales,
    message: `It is too large at ${listOf(scales.map(formatScale))}. ${where} gets ${describeFallback(fallback)}. ${explainOversize(fallback, request.scale)}`,
    example: request,
  };
}

/** The lines of an app's code that fix a toolbar's size, or leave an ID to art that will be too large. */
export const checkSizings: SetRule = async ({ theme, resolver, uses }) => {
  if (!PORT_RULES[resolver.target.platform].toolsShareSize) return [];
  const findings = toolSizeWarnings(uses).map(
    (warning): Finding => ({ rule: 'fixed-tool-size', severity: 'warning', ...warning }),
  );
  // An ID that the app has art for, under any spelling, is not among these.
  const left = new Set(uses.standard.map(({ id }) => id));
  for (const { file, line, sizing } of uses.sizings) {
    if (sizing.kind !== 'unsized' || !left.has(sizing.id)) continue;
    const { id, client, asBitmap } = sizing;
    const resolved = await Promise.all(
      theme.document.scales.map((scale) =>
        resolver.resolve({ id, client, scale, appearance: 'light' }, undefined, asBitmap),
      ),
    );
    const finding = oversizedFallback(resolved.map(({ recipe }) => recipe));
    if (!finding) continue;
    left.delete(id);
    findings.push({ ...finding, file, line });
  }
  return findings;
};
