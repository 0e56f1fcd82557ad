// Works out a layout from a whole folder. A part of a path is believed only if the files bear it out.
import { formatOfPath } from '../theme/drawing';
import { gatherFamilies, type Member } from './families';
import { believeAppearances } from './infer-appearance';
import { believeScales, believeSizes } from './infer-sizes';
import type { Layout, Loader } from './layout';
import { findMarks } from './marks';
import type { ImageFile } from './place';
import { groupBy, type Look, type Reading, shareOf } from './reading';
import { writeLayout } from './write-patterns';

/** What an app's code says of SVGs. */
export interface SvgEvidence {
  /** It hands some to wx. */
  loads: boolean;
  /** Its build turns some into bitmaps. */
  converts: boolean;
}

/** Sets of files, within each of which a name is one icon. */
export async function understandFiles(
  files: readonly ImageFile[],
  look: Look,
): Promise<Member[][]> {
  const readings = files.map(
    (file): Reading => ({
      ...file,
      isVector: formatOfPath(file.path) === 'svg',
      marks: findMarks(file.path),
      dark: false,
    }),
  );
  believeScales(readings);
  believeSizes(readings);
  await believeAppearances(readings, look);
  return gatherFamilies(readings, look);
}

function loaderOf(family: readonly Member[], { loads, converts }: SvgEvidence): Loader {
  const icons = [...groupBy(family, ({ name }) => name).values()];
  const withSvg = icons.filter((icon) => icon.some(({ file }) => file.isVector));
  if (withSvg.length === 0) return 'bitmaps';
  // A desktop draws these, with a renderer of its own.
  const isForDesktop = family.some(({ file }) =>
    /(^|\/)(hicolor\/|scalable\/(apps|mimetypes)\/)/.test(file.path),
  );
  if (isForDesktop || (converts && !loads)) return 'sources';
  const haveBitmaps = shareOf(withSvg, (icon) => icon.some(({ file }) => !file.isVector)) >= 0.5;
  return haveBitmaps && (converts || !loads) ? 'sources' : 'svg';
}

export async function inferLayout(
  files: readonly ImageFile[],
  look: Look,
  evidence: SvgEvidence,
): Promise<Layout> {
  return writeLayout(await understandFiles(files, look), (family) => loaderOf(family, evidence));
}
