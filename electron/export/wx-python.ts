import { asciiWords, className, pythonString } from '../../shared/export/literals';
import { loaderSource } from '../packs/loaders';
import { drawPack } from '../packs/make-pack';
import { planPack } from '../packs/plan-pack';
import type { ExportFormat } from './format';
import { constantNames } from './wx-pack';

export const wxPythonFormat: ExportFormat = async (context) => {
  const name = className(context.name);
  const module = `${asciiWords(name.replace(/(?<=[a-z])(?=[A-Z])/g, ' '))
    .join('_')
    .toLowerCase()}_art_provider`;
  const plan = await planPack(context);
  const make = async (): Promise<Uint8Array> => {
    const zip = Buffer.from(await drawPack(context, plan));
    return loaderSource('embedded', 'py', {
      module,
      provider: `${name}ArtProvider`,
      constants: constantNames(context)
        .map(([id, constant]) => `${constant} = ${pythonString(id)}\n`)
        .join(''),
      // Of the encodings in text, Python decodes only this one at once.
      rows: zip.toString('base64').replace(/.{1,1000}/g, '$&\n'),
    });
  };
  return [[{ path: `${module}.py`, make }]];
};
