import { softShare } from '../../shared/pixels/softness';
import type { FitComparison } from '../../shared/studio/replies';
import { isFitted } from '../../shared/theme/document';
import type { Recipe } from '../../shared/wx/recipe';
import { softnessOfSvg } from '../pictures/softness';
import { isLoadedByApp } from '../providers/app-bundle';
import type { Resolver } from '../providers/resolver';
import { drawingsFor } from '../providers/theme-provider';

/** A cell's SVG unfitted and fitted. Nothing where fitting is not the theme's to choose, as for an icon theme's art. */
export async function compareFitting(
  resolver: Resolver,
  recipe: Recipe,
): Promise<FitComparison | undefined> {
  const { theme } = resolver;
  if (
    !theme ||
    recipe.status !== 'drawn' ||
    (recipe.layer.kind !== 'theme' && recipe.layer.kind !== 'builtin')
  )
    return undefined;
  const drawings = drawingsFor(theme, recipe.request.id);
  if (isLoadedByApp(drawings)) return undefined;
  const [unfitted, fitted] = await Promise.all(
    [false, true].map(async (forcedFit) => {
      const {
        recipe: drawn,
        bitmap,
        picture,
      } = await resolver.withTheme({ ...theme, forcedFit }).draw(recipe.request);
      const softness = picture && (await softnessOfSvg(picture));
      return bitmap && drawn.status === 'drawn'
        ? { bitmap, softShare: softness && softShare(softness), outcome: drawn.fit }
        : undefined;
    }),
  );
  // An alias is fitted as the icon that it shows is.
  const id = drawings[0]?.id ?? recipe.request.id;
  return unfitted && fitted && { id, isOn: isFitted(theme.document, id), unfitted, fitted };
}
