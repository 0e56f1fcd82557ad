import { cssEscape } from '../../shared/export/literals';
import { writeJson } from '../../shared/json';
import { packSheet } from '../../shared/pixels/shelf';
import type { Box } from '../../shared/svg/geometry';
import type { Bitmap } from '../../shared/wx/bitmap';
import type { ArtId } from '../../shared/wx/ids';
import type { Picture } from '../../shared/wx/picture';
import { APPEARANCES, type Appearance } from '../../shared/wx/request';
import type { Size } from '../../shared/wx/size';
import { encodePng } from '../formats/png';
import { type ExportContext, type ExportFormat, samePictures } from './format';
import { portableName } from './names';

interface SheetPlan {
  file: string;
  scale: number;
  appearance: Appearance;
  pictures: (Picture | null)[];
}

interface Sheet extends Omit<SheetPlan, 'pictures'>, Size {
  icons: [ArtId, Box][];
  png: Uint8Array;
}

/** Keeps a browser from blending in the neighbouring icon when it scales a sheet. */
const GAP = 2;

async function drawSheets(context: ExportContext, plans: readonly SheetPlan[]): Promise<Sheet[]> {
  const indices = new Map(context.ids.map((id, at) => [id, at]));
  const sheets: Sheet[] = [];
  for (const { pictures, ...plan } of plans) {
    const drawn = await context.eachId(
      `Drawing ${plan.file}`,
      async (id): Promise<[ArtId, Bitmap][]> => {
        const picture = pictures[indices.get(id) as number];
        const bitmap = picture && (await context.pixels(id, picture));
        return bitmap ? [[id, bitmap]] : [];
      },
    );
    const { sheet, boxes } = packSheet(
      drawn.flat().map(([, bitmap]) => bitmap),
      GAP,
    );
    const icons = drawn.flat().map(([id], at): [ArtId, Box] => [id, boxes[at] as Box]);
    sheets.push({
      ...plan,
      width: sheet.width,
      height: sheet.height,
      icons,
      png: encodePng(sheet),
    });
  }
  return sheets;
}

/** Each sheet's rules apply above the scale before it; later rules win. */
function writeCss(
  base: string,
  sheets: readonly Sheet[],
  names: ReadonlyMap<ArtId, string>,
): string {
  const blocks = sheets.map(({ file, scale, appearance, width, height, icons }, at) => {
    const px = (pixels: number): string => `${Number((pixels / scale).toFixed(4))}px`;
    const before = sheets[at - 1];
    const conditions = [
      ...(appearance === 'dark' ? ['(prefers-color-scheme: dark)'] : []),
      ...(before?.appearance === appearance
        ? [`(min-resolution: ${(before.scale + 0.01).toFixed(2)}dppx)`]
        : []),
    ];
    const selector = `.${/^\d/.test(base) ? '_' : ''}${cssEscape(base)}`;
    const rules = [
      `${selector} { display: inline-block; background-image: url("${file}"); background-size: ${px(width)} ${px(height)}; }`,
      ...icons.map(
        ([id, box]) =>
          `${selector}-${cssEscape(names.get(id) ?? '')} { width: ${px(box.width)}; height: ${px(box.height)}; background-position: ${px(-box.x)} ${px(-box.y)}; }`,
      ),
    ];
    return conditions.length > 0
      ? `@media ${conditions.join(' and ')} {\n  ${rules.join('\n  ')}\n}`
      : rules.join('\n');
  });
  return `${blocks.join('\n\n')}\n`;
}

export const spriteFormat: ExportFormat = async (context) => {
  const base = portableName(context.name);
  const names = context.fileNames();
  const plans: SheetPlan[] = [];
  for (const appearance of APPEARANCES) {
    for (const scale of context.scales) {
      const pictures = await context.eachId('Listing icons', (id) =>
        context.shown({ id, client: context.client, scale, appearance }),
      );
      plans.push({
        file: `${base}${appearance === 'dark' ? '-dark' : ''}@${scale}x.png`,
        scale,
        appearance,
        pictures,
      });
    }
  }
  const [light, dark] = [plans.slice(0, context.scales.length), plans.slice(context.scales.length)];
  const wanted = light.every(({ pictures }, at) => samePictures(pictures, dark[at]?.pictures ?? []))
    ? light
    : plans;

  let drawing: Promise<Sheet[]> | undefined;
  const sheets = (): Promise<Sheet[]> => (drawing ??= drawSheets(context, wanted));
  const describe = ({ png: _, icons, ...sheet }: Sheet): unknown => ({
    ...sheet,
    icons: Object.fromEntries(icons),
  });
  const classes = Object.fromEntries(
    context.ids.map((id) => [id, `${/^\d/.test(base) ? '_' : ''}${base}-${names.get(id)}`]),
  );
  return [
    [
      ...wanted.map(({ file }, at) => ({
        path: file,
        make: async () => (await sheets())[at]?.png ?? null,
      })),
      {
        path: `${base}.json`,
        make: async () =>
          Buffer.from(
            writeJson({ name: context.name, classes, sheets: (await sheets()).map(describe) }),
          ),
      },
      { path: `${base}.css`, make: async () => Buffer.from(writeCss(base, await sheets(), names)) },
    ],
  ];
};
