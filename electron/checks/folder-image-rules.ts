// Rules about what is inside a freedesktop theme's images.
import { join } from 'node:path';
import type { Finding } from '../../shared/checks/finding';
import { ArtstackError } from '../../shared/errors';
import { countOf } from '../../shared/text';
import { mapWork, type Work } from '../../shared/work';
import type { Size } from '../../shared/wx/size';
import { readLimited } from '../files/read';
import { isSymbolicName } from '../freedesktop/icon-theme';
import type { IconDirectory, IndexTheme } from '../freedesktop/index-theme';
import { artFileOf } from '../pictures/art-file';
import type { OpenedIcon } from '../raster/open-as-gtk';
import { runRasterJob } from '../raster/pool';
import { findingFor } from './folder-file-rules';
import { pathsIn, type WalkedFolder } from './folder-walk';
import { notChecked } from './not-checked';
import { describeSymbolic, symbolicFaults } from './symbolic-faults';

type Fault = Pick<Finding, 'rule' | 'severity' | 'message'>;

interface Opened {
  size?: Size | undefined;
  faults: Fault[];
}

interface Image {
  file: string;
  folder: string;
  /** The file that is read: a link's target is opened once for all its names. */
  real: string;
  isLink: boolean;
}

async function open(path: string, isSymbolic: boolean): Promise<Opened> {
  const faults: Fault[] = [];
  let seen: OpenedIcon = {};
  let isOpening = false;
  try {
    const bytes = await readLimited(path);
    isOpening = true;
    seen = await runRasterJob('openAsGtk', bytes);
    isOpening = false;
    if (seen.hasText) {
      const message = 'It has text, which each machine draws in whatever font it has.';
      faults.push({ rule: 'svg-text', severity: 'info', message });
    }
    const file = isSymbolic ? artFileOf(path, bytes) : undefined;
    const symbolic = file?.format === 'svg' ? await symbolicFaults(file) : [];
    if (symbolic.length > 0)
      faults.push({
        rule: 'symbolic-stroke',
        severity: 'warning',
        message: describeSymbolic(symbolic),
      });
  } catch (error) {
    if (!(error instanceof ArtstackError)) throw error;
    const cause = error.message.replace(`${path}: `, '');
    // Artstack's limits are not GTK's.
    faults.push(
      isOpening && error.code !== 'limit'
        ? {
            rule: 'broken-file',
            severity: 'error',
            message: `It cannot be read as an image: ${cause}.`,
          }
        : notChecked(undefined, cause),
    );
  }
  return { size: seen.size, faults };
}

function fits(
  { width, height }: Size,
  { path, size, scale, minSize, maxSize }: IconDirectory,
): boolean {
  const longer = Math.max(width, height);
  const isFrames = /animations?/.test(path) && width % size === 0 && height % size === 0;
  return isFrames || (longer >= minSize * scale && longer <= maxSize * scale);
}

function sizeFindings(images: readonly (Image & Opened)[], index: IndexTheme): Finding[] {
  const pngs = images.filter(({ file }) => file.endsWith('.png'));
  return [...new Set(pngs.map(({ folder }) => folder))].flatMap((folder) => {
    const directory = index.directories.find(
      ({ path, type }) => path === folder && type !== 'Scalable',
    );
    if (!directory) return [];
    const here = pngs.filter(
      (image) => image.folder === folder && image.size && !fits(image.size, directory),
    );
    const example = `${here[0]?.size?.width}×${here[0]?.size?.height}`;
    const others =
      here.length > 1
        ? `, and ${countOf(here.length - 1, 'other')} there ${here.length > 2 ? 'are' : 'is'} also off`
        : '';
    const message = `${directory.path} is for ${directory.size * directory.scale} px, but this image is ${example}${others}. It is drawn at the wrong size or rescaled.`;
    return findingFor(
      here.map(({ file }) => file),
      { rule: 'wrong-size', severity: 'warning', message },
    );
  });
}

/** Files with the very same fault are one finding, real files before links. */
function faultFindings(images: readonly (Image & Opened)[]): Finding[] {
  const groups = new Map<string, { fault: Fault; files: string[] }>();
  for (const { file, faults } of images.toSorted((a, b) => Number(a.isLink) - Number(b.isLink))) {
    for (const fault of faults) {
      const group = groups.get(fault.message) ?? { fault, files: [] };
      groups.set(fault.message, group);
      group.files.push(file);
    }
  }
  return [...groups.values()].flatMap(({ fault, files }) => findingFor(files, fault));
}

/** Opens every image in `folders`. `realRoot` is the theme's folder with its links resolved. */
export async function imageFindings(
  realRoot: string,
  folders: readonly WalkedFolder[],
  index: IndexTheme,
  work: Work,
): Promise<Finding[]> {
  const images = folders.flatMap((folder) =>
    pathsIn(folder, folder.images).map((file, at): Image => {
      const target = folder.targets.get(folder.images[at] as string);
      const real = target ?? join(realRoot, file);
      return { file, folder: folder.path, real, isLink: target !== undefined };
    }),
  );
  // It is the name that makes an icon symbolic, and one file can have both kinds of name.
  const isSymbolic = ({ file }: Image): boolean => isSymbolicName(file.replace(/\.svg$/, ''));
  const keyOf = (image: Image): string => `${isSymbolic(image)} ${image.real}`;
  const opened = new Map(
    await mapWork(
      [...new Map(images.map((image) => [keyOf(image), image]))],
      { ...work, label: 'Opening images', concurrency: 16 },
      async ([key, image]) => [key, await open(image.real, isSymbolic(image))] as const,
    ),
  );
  const seen = images.map((image) => ({ ...image, ...(opened.get(keyOf(image)) as Opened) }));
  return [...faultFindings(seen), ...sizeFindings(seen, index)];
}
