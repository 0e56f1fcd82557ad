import { type ExportFormat, lightAndDark, type PlannedFile } from './format';

/** `24x24/NAME.png` for each scale, or `NAME.png` and `NAME@2x.png`, the two that wx's FromFiles reads. */
export const pngFormat: ExportFormat = (context) => {
  const names = context.fileNames();
  const isPaired = context.options.layout === '2x';
  const scales = isPaired ? [1, 2] : context.scales;
  return context.eachId('Listing icons', async (id) => {
    const files = new Map<string, PlannedFile>();
    const sets = await lightAndDark((appearance) =>
      scales.map((scale) => context.shown({ id, client: context.client, scale, appearance })),
    );
    for (const { prefix, pictures } of sets) {
      for (const [at, picture] of pictures.entries()) {
        if (!picture) continue;
        const name = isPaired
          ? `${names.get(id)}${at === 0 ? '' : '@2x'}`
          : `${picture.width}x${picture.height}/${names.get(id)}`;
        const path = `${prefix}${name}.png`;
        if (!files.has(path)) files.set(path, context.pngFile(id, path, picture));
      }
    }
    return [...files.values()];
  });
};
