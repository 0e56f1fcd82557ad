import type { Detail, LayerVerdict, SvgComparison } from '../../shared/studio/replies';
import { describeOutcome } from '../../shared/svg/audit';
import { encodeText } from '../../shared/text';
import type { Source } from '../../shared/wx/picture';
import type { Recipe } from '../../shared/wx/recipe';
import type { ArtRequest } from '../../shared/wx/request';
import { containSize, square } from '../../shared/wx/size';
import { nanoSvgOf } from '../../shared/wx/target';
import { artFileOf, naturalSize } from '../pictures/art-file';
import { damageOf, repairOf } from '../pictures/audit';
import { unlessBroken } from '../pictures/faults';
import { svgPicture, wxSvgPicture } from '../pictures/pictures';
import { marksOf } from '../pictures/softness';
import { svgNotes } from '../pictures/svg-notes';
import type { StackEntry } from '../providers/open-layers';
import type { Resolver } from '../providers/resolver';
import { drawingsFor } from '../providers/theme-provider';
import { compareFitting } from './fitting';

/** Each layer is asked alone, to learn what it would have given. */
async function verdictOf(
  resolver: Resolver,
  entry: StackEntry,
  answer: Recipe,
): Promise<LayerVerdict> {
  const { name, index, enabled, layer, unavailable } = entry;
  if (!enabled || !layer)
    return { name, verdict: 'off', reason: unavailable ? 'is not available' : 'is switched off' };
  const { recipe } = await resolver.narrowed((other) => other === entry).resolve(answer.request);
  const answerIndex = answer.status === 'drawn' ? answer.layer.index : Number.POSITIVE_INFINITY;
  if (recipe.status === 'broken')
    return { name, verdict: 'lacks', reason: 'has a file for it that cannot be read' };
  if (recipe.status !== 'drawn')
    return {
      name,
      verdict: index < answerIndex ? 'passed-over' : 'lacks',
      reason: layer.lacks(answer.request.id),
    };
  if (index === answerIndex) return { name, verdict: 'answers', reason: 'answers' };
  return { name, verdict: 'shadowed', reason: `would give ${recipe.source.name}` };
}

async function compareSvg(
  resolver: Resolver,
  source: Source,
  side: number,
): Promise<SvgComparison> {
  const file = await resolver.reader.read(source.path);
  const [size, plain] = [
    containSize(await naturalSize(file), square(side)),
    { name: source.name, choice: '' },
  ];
  const version = nanoSvgOf(resolver.target);
  const [raw, colored] = await Promise.all([damageOf(file, version), repairOf(file, source)]);
  const designed = await svgPicture(file, size, { ...source, fit: false }).origin.draw();
  // Exported packs undo wxGTK 3.2.2's darkening, so their SVGs look as they do on any other target.
  const repaired = wxSvgPicture(
    artFileOf(source.path, encodeText(colored.repaired)),
    size,
    { platform: 'msw', wx: '3.2' },
    plain,
  );
  const asWx = await wxSvgPicture(file, size, resolver.target, plain)
    .origin.draw()
    .catch(unlessBroken);
  const { isDamaged } = raw;
  const notes = await svgNotes(file);
  const isOfShape = ({ element }: { element: string }): number =>
    Number(element.startsWith('<style'));
  return {
    designed,
    asWx,
    exported:
      source.drawnByWx && asWx && !resolver.theme?.laidOut
        ? asWx
        : colored.isRepairable
          ? await repaired.origin.draw()
          : designed,
    isDamaged,
    isStyled: Boolean(source.recolor || source.restyle || source.liftForDark),
    outcome: describeOutcome(colored),
    faults: [
      ...raw.text,
      ...notes.dropped,
      ...notes.standIns,
      ...(isDamaged ? raw.faults.toSorted((a, b) => isOfShape(a) - isOfShape(b)) : []),
    ].slice(0, 3),
  };
}

/** Everything that the inspector says about one cell. */
export async function describeCell(resolver: Resolver, request: ArtRequest): Promise<Detail> {
  const { recipe, bitmap, picture } = await resolver.draw(request);
  const source = picture?.origin.source;
  const side =
    recipe.status === 'drawn'
      ? Math.min(72, Math.max(recipe.drawn.width, recipe.drawn.height))
      : 32;
  return {
    recipe:
      recipe.status === 'drawn' ? { ...recipe, marks: await marksOf(recipe, picture) } : recipe,
    bitmap,
    fitting:
      source?.format === 'svg'
        ? await compareFitting(resolver, recipe).catch(unlessBroken)
        : undefined,
    layers: await Promise.all(resolver.entries.map((entry) => verdictOf(resolver, entry, recipe))),
    drawings: resolver.theme ? [...drawingsFor(resolver.theme, request.id)] : [],
    svg:
      source?.format === 'svg'
        ? await compareSvg(resolver, source, side).catch(unlessBroken)
        : undefined,
  };
}
