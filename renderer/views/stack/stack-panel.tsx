import { Ellipsis, Plus } from 'lucide-react';
import type { DragEvent, ReactNode } from 'react';
import type { LayerView } from '../../../shared/studio/replies';
import { countOf } from '../../../shared/text';
import { call } from '../../bridge';
import { useNavigation } from '../../state/navigation';
import { attempt } from '../../state/notices';
import { useCall } from '../../state/use-call';
import { edit, useWorkspace } from '../../state/workspace';
import { Button, IconButton } from '../../ui/controls';
import { baseName } from '../../ui/fields';
import { Menu, type MenuEntry, RightClickMenu } from '../../ui/menu';

const DRAGGED_LAYER = 'application/x-artstack-layer';

const KIND_LABELS: Record<LayerView['kind'], string> = {
  theme: 'This theme',
  builtin: 'Artstack’s own art',
  'icon-theme': 'Icon theme',
  'icon-theme-folder': 'Icon theme folder',
  folder: 'Folder of images',
};

async function addFolder(kind: 'folder' | 'icon-theme-folder'): Promise<void> {
  const folder = await call('pickFolder', {
    title:
      kind === 'folder' ? 'Choose a folder of images' : 'Choose the folder that holds index.theme',
  });
  if (folder) await call('addFolderLayer', { kind, folder });
}

function AddLayer({ layers }: { layers: readonly LayerView[] }): ReactNode {
  const { data } = useCall('listIconThemes', [], { live: false });
  const has = (kind: LayerView['kind'], name?: string): boolean =>
    layers.some((layer) => layer.kind === kind && (name ?? layer.name) === layer.name);
  const entries = (): MenuEntry[] => [
    {
      heading: data?.themes.length === 0 ? 'No icon themes are installed' : 'Installed icon themes',
    },
    ...(data?.themes ?? []).map(({ name }) => ({
      label: name,
      detail: name === data?.current ? 'this desktop' : undefined,
      disabled: has('icon-theme', name),
      run: () => edit({ type: 'add-layer', layer: { kind: 'icon-theme', name, enabled: true } }),
    })),
    '-',
    { label: 'Icon theme folder…', run: () => attempt(addFolder('icon-theme-folder')) },
    { label: 'Folder of images…', run: () => attempt(addFolder('folder')) },
    {
      label: 'Built-in',
      disabled: has('builtin'),
      run: () => edit({ type: 'add-layer', layer: { kind: 'builtin', enabled: true } }),
    },
  ];
  return (
    <Menu entries={entries}>
      <IconButton icon={Plus} label="Add layer" />
    </Menu>
  );
}

/** `index` counts the layers beneath the theme, as theme.json does; the theme itself is -1. */
function LayerRow({
  layer,
  index,
  count,
}: {
  layer: LayerView;
  index: number;
  count: number;
}): ReactNode {
  const { name, kind, enabled, answers, has, unavailable, needsAllowing, problems } = layer;
  const move = (from: number, to: number): void => edit({ type: 'move-layer', index: from, to });
  const entries = (): MenuEntry[] => [
    {
      label: 'Show what it answers',
      run: () => useNavigation.setState({ filter: { layer: layer.index } }),
    },
    { label: 'Move up', disabled: index <= 0, run: () => move(index, index - 1) },
    {
      label: 'Move down',
      disabled: index < 0 || index === count - 1,
      run: () => move(index, index + 1),
    },
    '-',
    { label: 'Remove', disabled: index < 0, run: () => edit({ type: 'remove-layer', index }) },
  ];
  const dragging = {
    draggable: true,
    onDragStart: (event: DragEvent) => event.dataTransfer.setData(DRAGGED_LAYER, String(index)),
    onDragOver: (event: DragEvent) =>
      event.dataTransfer.types.includes(DRAGGED_LAYER) && event.preventDefault(),
    onDrop: (event: DragEvent) =>
      event.dataTransfer.types.includes(DRAGGED_LAYER) &&
      move(Number(event.dataTransfer.getData(DRAGGED_LAYER)), index),
  };
  return (
    <RightClickMenu entries={entries}>
      <li
        className="layer"
        aria-label={name}
        data-off={!enabled || unavailable ? '' : undefined}
        {...(index >= 0 ? dragging : {})}
      >
        <input
          type="checkbox"
          aria-label={`Use ${name}`}
          checked={enabled}
          disabled={index < 0}
          onChange={() => edit({ type: 'switch-layer', index, enabled: !enabled })}
        />
        <span className="stacked grow">
          <span className="clip">{name}</span>
          <span className="clip muted">
            {unavailable
              ? needsAllowing
                ? 'Not allowed yet'
                : 'Missing on this machine'
              : KIND_LABELS[kind]}
          </span>
        </span>
        {enabled && !unavailable && (
          <span
            className="count"
            title={`Answers ${countOf(answers, 'ID')}${has > answers ? `; ${has - answers} more are answered above it` : ''}`}
          >
            {answers}
          </span>
        )}
        <Menu entries={entries}>
          <IconButton icon={Ellipsis} label={`Actions for ${name}`} />
        </Menu>
        {unavailable && <p className="hint">{unavailable}. It stays in the stack.</p>}
        {needsAllowing && (
          <Button onClick={() => attempt(call('allowLayer', layer.index))}>
            Allow this folder
          </Button>
        )}
        {problems.length > 0 && (
          <details>
            <summary>{countOf(problems.length, 'note')}</summary>
            {problems.map(({ file, message }) => (
              <p key={file + message} className="hint" title={file}>
                {baseName(file)}: {message.replace(`${file}: `, '')}
              </p>
            ))}
          </details>
        )}
      </li>
    </RightClickMenu>
  );
}

export function StackPanel(): ReactNode {
  const layers = useWorkspace((workspace) => workspace.layers);
  const offset = layers[0]?.kind === 'theme' ? 1 : 0;
  return (
    <section className="section" aria-label="Provider stack">
      <div className="heading">
        <h2>Provider stack</h2>
        <AddLayer layers={layers} />
      </div>
      <ul>
        {layers.map((layer) => (
          <LayerRow
            key={`${layer.kind} ${layer.name} ${layers.filter(({ name, index }) => name === layer.name && index < layer.index).length}`}
            layer={layer}
            index={layer.index - offset}
            count={layers.length - offset}
          />
        ))}
      </ul>
      <p className="hint">
        {layers.length > 0
          ? 'The topmost layer with an ID wins.'
          : 'The stack is empty. Add a layer to see icons.'}
      </p>
    </section>
  );
}
