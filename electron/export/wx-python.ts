import { asciiWords, className, pythonString } from '../../shared/export/literals';
import { groupBy } from '../../shared/layout/reading';
import type { ExportFormat } from './format';
import { constantNames, fromTemplate, type PackArt, planPack } from './wx-pack';

function writeArt({ design, images, rules }: PackArt): string {
  const imageRows = images.map(
    ({ width, height, png, svg }) => `(${width}, ${height}, ${png}, ${svg})`,
  );
  const ruleRows = rules.map(
    ({ logical, scale, width, height }) => `(${logical}, ${scale}): (${width}, ${height})`,
  );
  return `        ((${design.width}, ${design.height}), [${imageRows.join(', ')}], {${ruleRows.join(', ')}}),\n`;
}

function writeArts(arts: readonly PackArt[]): string {
  const keyOf = ({ id, client, dark }: PackArt): string =>
    `(${pythonString(id)}, ${pythonString(client)}, ${dark ? 'True' : 'False'})`;
  return [...groupBy(arts, keyOf)]
    .map(([key, own]) => `    ${key}: [\n${own.map(writeArt).join('')}    ],\n`)
    .join('');
}

export const wxPythonFormat: ExportFormat = async (context) => {
  const name = className(context.name);
  const module = `${asciiWords(name.replace(/(?<=[a-z])(?=[A-Z])/g, ' '))
    .join('_')
    .toLowerCase()}_art_provider`;
  const drawPack = await planPack(context);
  const make = async (): Promise<Uint8Array> => {
    const { arts, blobs } = await drawPack();
    return fromTemplate('provider.py.txt', {
      module,
      provider: `${name}ArtProvider`,
      constants: constantNames(context)
        .map(([id, constant]) => `${constant} = ${pythonString(id)}\n`)
        .join(''),
      hints: Object.entries(context.theme.document.sizeHints)
        .map(([client, side]) => `    ${pythonString(client)}: ${side},\n`)
        .join(''),
      arts: writeArts(arts),
      blobs: blobs.map((blob) => `    "${blob}",\n`).join(''),
    });
  };
  return [[{ path: `${module}.py`, make }]];
};
