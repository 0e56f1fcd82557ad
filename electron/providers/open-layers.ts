import { realpath } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { ArtstackError, describeError, unreachable } from '../../shared/errors';
import type { LayerSpec } from '../../shared/theme/document';
import type { LayerRef } from '../../shared/wx/recipe';
import { isWithin } from '../files/contain';
import type { Theme } from '../storage/theme';
import { folderLayer } from './folder-layer';
import { iconThemeLayer } from './icon-theme-layer';
import type { Layer } from './layer';
import { builtinLayer, themeLayer } from './theme-layer';

/** One row of the stack. It is kept even when its layer cannot be opened here. */
export interface StackEntry extends LayerRef {
  enabled: boolean;
  layer?: Layer;
  /** Why there is no layer. */
  unavailable?: string;
  /** The folder outside the theme that it would read, if the user allowed it. */
  needsAllowing?: string;
  /** The folder that it reads, for layers that name one. */
  folder?: string;
}

function openLayer(spec: LayerSpec, folder: string): Promise<Layer> {
  switch (spec.kind) {
    case 'builtin':
      return builtinLayer();
    case 'icon-theme':
      // A path here would get round the rule for folders outside the theme.
      if (/[/\\]|^\.+$/.test(spec.name))
        throw new ArtstackError('unreadable', `${spec.name}: not the name of an icon theme`);
      return iconThemeLayer(spec.name, spec.kind);
    case 'icon-theme-folder':
      return iconThemeLayer(folder, spec.kind);
    case 'folder':
      return folderLayer(folder);
    default:
      return unreachable(spec);
  }
}

/**
 * Opens the stack: the theme, if there is one, then `specs`. A theme may come from anyone, so a
 * folder outside it is read only if it is in `allowed`.
 */
export async function openLayers(
  theme: Theme | undefined,
  specs: readonly LayerSpec[],
  allowed: readonly string[] = [],
): Promise<StackEntry[]> {
  const roots = await Promise.all(
    [...(theme ? [theme.folder] : []), ...allowed].map((root) =>
      realpath(root).catch(() => resolve(root)),
    ),
  );
  const open = async (spec: LayerSpec, at: number): Promise<StackEntry> => {
    const folder =
      spec.kind === 'folder' || spec.kind === 'icon-theme-folder'
        ? resolve(theme?.folder ?? '', spec.path)
        : undefined;
    const name = spec.kind === 'icon-theme' ? spec.name : folder ? basename(folder) : 'Built-in';
    const entry = {
      index: at + (theme ? 1 : 0),
      name,
      kind: spec.kind,
      enabled: spec.enabled,
      folder,
    };
    const real = folder && (await realpath(folder).catch(() => undefined));
    if (theme && real && !roots.some((root) => isWithin(root, real))) {
      return {
        ...entry,
        needsAllowing: real,
        unavailable: `${real} is outside the theme, and has not been allowed`,
      };
    }
    try {
      return spec.enabled || spec.kind !== 'builtin'
        ? { ...entry, layer: await openLayer(spec, folder ?? '') }
        : entry;
    } catch (error) {
      return { ...entry, unavailable: describeError(error) };
    }
  };
  const top: StackEntry[] = theme
    ? [
        {
          index: 0,
          name: theme.document.name,
          kind: 'theme',
          enabled: true,
          layer: themeLayer(theme),
        },
      ]
    : [];
  return [...top, ...(await Promise.all(specs.map(open)))];
}
