import { className, cppString } from '../../shared/export/literals';
import type { ExportContext, ExportFormat } from './format';
import { constantNames, fromTemplate, planPack, type WxPack } from './wx-pack';

/** MSVC refuses a literal of over 16,380 bytes, so data is a list of short ones. A multiple of 4. */
const CHUNK_LENGTH = 2000;

/** wx's own classes, those inside its libraries included: a static link would confuse the two. */
const TAKEN_BY_WX =
  /^wx(Default|Tango|GTK2?|Windows|Mac|OSX|Qt|Ribbon(AUI|Default|MSW|OSX)?)?ArtProvider$/;

function providerName({ name, warnings }: ExportContext): string {
  const wanted = `${className(name)}ArtProvider`;
  if (!TAKEN_BY_WX.test(wanted)) return wanted;
  const free = `${className(name)}ThemeArtProvider`;
  warnings.push(`wxWidgets has a class called ${wanted}, so this one is called ${free}`);
  return free;
}

function writeTables({ arts, blobs }: WxPack, { theme }: ExportContext): Record<string, string> {
  const chunks: string[] = [];
  const blobRows = blobs.map((blob) => {
    const first = chunks.length;
    for (let at = 0; at < blob.length; at += CHUNK_LENGTH)
      chunks.push(`"${blob.slice(at, at + CHUNK_LENGTH)}"`);
    return `{${first}, ${chunks.length - first}}`;
  });
  const images: string[] = [];
  const rules: string[] = [];
  const artRows = arts.map((art) => {
    const row = [
      cppString(art.id),
      cppString(art.client),
      art.dark,
      art.design.width,
      art.design.height,
      images.length,
      art.images.length,
      rules.length,
      art.rules.length,
    ];
    images.push(
      ...art.images.map(({ width, height, png, svg }) => `{${width}, ${height}, ${png}, ${svg}}`),
    );
    rules.push(
      ...art.rules.map(
        ({ logical, scale, width, height }) => `{${logical}, ${scale}, ${width}, ${height}}`,
      ),
    );
    return `{${row.join(', ')}}`;
  });
  const hints = Object.entries(theme.document.sizeHints).map(
    ([client, side]) => `{${cppString(client)}, ${side}}`,
  );
  const rows = (items: string[]): string => items.map((item) => `    ${item},\n`).join('');
  return {
    chunks: rows(chunks),
    blobs: rows(blobRows),
    images: rows(images),
    rules: rows(rules),
    arts: rows(artRows),
    hints: rows(hints),
  };
}

export const wxCppFormat: ExportFormat = async (context) => {
  const provider = providerName(context);
  const drawPack = await planPack(context);
  const constants = constantNames(context);
  const values = {
    provider,
    declarations: constants.map(([, name]) => `    static const wxArtID ${name};\n`).join(''),
    definitions: constants
      .map(
        ([id, name]) =>
          `const wxArtID ${provider}::${name} = wxString::FromUTF8(${cppString(id)});\n`,
      )
      .join(''),
  };
  return [
    [
      { path: `${provider}.h`, make: () => fromTemplate('provider.h.txt', values) },
      {
        path: `${provider}.cpp`,
        make: async () =>
          fromTemplate('provider.cpp.txt', {
            ...values,
            ...writeTables(await drawPack(), context),
          }),
      },
      { path: `${provider}.cmake`, make: () => fromTemplate('provider.cmake.txt', values) },
    ],
  ];
};
