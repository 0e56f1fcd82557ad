import { unreachable } from '../errors';
import { type LayerSpec, sortedScales, type ThemeDocument, type Waiver } from './document';
import type { Patch } from './document-text';
import { iconPatches, withoutBlanks } from './icon-entries';
import type { DocumentOperation, LayerOperation, OperationOf } from './operations';

export interface DocumentEdit {
  label: string;
  patch(document: ThemeDocument): Patch[];
}

export function changeLayers(layers: readonly LayerSpec[], operation: LayerOperation): LayerSpec[] {
  if (operation.type === 'add-layer') return [operation.layer, ...layers];
  const layer = layers[operation.index];
  if (!layer) return [...layers];
  const others = layers.toSpliced(operation.index, 1);
  switch (operation.type) {
    case 'remove-layer':
      return others;
    case 'move-layer':
      return others.toSpliced(operation.to, 0, layer);
    case 'switch-layer':
      return layers.with(operation.index, { ...layer, enabled: operation.enabled });
    default:
      return unreachable(operation);
  }
}

const LAYER_LABELS: Record<LayerOperation['type'], string> = {
  'add-layer': 'Add layer',
  'remove-layer': 'Remove layer',
  'move-layer': 'Reorder layers',
  'switch-layer': 'Switch layer',
};

function setting(
  label: string,
  path: string[],
  valueIn: (document: ThemeDocument) => unknown,
): DocumentEdit {
  return { label, patch: (document) => [{ path, value: valueIn(document) ?? undefined }] };
}

export function layerEdit(operation: LayerOperation): DocumentEdit {
  return setting(LAYER_LABELS[operation.type], ['layers'], ({ layers }) =>
    changeLayers(layers, operation),
  );
}

function without(waivers: readonly Waiver[], { rule, id, file }: Waiver): Waiver[] {
  return waivers.filter((other) => other.rule !== rule || other.id !== id || other.file !== file);
}

function lookEdit({ look, ids }: OperationOf<'set-look'>): DocumentEdit {
  const given = Object.entries(withoutBlanks(look) ?? {});
  const changes = Object.fromEntries(given.map(([key, value]) => [key, value ?? undefined]));
  const changed = (before: object | false | undefined): Record<string, unknown> | undefined =>
    withoutBlanks({ ...before, ...changes });
  const subject = 'strokeWidth' in changes ? 'stroke width' : 'padding';
  return {
    label: `Change ${given.length === 1 ? subject : 'look'}`,
    patch: (document) =>
      ids
        ? iconPatches(document, ids, (entry) => ({ ...entry, look: changed(entry.look) }))
        : [{ path: ['look'], value: changed(document.look) }],
  };
}

export function documentEdit(operation: DocumentOperation): DocumentEdit {
  const colorPatch = (color: string, value: unknown): Patch => ({
    path: ['palette', 'colors', color],
    value,
  });
  switch (operation.type) {
    case 'set-name':
      return setting('Rename theme', ['name'], () => operation.name);
    case 'set-layout':
      return setting('Change layout', ['layout'], () => operation.layout);
    case 'set-fit': {
      const { ids, on } = operation;
      return {
        label: on ? 'Fit to the pixel grid' : 'Stop fitting',
        // Only what differs from the theme's own setting is written.
        patch: (document) =>
          ids
            ? iconPatches(document, ids, (entry) => ({
                ...entry,
                fit: on === (document.fit ?? true) ? undefined : on,
              }))
            : [{ path: ['fit'], value: on ? undefined : false }],
      };
    }
    case 'set-look':
      return lookEdit(operation);
    case 'follow-look':
      return {
        label: operation.on ? 'Follow the theme’s look' : 'Keep as drawn',
        patch: (document) =>
          iconPatches(document, operation.ids, (entry) => ({
            ...entry,
            look: operation.on ? undefined : false,
          })),
      };
    case 'set-icon-role':
      return {
        label: 'Recolour',
        patch: (document) =>
          iconPatches(document, operation.ids, (entry) => ({
            ...entry,
            role: operation.role ?? undefined,
          })),
      };
    case 'tag': {
      const { ids, add, remove } = operation;
      return {
        label: add.length > 0 ? 'Tag' : 'Remove tags',
        patch: (document) =>
          iconPatches(document, ids, (entry) => {
            const kept = (entry.tags ?? []).filter((tag) => !remove.includes(tag));
            const tags = [...new Set([...kept, ...add])].sort();
            return { ...entry, tags: tags.length > 0 ? tags : undefined };
          }),
      };
    }
    case 'set-scales':
      return setting('Change scales', ['scales'], () => sortedScales(operation.scales));
    case 'set-size-hint':
      return setting('Change size hint', ['sizeHints', operation.client], () => operation.size);
    case 'set-colors':
      return {
        label: 'Recolour',
        patch: () =>
          operation.colors.map((color) => colorPatch(color, operation.rule ?? undefined)),
      };
    case 'set-color-rules':
      return setting('Recolour', ['palette', 'colors'], ({ palette }) =>
        Object.fromEntries(
          Object.entries({ ...palette.colors, ...operation.rules }).filter(([, rule]) => rule),
        ),
      );
    case 'set-role': {
      const { role, shades, bind = [] } = operation;
      const bound = ({ palette }: ThemeDocument): string[] =>
        Object.keys(palette.colors).filter((color) => palette.colors[color]?.role === role);
      return {
        label: shades ? 'Recolour' : 'Remove role',
        patch: (document) => [
          { path: ['palette', 'roles', role], value: shades ?? undefined },
          ...(shades
            ? bind.map((color) => colorPatch(color, { role }))
            : [
                ...bound(document).map((color) => colorPatch(color, undefined)),
                ...iconPatches(document, Object.keys(document.icons ?? {}), (entry) =>
                  entry.role === role ? { ...entry, role: undefined } : entry,
                ),
              ]),
        ],
      };
    }
    case 'derive-dark':
      return setting('Derive dark variant', ['palette', 'deriveDark'], () => operation.on);
    case 'save-preset':
      return setting('Save export preset', ['exportPresets'], ({ exportPresets }) => [
        ...exportPresets.filter(({ title }) => title !== operation.preset.title),
        operation.preset,
      ]);
    case 'delete-preset':
      return setting('Delete export preset', ['exportPresets'], ({ exportPresets }) =>
        exportPresets.filter(({ title }) => title !== operation.title),
      );
    case 'waive':
      return setting('Waive finding', ['waivers'], ({ waivers }) => [
        ...without(waivers, operation.waiver),
        operation.waiver,
      ]);
    case 'unwaive':
      return setting('Withdraw waiver', ['waivers'], ({ waivers }) =>
        without(waivers, operation.waiver),
      );
    default:
      return unreachable(operation);
  }
}
