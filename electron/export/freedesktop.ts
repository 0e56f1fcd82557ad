import { findStandardId } from '../../shared/import/guess';
import { foldName } from '../../shared/theme/file-names';
import { type ArtId, gtkIconName, isStandardId } from '../../shared/wx/ids';
import { APPEARANCES, type Appearance } from '../../shared/wx/request';
import { square } from '../../shared/wx/size';
import { escapeValue } from '../freedesktop/key-file';
import { themeIconName } from '../freedesktop/stock';
import {
  type ExportContext,
  type ExportFormat,
  keyOfAll,
  type PlannedFile,
  textFile,
} from './format';
import { portableName } from './names';

const USUAL_SIZES: readonly number[] = [16, 22, 24, 32, 48, 64];
const SCALABLE = 'scalable/actions';
/** The size whose drawing stands for all the others in the scalable folder. */
const SCALABLE_SIDE = 240;

interface Directory {
  path: string;
  size: number;
  scale: number;
}

/** Desktops know whole scales only. */
function directoriesFor({ theme, scales }: ExportContext): Directory[] {
  const sizes = [...new Set([...USUAL_SIZES, ...Object.values(theme.document.sizeHints)])].sort(
    (a, b) => a - b,
  );
  return [...new Set([1, 2, ...scales.map(Math.ceil)])].flatMap((scale) =>
    sizes.map((size) => ({
      path: `${size}x${size}${scale > 1 ? `@${scale}` : ''}/actions`,
      size,
      scale,
    })),
  );
}

function writeIndex(title: string, inherits: string, directories: readonly Directory[]): string {
  const paths = (scaled: boolean): string[] =>
    directories.filter(({ scale }) => scale > 1 === scaled).map(({ path }) => path);
  return [
    `[Icon Theme]\nName=${escapeValue(title)}\nComment=Made with Artstack\nInherits=${inherits}`,
    // The specification takes the first directory that fits, and the scalable one fits every size.
    `Directories=${[...paths(false), SCALABLE]}\nScaledDirectories=${paths(true)}\n`,
    ...directories.map(
      ({ path, size, scale }) =>
        `[${path}]\nContext=Actions\nSize=${size}\nScale=${scale}\nType=Fixed\n`,
    ),
    `[${SCALABLE}]\nContext=Actions\nSize=16\nMinSize=8\nMaxSize=2048\nType=Scalable\n`,
  ].join('\n');
}

/** The icon names of each ID. Where two IDs have one standard name, the ID that it most means keeps it. */
async function iconNames(context: ExportContext): Promise<Map<ArtId, string[]>> {
  const own = context.fileNames();
  const holders = new Map<string, ArtId>();
  const names = new Map<ArtId, string[]>();
  const claimsFirst = (id: ArtId): number =>
    !isStandardId(id) ? 2 : Number(findStandardId(themeIconName(id)) !== id);
  const lookOf = async (id: ArtId): Promise<string> =>
    keyOfAll([await context.atPixels(id, 24, 'light')]);
  for (const id of context.ids.toSorted((a, b) => claimsFirst(a) - claimsFirst(b))) {
    const wanted = isStandardId(id)
      ? [...new Set([themeIconName(id), gtkIconName(id)])]
      : [own.get(id) as string];
    const rival = holders.get(foldName(wanted[0] as string));
    const given = rival === undefined ? wanted : [isStandardId(id) ? id : `${wanted[0]}-custom`];
    for (const name of given) holders.set(foldName(name), id);
    names.set(id, given);
    if (rival !== undefined && (await lookOf(id)) !== (await lookOf(rival))) {
      context.warnings.push(
        `${id} and ${rival} are both "${wanted[0]}" on a desktop, which will show ${rival}; ${id} is written as ${given[0]}`,
      );
    }
  }
  return names;
}

/** `NAME/` and `NAME-Dark/`. Aliases are copies, since links do not survive every zip tool and disk. */
export const freedesktopFormat: ExportFormat = async (context) => {
  const base = portableName(context.name);
  const folders: Record<Appearance, string> = { light: base, dark: `${base}-Dark` };
  const directories = directoriesFor(context);
  const names = await iconNames(context);

  const icons = await context.eachId('Listing icons', async (id) => {
    const files: PlannedFile[] = [];
    for (const appearance of APPEARANCES) {
      const paths = (directory: string, extension: string): string[] =>
        (names.get(id) ?? []).map(
          (name) => `${folders[appearance]}/${directory}/${name}.${extension}`,
        );
      for (const { path, size, scale } of directories) {
        const picture = await context.atScale(id, square(size), scale, appearance);
        if (picture)
          files.push(...paths(path, 'png').map((file) => context.pngFile(id, file, picture)));
      }
      const large = await context.atPixels(id, SCALABLE_SIDE, appearance);
      if (large?.origin.source?.format !== 'svg') continue;
      const make = async (): Promise<Uint8Array | null> => {
        const svg = await context.repairedSvg(id, large);
        return svg === null ? null : Buffer.from(svg);
      };
      files.push(...paths(SCALABLE, 'svg').map((path) => ({ path, key: keyOfAll([large]), make })));
    }
    return files;
  });
  return [
    ...icons,
    [
      textFile(`${folders.light}/index.theme`, writeIndex(context.name, 'hicolor', directories)),
      textFile(
        `${folders.dark}/index.theme`,
        writeIndex(`${context.name} Dark`, `${base},hicolor`, directories),
      ),
    ],
  ];
};
