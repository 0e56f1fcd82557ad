import { applyWaivers, type CheckResult, type Finding } from '../../shared/checks/finding';
import { sortedScales } from '../../shared/theme/document';
import { mapWork, type Work } from '../../shared/work';
import type { Recipe } from '../../shared/wx/recipe';
import type { Resolver } from '../providers/resolver';
import type { Theme } from '../storage/theme';
import { checkDrawings } from './drawing-rules';
import { checkLayers } from './layer-rules';
import { checkResolved, expectsDarkDrawings, likelyRecipes, themePath } from './resolved-rules';
import { checkTransparency } from './transparency-rules';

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

/** Runs every art rule on a theme over its layers. */
export async function checkTheme(
  theme: Theme,
  resolver: Resolver,
  work: Work = {},
): Promise<CheckResult> {
  const expectsDark = expectsDarkDrawings(theme);
  const perId = await mapWork(resolver.ids(), { ...work, label: 'Checking' }, async (id) => {
    // Everything may come from caches, and a window must still get its turn.
    await new Promise(setImmediate);
    const recipes = await likelyRecipes(theme, resolver, id);
    const own = await checkDrawings(theme, resolver.reader, id);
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
  });
  const { name, waivers } = theme.document;
  return {
    name,
    folder: theme.folder,
    kind: 'theme',
    ...applyWaivers([...(await checkLayers(theme, resolver)), ...perId.flat()], waivers),
  };
}
