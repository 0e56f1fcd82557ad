import { className, cppString } from '../../shared/export/literals';
import { cppRows } from '../packs/cpp-rows';
import { loaderSource } from '../packs/loaders';
import { drawPack } from '../packs/make-pack';
import { planPack } from '../packs/plan-pack';
import type { ExportContext, ExportFormat } from './format';
import { constantNames } from './wx-pack';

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

export const wxCppFormat: ExportFormat = async (context) => {
  const provider = providerName(context);
  const plan = await planPack(context);
  const constants = constantNames(context);
  const values = {
    provider,
    name: provider,
    space: `${provider}Detail`,
    declarations: constants.map(([, name]) => `    static const wxArtID ${name};\n`).join(''),
    definitions: constants
      .map(
        ([id, name]) =>
          `const wxArtID ${provider}::${name} = wxString::FromUTF8(${cppString(id)});\n`,
      )
      .join(''),
  };
  const makeSource = async (): Promise<Uint8Array> => {
    const rows = cppRows(await drawPack(context, plan), context.options.embed ?? 'exact');
    return loaderSource('embedded', 'cpp', { ...values, ...rows });
  };
  return [
    [
      { path: `${provider}.h`, make: () => loaderSource('embedded', 'h', values) },
      { path: `${provider}.cpp`, make: makeSource },
      { path: `${provider}.cmake`, make: () => loaderSource('target', 'cmake', values) },
    ],
  ];
};
