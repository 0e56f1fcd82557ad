export const BUNDLED_NAMES = ['lucide', 'tabler', 'material-symbols', 'fluent'] as const;
export type BundledName = (typeof BUNDLED_NAMES)[number];

export interface BundledSet {
  /** Also its name in a theme's `sources`. */
  title: string;
  shortTitle: string;
  license: string;
  /** How it is drawn, in a few words. */
  manner: string;
}

/** The icon sets that ship with Artstack. */
export const BUNDLED_SETS: Record<BundledName, BundledSet> = {
  lucide: { title: 'Lucide', shortTitle: 'Lucide', license: 'ISC', manner: 'Round strokes' },
  tabler: {
    title: 'Tabler Icons',
    shortTitle: 'Tabler',
    license: 'MIT',
    manner: 'Compact strokes',
  },
  'material-symbols': {
    title: 'Material Symbols',
    shortTitle: 'Material',
    license: 'Apache-2.0',
    manner: 'Square',
  },
  fluent: {
    title: 'Fluent UI System Icons',
    shortTitle: 'Fluent',
    license: 'MIT',
    manner: 'Drawn per size',
  },
};

export function isBundledName(name: string): name is BundledName {
  return Object.hasOwn(BUNDLED_SETS, name);
}

const SET_MARK = 'set:';

/**
 * Wherever an icon theme is named by its name or folder, a set is named like this: `set:lucide`, or
 * `set:` and the path of an Iconify JSON file.
 */
export function setSource(nameOrPath: string): string {
  return SET_MARK + nameOrPath;
}

/** The name or path of the set that a source names. Undefined for an icon theme. */
export function setOfSource(source: string): string | undefined {
  return source.startsWith(SET_MARK) ? source.slice(SET_MARK.length) : undefined;
}

/** The bundled sets that a theme has art from, the one that it started from first. */
export function setsOfTheme(sources: readonly { name: string }[]): BundledName[] {
  return sources.flatMap(({ name }) =>
    BUNDLED_NAMES.filter((set) => BUNDLED_SETS[set].title === name),
  );
}
