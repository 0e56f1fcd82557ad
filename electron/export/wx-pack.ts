import { exportedId } from '../../shared/export/ids';
import { asciiWords } from '../../shared/export/literals';
import { type ArtId, isStandardId } from '../../shared/wx/ids';
import { loaderSource } from '../packs/loaders';
import { drawPack } from '../packs/make-pack';
import { planPack } from '../packs/plan-pack';
import type { ExportContext, ExportFormat } from './format';
import { assignNames, portableName } from './names';

/** The pack comes first. The loaders are the same whatever it holds. */
export const wxPackFormat: ExportFormat = async (context) => {
  const plan = await planPack(context);
  const values = { name: 'ArtstackPack', space: 'artstack' };
  return [
    [
      { path: `${portableName(context.name)}.zip`, make: () => drawPack(context, plan) },
      { path: 'ArtstackPack.h', make: () => loaderSource('standalone', 'h', values) },
      { path: 'ArtstackPack.cpp', make: () => loaderSource('standalone', 'cpp', values) },
      { path: 'ArtstackPack.cmake', make: () => loaderSource('target', 'cmake', values) },
      { path: 'artstack_pack.py', make: () => loaderSource('standalone', 'py', values) },
    ],
  ];
};

/** Each custom ID as the app spells it, with its constant, such as `ART_ROCKET`. */
export function constantNames({ ids, options }: ExportContext): [ArtId, string][] {
  const spell = (id: ArtId): string =>
    `ART_${asciiWords(id).join('_').toUpperCase().slice(0, 80) || 'ICON'}`;
  const custom = ids.filter((id) => !isStandardId(id));
  return [...assignNames(custom, spell)].map(([id, name]) => [exportedId(id, options), name]);
}
