// Writes icons under the names that an app's own code expects, in place of its SVG-to-PNG script.

import { ArtstackError } from '../../shared/errors';
import { USUAL_PATTERN } from '../../shared/export/options';
import { type PathFacts, Pattern } from '../../shared/layout/pattern';
import { countOf } from '../../shared/text';
import type { Drawing } from '../../shared/theme/drawing';
import { foldName, isWindowsDevice } from '../../shared/theme/file-names';
import type { Picture } from '../../shared/wx/picture';
import type { Appearance } from '../../shared/wx/request';
import { type Size, scaleSize } from '../../shared/wx/size';
import { drawingsFor } from '../providers/theme-provider';
import type { Theme } from '../storage/theme';
import { type ExportContext, type ExportFormat, keyOfAll, type PlannedFile } from './format';
import { portableName } from './names';

/** The two that wx's FromFiles reads. */
const USUAL_SCALES: readonly number[] = [1, 2];

/** One file of an icon, on each appearance. */
interface Slot extends Pick<PathFacts, 'size' | 'scale'> {
  /** In DIPs. */
  box: Size;
}

/** A bitmap that an app's build makes from an SVG. */
function isDerived(drawing: Drawing, all: readonly Drawing[]): boolean {
  const isMade = drawing.placed?.loader === 'sources' || drawing.placed?.loader === 'svg';
  return (
    isMade &&
    drawing.format !== 'svg' &&
    all.some(({ format, dark }) => format === 'svg' && dark === drawing.dark)
  );
}

/** The theme without such bitmaps: this export makes them anew, and may replace them. */
export function withoutDerived(theme: Theme): Theme {
  return {
    ...theme,
    drawings: new Map(
      [...theme.drawings].map(([id, own]) => [
        id,
        own.filter((drawing) => !isDerived(drawing, own)),
      ]),
    ),
  };
}

/** An app knows an icon by its name, so that is kept unless no disk could hold it. */
function safeName(name: string): string {
  const isUnsafe = (part: string): boolean =>
    /^\.*$|[\p{Cc}\\:*?"<>|]|[. ]$/u.test(part) || isWindowsDevice(part);
  return name
    .split('/')
    .map((part) => (isUnsafe(part) ? portableName(part) : part))
    .join('/');
}

/** Where an icon has bitmaps already, those are the ones to write. Otherwise it has the sizes that it is drawn for. */
function slotsOf(
  context: ExportContext,
  pattern: Pattern,
  own: Size,
  drawings: readonly Drawing[],
): Slot[] {
  const { sizes, scales } = context.options;
  const atHeight = (height: number): Size => ({
    width: Math.max(1, Math.round((own.width * height) / own.height)),
    height,
  });
  const shipped = drawings.flatMap(({ path, format, placed, scale = 1 }): Slot[] => {
    const [pixels] = placed && format !== 'svg' ? placed.sizes : [];
    const isNamed = placed && new Pattern(placed.pattern).match(path)?.size !== undefined;
    const box = pixels && scaleSize(pixels, 1 / scale);
    return box ? [{ box, size: isNamed ? box.height : undefined, scale }] : [];
  });
  const drawn = drawings.flatMap(({ size }) => (size && own.width === own.height ? size : []));
  const listed = sizes?.length ? sizes.map(atHeight) : [own, ...drawn.map(atHeight)];
  const slots =
    shipped.length > 0 && !sizes?.length
      ? shipped
      : listed.map((box) => ({
          box,
          size: sizes?.length || box.width === box.height ? box.height : undefined,
        }));
  const wanted = scales?.length ? scales : pattern.has('scale') ? USUAL_SCALES : [1];
  return slots.flatMap(({ box, size, scale: made = 1 }: Slot) =>
    [...new Set([...wanted, ...(pattern.has('scale') ? [made] : [])])].map((scale) => {
      // With no place for the scale, a size in a name is in pixels.
      const named =
        pattern.needs('size') || (scale !== 1 && !pattern.has('scale')) ? box.height : size;
      return {
        box,
        scale,
        size: named && (pattern.has('scale') ? named : Math.round(named * scale)),
      };
    }),
  );
}

function patternOf({ options }: ExportContext): Pattern {
  const pattern = new Pattern(options.pattern ?? USUAL_PATTERN);
  if (pattern.extension !== 'png')
    throw new ArtstackError('usage', `The pattern ${pattern.source} must end in .png.`);
  if ((options.sizes?.length ?? 0) > 1 && !pattern.has('size'))
    throw new ArtstackError(
      'usage',
      `The pattern ${pattern.source} needs {size} to tell several sizes apart.`,
    );
  if ((options.scales?.length ?? 0) > 1 && !pattern.has('size') && !pattern.has('scale'))
    throw new ArtstackError(
      'usage',
      `The pattern ${pattern.source} needs {scale} or {size} to tell several scales apart.`,
    );
  return pattern;
}

export const filesFormat: ExportFormat = async (context) => {
  const pattern = patternOf(context);
  const { client, resolver, theme } = context;
  let darkLeftOut = 0;
  const respelt = new Set<string>();
  const groups = await context.eachId('Listing icons', async (id) => {
    const drawings = drawingsFor(theme, id);
    const found = await context.guarded(id, () =>
      resolver.bundle({ id, client, appearance: 'light' }),
    );
    if (!found) return [];
    const slots = slotsOf(context, pattern, found.bundle.getDefaultSize(), drawings);
    const picturesOn = (appearance: Appearance): Promise<(Picture | null)[]> =>
      Promise.all(slots.map(({ box, scale = 1 }) => context.atScale(id, box, scale, appearance)));
    const [light, dark] = [await picturesOn('light'), await picturesOn('dark')];
    const hasDark = drawings.some((drawing) => drawing.dark) || keyOfAll(light) !== keyOfAll(dark);
    if (hasDark && !pattern.tellsAppearance) darkLeftOut++;

    const { name = id, folder = '' } =
      pattern.has('folder') || pattern.has('theme') ? (drawings[0]?.placed ?? {}) : {};
    const files = new Map<string, PlannedFile>();
    for (const pictures of hasDark && pattern.tellsAppearance ? [light, dark] : [light]) {
      for (const [at, picture] of pictures.entries()) {
        const path = pattern.fill({
          ...slots[at],
          name: safeName(name),
          folder: folder || (pattern.has('theme') ? 'default' : ''),
          dark: pictures === dark,
        });
        if (picture && !files.has(path)) files.set(path, context.pngFile(id, path, picture));
      }
    }
    if (safeName(name) !== name) respelt.add(name);
    return [...files.values()];
  });
  for (const name of [...respelt].sort())
    context.warnings.push(
      `${JSON.stringify(name)} is no name for a file, so it is written as ${safeName(name)}`,
    );

  const owners = new Map<string, number>();
  for (const [at, { path }] of groups.flatMap((files, index) =>
    files.map((file) => [index, file] as const),
  )) {
    const rival = owners.get(foldName(path));
    if (rival !== undefined)
      throw new ArtstackError(
        'usage',
        `${context.ids[rival]} and ${context.ids[at]} would both be written as ${path}. Change the pattern, or rename one.`,
      );
    owners.set(foldName(path), at);
  }
  if (darkLeftOut > 0)
    context.warnings.push(
      `The dark art of ${countOf(darkLeftOut, 'icon')} is left out. Add {dark:_dark} or {appearance} to the pattern to have it.`,
    );
  return groups;
};
