import { type ReactNode, useContext } from 'react';
import { wxART_TOOLBAR } from '../../../shared/wx/constants';
import type { ArtId } from '../../../shared/wx/ids';
import { formatSize, type Size } from '../../../shared/wx/size';
import { PORT_RULES } from '../../../shared/wx/target';
import { useCall } from '../../state/use-call';
import { Art, type Simulation, SimulationContext } from './art';

function describeSize(size: Size | null, { target, toolSize }: Simulation): string {
  const { label, toolsShareSize } = PORT_RULES[target.platform];
  if (!toolsShareSize)
    return `On ${label}, each tool keeps its own size${toolSize ? ', whatever SetToolBitmapSize says' : ''}.`;
  if (!size) return '';
  return toolSize
    ? `SetToolBitmapSize holds every tool at ${formatSize(size)}.`
    : `wx gives every tool ${formatSize(size)}, the size that most of them prefer.`;
}

/** An app's toolbar, or with `isWxs` one that wx fills itself, by GetBitmap. */
export function Tools({ ids, isWxs }: { ids: ArtId[]; isWxs?: boolean }): ReactNode {
  const simulation = useContext(SimulationContext);
  const { target, scale, appearance, toolSize } = simulation;
  const query = {
    ids,
    scale,
    appearance,
    target,
    fixed: isWxs ? undefined : toolSize,
    asBitmap: isWxs,
  };
  const { data: size, error } = useCall('getToolbarSize', [query]);
  if (size === undefined) return error && <p className="sim-note">{error}</p>;
  return (
    <>
      <div className="sim-bar">
        {ids.map((id) => (
          <span key={id} className="sim-tool">
            <Art
              id={id}
              client={wxART_TOOLBAR}
              imposed={size ?? undefined}
              asBitmap={isWxs}
              control="toolbar"
            />
          </span>
        ))}
      </div>
      {!isWxs && <p className="sim-note">{describeSize(size, simulation)}</p>}
    </>
  );
}
