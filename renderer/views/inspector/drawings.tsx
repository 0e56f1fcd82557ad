import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  Ellipsis,
  Focus,
  Plus,
  Shrink,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { startOnDrawing } from '../../../shared/paint/start';
import type { Detail } from '../../../shared/studio/replies';
import { type Drawing, describeVariant } from '../../../shared/theme/drawing';
import { idLabel } from '../../../shared/wx/ids';
import type { Recipe } from '../../../shared/wx/recipe';
import { runCommand } from '../../actions/commands';
import { copyText } from '../../actions/copy-text';
import { call } from '../../bridge';
import { Thumb, useThumbSide } from '../../pictures/pixels';
import { openDialog } from '../../state/dialogs';
import { attempt } from '../../state/notices';
import { edit } from '../../state/workspace';
import { BreakableId } from '../../ui/breakable-id';
import { Button, IconButton } from '../../ui/controls';
import { baseName } from '../../ui/fields';
import { Menu, type MenuEntry, RightClickMenu } from '../../ui/menu';

const NUDGES = [
  ['left', ArrowLeft, -1, 0],
  ['right', ArrowRight, 1, 0],
  ['up', ArrowUp, 0, -1],
  ['down', ArrowDown, 0, 1],
] as const;

function drawingEntries(drawing: Drawing, { request, target }: Recipe): MenuEntry[] {
  const { id, path, format, placed } = drawing;
  const copyPath = { label: 'Copy path', run: () => copyText(path, path) };
  if (drawing.isReadOnly) return [copyPath];
  const start = { ...startOnDrawing(drawing), from: { request, target } };
  return [
    {
      label: `Edit pixels at ${start.side} px`,
      disabled: format === 'svg' && placed?.loader === 'svg',
      run: () => openDialog({ type: 'pixel-editor', start }),
    },
    { label: 'Open in external editor', run: () => attempt(call('openExternally', path)) },
    copyPath,
    '-',
    {
      label: 'Assign to…',
      run: () => openDialog({ type: 'assign', drawing, keepOriginal: false }),
    },
    { label: 'Duplicate…', run: () => openDialog({ type: 'assign', drawing, keepOriginal: true }) },
    {
      label: 'Replace…',
      run: () =>
        attempt(
          call('pickImport', 'files').then(
            (inputs) =>
              inputs[0] &&
              openDialog({ type: 'import', request: { inputs, id }, replacing: drawing }),
          ),
        ),
    },
    '-',
    { label: 'Delete', run: () => edit({ type: 'delete-drawings', paths: [path] }) },
  ];
}

function Adjust({ paths }: { paths: string[] }): ReactNode {
  return (
    <div className="inline tight">
      <span className="muted grow">Adjust</span>
      {NUDGES.map(([way, icon, dx, dy]) => (
        <IconButton
          key={way}
          icon={icon}
          label={`Nudge ${way}`}
          onClick={() => edit({ type: 'nudge', paths, dx, dy })}
        />
      ))}
      <IconButton icon={Focus} label="Centre" onClick={() => edit({ type: 'centre', paths })} />
      <IconButton
        icon={Shrink}
        label="Pad by 1 px"
        onClick={() => edit({ type: 'pad', paths, margin: 1 })}
      />
    </div>
  );
}

/** The theme's drawings of the inspected ID. The one that answers is marked. */
export function Drawings({ detail: { drawings, recipe } }: { detail: Detail }): ReactNode {
  const side = useThumbSide(24);
  const used = drawings.find(
    ({ path }) =>
      recipe.status === 'drawn' && recipe.layer.kind === 'theme' && path === recipe.source.name,
  );
  const owner = drawings[0]?.id;
  return (
    <section className="section" aria-label="Drawings">
      <div className="heading">
        <h2>
          {owner === undefined || owner === recipe.request.id
            ? 'Drawings'
            : `Drawings of ${idLabel(owner)}`}
        </h2>
        <IconButton icon={Plus} label="Add a drawing" onClick={() => runCommand('add-drawing')} />
      </div>
      {drawings.length === 0 && (
        <>
          <p className="hint">
            The theme has none yet. Drop an image on this icon, or start from what is there.
          </p>
          <div className="inline">
            <Button onClick={() => runCommand('copy-into-theme')}>
              {recipe.status === 'drawn' ? 'Copy into the theme' : 'Use the built-in icon'}
            </Button>
            <Button onClick={() => runCommand('edit-pixels')}>Draw it</Button>
          </div>
        </>
      )}
      <ul>
        {drawings.map((drawing) => (
          <RightClickMenu key={drawing.path} entries={() => drawingEntries(drawing, recipe)}>
            <li className="drawing" aria-label={describeVariant(drawing)} title={drawing.path}>
              <span className={`chip ${drawing.dark ? 'on-dark' : 'on-light'}`}>
                <Thumb
                  of={{
                    kind: 'drawing',
                    path: drawing.path,
                    side: Math.min(side, drawing.size ?? side),
                    appearance: drawing.dark ? 'dark' : 'light',
                  }}
                  box={24}
                />
              </span>
              <span className="stacked grow">
                <span className="wraps">
                  {drawing.placed ? (
                    <BreakableId id={baseName(drawing.path)} />
                  ) : (
                    describeVariant(drawing)
                  )}
                </span>
                {drawing.placed && <span className="clip muted">{describeVariant(drawing)}</span>}
              </span>
              {drawing === used && <span className="tag strong">In use</span>}
              {!drawing.isReadOnly && (
                <Menu entries={() => drawingEntries(drawing, recipe)}>
                  <IconButton icon={Ellipsis} label={`Actions for ${describeVariant(drawing)}`} />
                </Menu>
              )}
            </li>
          </RightClickMenu>
        ))}
      </ul>
      {drawings.some(({ isReadOnly }) => isReadOnly) && (
        <p className="hint">Read-only: the app keeps this art in a zip.</p>
      )}
      {used && !used.isReadOnly && <Adjust paths={[used.path]} />}
    </section>
  );
}
