// The names of the pictures that an app has beside its icons. Asking for one of them is no fault.

import { join } from 'node:path';
import type { Problem } from '../../shared/errors';
import { Lru, remember } from '../../shared/lru';
import { compareProblems } from '../../shared/problems';
import { stemOf } from '../../shared/uses/catalogue';
import { IMAGE_SYMBOL } from '../../shared/uses/names';
import { mapWork, type Work } from '../../shared/work';
import type { LaidOut } from '../apps/read-layout';
import { isArchiveName, openArchive } from '../files/archives';
import { entryAt, listFolder } from '../files/probe';
import { problemOf } from './read-sources';

const PICTURE =
  /\.(png|svgz?|xpm|ico|bmp|gif|jpe?g|cur|ani|icns|tiff?|webp|tga|pcx|p[bgnp]m|xbm|iff)(\.(gz|in|[ch](pp)?))?$/i;

interface Listing {
  files: string[];
  folders: string[];
}

const listings: Lru<string, Promise<Listing>> = new Lru(50_000);

/** What is in a folder or a zip that was passed over. Links are not followed. */
async function list(path: string): Promise<Listing> {
  const stats = await entryAt(path);
  if (stats?.isFile() && isArchiveName(path))
    return { files: [...((await openArchive(path))?.keys() ?? [])], folders: [] };
  if (!stats?.isDirectory()) return { files: [], folders: [] };
  return remember(listings, `${path} ${stats.ctimeMs}`, async () => {
    const entries = await listFolder(path);
    return {
      files: entries.map(({ name }) => name).filter((name) => pictureName(name)),
      folders: entries
        .filter((entry) => entry.isDirectory() && entry.name !== '.git')
        .map(({ name }) => join(path, name)),
    };
  });
}

/** `logo` for `logo.jpg`, and for `logo_png.c`, which is compiled from a picture. */
function pictureName(path: string): string | undefined {
  if (PICTURE.test(path)) return stemOf(path.replace(PICTURE, '.png'));
  const stem = /\.[ch](pp)?$/.test(path) ? stemOf(path) : '';
  return IMAGE_SYMBOL.test(stem) ? stem.replace(IMAGE_SYMBOL, '') : undefined;
}

/** The names are in lower case. */
export async function findOtherNames(
  root: string,
  { files, report }: LaidOut,
  work: Work,
): Promise<{ names: Set<string>; problems: Problem[] }> {
  const [names, problems] = [new Set<string>(), [] as Problem[]];
  const add = (paths: readonly string[]): void => {
    for (const name of paths.map(pictureName)) if (name) names.add(name.toLowerCase());
  };
  const passed = report.passedOver.map(({ path }) => path);
  add([...files.others, ...passed]);
  const options = { ...work, label: 'Looking in what was passed over' };
  for (let paths = passed.map((path) => join(root, path)); paths.length > 0; ) {
    const below = await mapWork(paths, options, (path) =>
      list(path).then(
        (listing) => {
          add(listing.files);
          return listing.folders;
        },
        (error: unknown) => {
          problems.push(problemOf(path, error));
          return [];
        },
      ),
    );
    paths = below.flat();
  }
  return { names, problems: problems.sort(compareProblems) };
}
