// Finds the drawings of a theme whose layout is its own: saved in theme.json, or inferred now.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { inferLayout, type SvgEvidence } from '../../shared/layout/infer';
import type { Layout, LayoutReport, PassedOver } from '../../shared/layout/layout';
import { Pattern } from '../../shared/layout/pattern';
import { type ImageFile, placeFiles } from '../../shared/layout/place';
import { groupBy, sampleOf } from '../../shared/layout/reading';
import { BASELINE_FOLDER, type Drawing, formatOfPath } from '../../shared/theme/drawing';
import type { Work } from '../../shared/work';
import { cacheSlot } from '../cache/cache';
import { readThroughArchives } from '../files/archives';
import { hashOf } from '../files/hash';
import { lookWith, measureImages } from './measure';
import { isScreenshot } from './pass-over';
import { findSvgEvidence } from './svg-evidence';
import { type AppFiles, type WalkOptions, walkApp } from './walk';

const EXAMPLES = 3;

/** A folder under a layout. */
export interface LaidOut {
  layout: Layout;
  report: LayoutReport;
  files: AppFiles;
  drawings: Drawing[];
}

async function listImages(
  root: string,
  options: WalkOptions,
): Promise<{ files: AppFiles; images: ImageFile[] }> {
  const walked = await walkApp(root, options);
  // Approved pictures are Artstack's own, and have an index beside each.
  const indices = new Set(walked.others);
  const isApproved = (path: string): boolean =>
    path.startsWith(`${BASELINE_FOLDER}/`) && indices.has(path.replace(/\.png$/, '.json'));
  const all = await measureImages(
    root,
    walked.images.filter((path) => !isApproved(path)),
    options,
  );
  const isWanted = (path: string): boolean => options.include?.includes(path) ?? false;
  const shots = new Set(
    all.filter(({ path, sizes }) => !isWanted(path) && isScreenshot(path, sizes[0])),
  );
  const images = all.filter((image) => !shots.has(image));
  const passedOver = [
    ...walked.passedOver,
    ...[...shots].map(({ path }): PassedOver => ({ path, reason: 'screenshot' })),
  ];
  return { images, files: { ...walked, images: images.map(({ path }) => path), passedOver } };
}

function layOut(
  layout: Layout,
  files: AppFiles,
  images: readonly ImageFile[],
  isInferred: boolean,
): LaidOut {
  const placed = placeFiles(layout, images);
  const drawings = placed.drawings.map((drawing) =>
    files.archives.some((archive) => drawing.path.startsWith(`${archive}/`))
      ? { ...drawing, isReadOnly: true }
      : drawing,
  );
  const byGroup = groupBy(drawings, (drawing) => String(drawing.placed?.group));
  const groups = layout.groups.map(({ loader, patterns }, at) => {
    const own = byGroup.get(String(at)) ?? [];
    return {
      loader,
      icons: new Set(own.map(({ id }) => id)).size,
      patterns: patterns.map((pattern) => {
        const paths = own
          .filter((drawing) => drawing.placed?.pattern === pattern)
          .map(({ path }) => path);
        return { pattern, files: paths.length, examples: sampleOf(paths, EXAMPLES) };
      }),
    };
  });
  const unmatched = placed.unmatched.map(
    (path): PassedOver => ({
      path,
      reason: layout.files?.[path] === null ? 'excluded' : 'unmatched',
    }),
  );
  return {
    layout,
    files,
    drawings,
    report: { isInferred, groups, passedOver: [...files.passedOver, ...unmatched] },
  };
}

/** Reads a folder under a given layout. A folder that a pattern names is entered, even if it would be passed over. */
export async function readLayout(
  root: string,
  layout: Layout,
  options: WalkOptions = {},
): Promise<LaidOut> {
  const named = layout.groups.flatMap(({ patterns }) =>
    patterns.map((source) => new Pattern(source).root),
  );
  const include = [...(layout.include ?? []), ...named.filter(Boolean)];
  const { files, images } = await listImages(root, {
    ...options,
    include,
    exclude: layout.exclude,
  });
  return layOut(layout, files, images, false);
}

/** A layout that took no look at a picture follows from names and sizes alone, and is kept under those. */
async function inferFrom(
  root: string,
  images: readonly ImageFile[],
  evidence: SvgEvidence,
  work: Work,
): Promise<Layout> {
  const { kept, keep } = await cacheSlot<Layout>([
    'layout',
    hashOf(JSON.stringify([images, evidence])),
  ]);
  if (kept) return kept.value;
  let hasLooked = false;
  const read = (path: string): Promise<Uint8Array> => {
    hasLooked = true;
    return readThroughArchives(join(root, path));
  };
  const layout = await inferLayout(images, lookWith(read, work), evidence);
  if (!hasLooked) keep(layout);
  return layout;
}

/** Reads a folder under the layout that its files suggest. While the same files are there, an `earlier` one stands. */
export async function inferFolder(
  root: string,
  options: WalkOptions = {},
  earlier?: LaidOut,
): Promise<LaidOut> {
  const { files, images } = await listImages(root, options);
  if (earlier?.report.isInferred && isDeepStrictEqual(earlier.files.images, files.images))
    return layOut(earlier.layout, files, images, true);
  const work: Work = options;
  const hasSvgs = files.images.some((path) => formatOfPath(path) === 'svg');
  const evidence = await findSvgEvidence(root, hasSvgs ? files.others : [], work);
  const inferred = await inferFrom(root, images, evidence, work);
  const { include, exclude } = options;
  const layout = {
    ...inferred,
    ...(include?.length && { include: [...include] }),
    ...(exclude?.length && { exclude: [...exclude] }),
  };
  return layOut(layout, files, images, true);
}
