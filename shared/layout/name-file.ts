// Where a new drawing goes under a layout, and what the layout needs in order to read it back.
import { ArtstackError } from '../errors';
import { type Drawing, formatOfPath, type Placement, type Variant } from '../theme/drawing';
import { isContainedPath, isJunkName, isWindowsDevice } from '../theme/file-names';
import type { Layout } from './layout';
import { type PathFacts, Pattern } from './pattern';
import { claimsOf } from './place';

/** A path for a drawing, with how it is to be read. */
export interface NamedFile {
  path: string;
  facts: PathFacts;
  placed: Omit<Placement, 'sizes'>;
  /** The layout's pattern that `placed.pattern` is, or was made from. */
  base: string;
}

export interface Naming {
  layout: Layout;
  /** What the app calls the icon. */
  name: string;
  /** Drawings whose group, folder and habits it follows, the nearest first. */
  models: readonly Drawing[];
  /** Whether a bitmap may take the format that the app's own have. */
  isAnyBitmap: boolean;
  isTaken(path: string): boolean;
}

const isVector = (source: string): boolean => /\.svgz?$/i.test(source);
/** `close.png` is no pair with `close_light.png`, though other icons are `_dark` and `_light`. */
const lightMark = (source: string): string | undefined =>
  /\{light:[^}]*\}|\{appearance\}/.exec(source)?.[0];
const beforeExtension = (source: string, text: string): string =>
  source.replace(/\.[^./]*$/, (extension) => text + extension);

/** A pattern with more and more of wx's own conventions added, as far as a variant calls for. */
function extensionsOf(source: string, variant: Variant, darkToken: string): string[] {
  const pattern = new Pattern(source);
  const withDark =
    !variant.dark || pattern.tellsAppearance
      ? source
      : /\{id\}[^/]*$/.test(source)
        ? source.replace(/\{id\}(?=[^/]*$)/, (id) => id + darkToken)
        : beforeExtension(source, darkToken);
  return [
    withDark,
    ...(variant.scale && !pattern.has('scale') ? [beforeExtension(withDark, '{scale:@2x}')] : []),
    ...(variant.size && !pattern.has('size')
      ? [withDark.replace(/(\{scale[^/]*)?\.[^./]*$/, '_{size}$&')]
      : []),
  ];
}

/** The ways in which a pattern might say a variant's size and scale, most like the model's first. */
function measuresFor(
  pattern: Pattern,
  { size, scale }: Variant,
  model: Drawing,
): Pick<PathFacts, 'size' | 'scale'>[] {
  const isSaid = new Pattern(model.placed?.pattern ?? '').match(model.path)?.size !== undefined;
  const isLikeModel = size === model.size;
  const plain = !pattern.has('size') || (!pattern.needs('size') && isLikeModel && !isSaid);
  const ways = [...(plain ? [{ size: undefined, scale }] : []), { size, scale }];
  // wx goes by a bitmap's pixels, so an app's 32 px file serves as well as its 16 px at 200%.
  const byPixels = size && scale && model.placed?.loader !== 'pack';
  return byPixels ? [...ways, { size: Math.round(size * scale), scale: undefined }] : ways;
}

/** The path that the app's own patterns give; failing those, one in wx's conventions. */
export function nameFile(variant: Variant, naming: Naming): NamedFile {
  const { layout, name, models, isAnyBitmap, isTaken } = naming;
  const wantsVector = variant.format === 'svg';
  const akin = models.filter(({ format }) => (format === 'svg') === wantsVector);
  const model = akin[0] ?? (models[0] as Drawing);
  const { group, loader, folder, pattern: own } = model.placed as Placement;
  if (
    /[/<>"|?*\p{Cc}]/u.test(name) ||
    !isContainedPath(name) ||
    isJunkName(name) ||
    isWindowsDevice(name)
  )
    throw new ArtstackError('usage', `${JSON.stringify(name)} cannot be a file’s name.`);

  const sources = [
    ...new Set([
      ...akin.flatMap(({ placed }) => placed?.pattern ?? []),
      ...(layout.groups[group]?.patterns ?? []).filter(
        (one) =>
          isVector(one) === wantsVector && (akin.length === 0 || lightMark(one) === lightMark(own)),
      ),
    ]),
  ];
  const darkToken = /\{dark:[^}/]*\}(?!\/|\{light)/.exec(sources.join('\n'))?.[0] ?? '{dark:_dark}';
  const retyped = (sources[0] ?? own).replace(/\.[^./]*$/, `.${variant.format}`);
  const candidates = [
    ...sources.map((source) => ({ source, base: source })),
    ...sources.flatMap((base) =>
      extensionsOf(base, variant, darkToken).map((source) => ({ source, base })),
    ),
    ...extensionsOf(retyped, variant, darkToken).map((source) => ({ source, base: own })),
  ];
  const extension = isAnyBitmap && akin[0] ? model.path.split('.').at(-1) : variant.format;
  for (const { source, base } of candidates) {
    const pattern = new Pattern(source);
    for (const measures of measuresFor(pattern, variant, model)) {
      if (pattern.needs('size') && !measures.size) continue;
      const facts = { ...measures, name, dark: variant.dark, folder, extension };
      const path = pattern.fill(facts);
      const says =
        (!facts.dark || pattern.tellsAppearance) &&
        (!facts.scale || pattern.has('scale')) &&
        (!facts.size || pattern.has('size'));
      if (says && (isAnyBitmap || formatOfPath(path) === variant.format) && !isTaken(path))
        return { path, facts, base, placed: { name, group, loader, folder, pattern: source } };
    }
  }
  throw new ArtstackError(
    'usage',
    `Every name that the layout has for this drawing of ${name} is taken.`,
  );
}

function readerOf(layout: Layout): (path: string) => string {
  const claimOf = claimsOf(layout);
  return (path) => {
    const { name, size, scale, dark, group, folder } = claimOf(path) ?? {};
    return JSON.stringify([name, size, scale, dark, group, folder]);
  };
}

/** The layout with what it lacks to read new files rightly, and to read `existing` as before. */
export function layoutReading(
  start: Layout,
  files: readonly NamedFile[],
  existing: readonly string[],
): Layout {
  let layout = start;
  let read = readerOf(layout);
  for (const { path, facts, placed, base } of files) {
    const { name, size, scale, dark } = facts;
    const wanted = JSON.stringify([name, size, scale, dark, placed.group, placed.folder]);
    if (read(path) === wanted) continue;
    const withPattern = (isLast: boolean): Layout => ({
      ...layout,
      groups: layout.groups.map((group, at) => {
        const { patterns } = group;
        if (at !== placed.group || patterns.includes(placed.pattern)) return group;
        // The first pattern that matches reads a file, so the one that says more goes first.
        const place = isLast ? patterns.length : Math.max(0, patterns.indexOf(base));
        return { ...group, patterns: patterns.toSpliced(place, 0, placed.pattern) };
      }),
    });
    const exception = {
      id: name,
      ...(size && { size }),
      ...(scale && { scale }),
      ...(dark && { dark }),
    };
    const excepting = (from: Layout): Layout => ({
      ...from,
      files: { ...from.files, [path]: exception },
    });
    const pattern = new Pattern(placed.pattern);
    const touched = existing.filter((other) => other !== path && pattern.match(other));
    const next = [withPattern(false), excepting(layout), excepting(withPattern(true))].find(
      (candidate) => {
        const readAnew = readerOf(candidate);
        return (
          readAnew(path) === wanted && touched.every((other) => readAnew(other) === read(other))
        );
      },
    );
    if (!next)
      throw new ArtstackError(
        'usage',
        `${path}: the layout would take it for another icon’s. Add a pattern for it in Edit → Layout.`,
      );
    [layout, read] = [next, readerOf(next)];
  }
  return layout;
}
