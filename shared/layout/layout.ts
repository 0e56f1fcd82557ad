import * as z from 'zod/mini';
import { MAX_SCALE, MIN_SCALE } from '../wx/request';
import { patternFault } from './pattern';

/** How an app turns its files into pixels. */
export const LOADERS = ['svg', 'bitmaps', 'sources', 'pack'] as const;
export type Loader = (typeof LOADERS)[number];

export const LOADER_LABELS: Record<Loader, { label: string; description: string }> = {
  svg: {
    label: 'wx reads the SVGs',
    description:
      'wx draws each SVG itself, mistakes included. Bitmaps serve icons that have no SVG.',
  },
  bitmaps: {
    label: 'wx bundles the bitmaps',
    description: 'wx picks among an icon’s bitmaps. It draws an SVG only if the icon has none.',
  },
  sources: {
    label: 'SVGs are only sources',
    description: 'The app ships bitmaps that were made from the SVGs. wx never reads an SVG.',
  },
  pack: {
    label: 'An Artstack pack',
    description: 'The app uses a pack that Artstack exports from these files.',
  },
};

const text = z.string().check(z.minLength(1), z.maxLength(4096));

export const patternSchema = text.check(
  z.superRefine((source, context) => {
    const message = patternFault(source);
    if (message) context.addIssue({ code: 'custom', message, input: source });
  }),
);

/** Files that a group's patterns give one name are one icon. */
const groupSchema = z.looseObject({
  patterns: z.array(patternSchema).check(z.minLength(1), z.maxLength(64)),
  loader: z.enum(LOADERS),
});

/** What to take a file for, in place of what its pattern says. */
const exceptionSchema = z.looseObject({
  id: text,
  size: z.optional(z.int().check(z.gte(1), z.lte(9999))),
  scale: z.optional(z.number().check(z.gte(MIN_SCALE), z.lte(MAX_SCALE))),
  dark: z.optional(z.boolean()),
});

export const layoutSchema = z.looseObject({
  groups: z.array(groupSchema).check(z.maxLength(4096)),
  /** By path. `null` leaves a file out. */
  files: z.optional(z.record(text, z.nullable(exceptionSchema))),
  /** Folders and files to read though they would be passed over, and the reverse. */
  include: z.optional(z.array(text)),
  exclude: z.optional(z.array(text)),
});

/** Where a theme's drawings are, when they are not in `art/`. */
export type Layout = z.output<typeof layoutSchema>;
export type LayoutGroup = z.output<typeof groupSchema>;
export type FileException = z.output<typeof exceptionSchema>;

export const PASS_REASONS = {
  ignored: 'ignored by git',
  build: 'build output',
  vendored: 'other people’s code',
  screenshot: 'screenshots',
  link: 'links that lead out of the folder',
  excluded: 'left out by the layout',
  unmatched: 'no pattern matches',
} as const;

/** A folder or an image that is not read, and why. */
export interface PassedOver {
  path: string;
  reason: keyof typeof PASS_REASONS;
}

/** What one pattern matches, for people to judge it by. */
export interface PatternSummary {
  pattern: string;
  files: number;
  examples: string[];
}

/** A layout as it applies to a folder now. */
export interface LayoutReport {
  /** Whether it was worked out from the files, and is saved nowhere. */
  isInferred: boolean;
  groups: { loader: Loader; icons: number; patterns: PatternSummary[] }[];
  passedOver: PassedOver[];
}
