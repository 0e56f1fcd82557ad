import { unreachable } from '../errors';
import { describeFit, type FitOutcome } from '../fit/outcome';
import { describeRestyle } from '../look/restyle';
import type { Display } from './display';
import { describeFallback, explainOversize, type Fallback } from './fallback';
import { pictureKey, type Source, type Step } from './picture';
import { type ArtRequest, formatScale } from './request';
import { formatSize, type Size, sameSize, sizeOf } from './size';
import { PORT_RULES, type Target } from './target';

export const MARKS = ['enlarged', 'shrunk', 'padded', 'undersized', 'soft'] as const;
/** `soft` takes pixels to tell, so a recipe alone never has it. */
export type Mark = (typeof MARKS)[number];

export interface LayerRef {
  /** Its place in the stack, from the top, counting layers that are off. */
  index: number;
  name: string;
  kind: 'theme' | 'builtin' | 'icon-theme' | 'icon-theme-folder' | 'folder';
}

/** How one picture comes about. The inspector, the checks and the diff all read these. */
export interface DrawnRecipe {
  status: 'drawn';
  request: ArtRequest;
  target: Target;
  layer: LayerRef;
  source: Pick<Source, 'path' | 'name' | 'format' | 'choice' | 'drawnByWx' | 'fit' | 'restyle'>;
  /** What fitting came to. Known once the picture is drawn. */
  fit?: FitOutcome | undefined;
  /** The scale that the app's window reports. */
  windowScale: number;
  /** What the app asks the bundle for. */
  asked: Size;
  /** The device pixels that the scale calls for. */
  wanted: Size;
  /** The size at which the file is drawn, before any step. */
  drawn: Size;
  steps: readonly Step[];
  /** The device pixels that result. */
  size: Size;
  marks: Mark[];
  /** Equal keys mean equal pixels. */
  key: string;
}

export interface FailedRecipe {
  status: 'missing' | 'broken';
  request: ArtRequest;
  target: Target;
  /** What is wrong, naming the file. Only when broken. */
  error?: string;
  /** What an app draws in its place, if anything. Only when missing. */
  fallback?: Fallback | undefined;
}

export type Recipe = DrawnRecipe | FailedRecipe;

function markOf({ op, from, to }: Step): Mark | undefined {
  if (op === 'centre') return undefined;
  if (op === 'pad' || op === 'add-row') return 'padded';
  return to.width > from.width || to.height > from.height ? 'enlarged' : 'shrunk';
}

export function isCompositorStep(step: Step): boolean {
  return step.op === 'resample' && step.by === 'compositor';
}

export function writeRecipe(
  request: ArtRequest,
  target: Target,
  layer: LayerRef,
  display: Display,
): DrawnRecipe {
  const { shown, wanted, asked, windowScale } = display;
  const { path, name, format, choice, drawnByWx, fit, restyle } = shown.origin.source as Source;
  const marks = new Set(shown.steps.map(markOf));
  if (shown.width < wanted.width && shown.height < wanted.height) marks.add('undersized');
  return {
    status: 'drawn',
    request,
    target,
    layer,
    source: { path, name, format, choice, drawnByWx, fit, restyle },
    windowScale,
    asked,
    wanted,
    drawn: shown.steps[0]?.from ?? sizeOf(shown),
    steps: shown.steps,
    size: sizeOf(shown),
    marks: MARKS.filter((mark) => marks.has(mark)),
    key: pictureKey(shown) as string,
  };
}

/** Whether pixels were resampled on the way. The compositor's part is left out: no art avoids it. */
export function isBlurry({ steps }: DrawnRecipe): boolean {
  return steps.some(
    (step) => (step.op === 'rescale' || step.op === 'resample') && !isCompositorStep(step),
  );
}

function describeStep(step: Step): string {
  const verb = `${markOf(step) === 'enlarged' ? 'enlarged' : 'shrank'} it to ${formatSize(step.to)}`;
  switch (step.op) {
    case 'pad':
      return `padded it to ${formatSize(step.to)}`;
    case 'centre':
      return `centred it in ${formatSize(step.to)}`;
    case 'add-row':
      return 'added a blank row';
    case 'rescale':
      return verb;
    case 'resample':
      return step.by === 'artstack' ? `smoothly ${verb}` : `The ${step.by} then ${verb}.`;
    default:
      return unreachable(step);
  }
}

function explainMissing({ fallback, request, target }: FailedRecipe): string[] {
  if (!fallback)
    return [
      target.platform === 'gtk'
        ? 'An app draws nothing, unless the desktop’s icon theme has an icon of this name.'
        : 'wx has no art of its own for it, so an app draws nothing.',
    ];
  return [
    `An app falls back on ${describeFallback(fallback)}.`,
    ...(fallback.isOversized ? [explainOversize(fallback, request.scale)] : []),
    ...(fallback.source === 'gtk' && !request.size
      ? ['A theme that lacks this size gives its nearest.']
      : []),
    'Artstack does not have that art, and knows only its size.',
  ];
}

/** The recipe in plain words, a sentence at a time. */
export function explainRecipe(recipe: Recipe): string[] {
  if (recipe.status !== 'drawn')
    return recipe.error ? [recipe.error] : ['No layer has this ID.', ...explainMissing(recipe)];
  const { request, source, steps, asked, wanted, windowScale } = recipe;
  const isLater = (step: Step): boolean => step.op === 'resample' && step.by !== 'artstack';
  const drew =
    source.format === 'svg'
      ? [`drew it at ${formatSize(recipe.drawn)}${source.drawnByWx ? ' as wx does' : ''}`]
      : [];
  const done = [
    `took ${source.name}`,
    ...drew,
    ...steps.filter((step) => !isLater(step)).map(describeStep),
  ];
  const { label: port, asksForWholeScale } = PORT_RULES[recipe.target.platform];
  const sentences = [
    windowScale !== request.scale &&
      `At ${formatScale(request.scale)}, ${port} draws windows at ${formatScale(windowScale)}.`,
    `Asked for ${formatSize(asked)}.`,
    asksForWholeScale &&
      windowScale > 1 &&
      steps.some(({ op }) => op === 'rescale') &&
      `${port} always asks for the default size times the scale, whichever bitmaps there are.`,
    `${source.choice}; ${done.length > 1 ? `${done.slice(0, -1).join(', ')} and ${done.at(-1)}` : `${done[0]} as it is`}.`,
    source.restyle !== undefined && describeRestyle(source.restyle),
    recipe.fit !== undefined && describeFit(recipe.fit),
    ...steps.filter(isLater).map(describeStep),
    !sameSize(recipe.size, wanted) &&
      `${formatScale(request.scale)} calls for ${formatSize(wanted)}, but wx settles for ${formatSize(recipe.size)} rather than rescale.`,
    recipe.layer.kind === 'builtin' &&
      'This is Artstack’s art, not wx’s own fallback: an app shows it only if you export it.',
  ];
  return sentences.filter((sentence) => sentence !== false);
}
