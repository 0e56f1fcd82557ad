import { createContext, type ReactNode, useContext, useMemo } from 'react';
import { type Control, disableBitmap, disabledRule } from '../../../shared/wx/disabled';
import type { ArtClient, ArtId } from '../../../shared/wx/ids';
import type { Appearance } from '../../../shared/wx/request';
import type { Size } from '../../../shared/wx/size';
import type { Target } from '../../../shared/wx/target';
import type { ToolBitmapSize } from '../../../shared/wx/toolbar';
import { fallbackLabel, StandIn } from '../../fallback/stand-in';
import { Pixels } from '../../pictures/pixels';
import { usePicture } from '../../pictures/use-picture';
import { revealRequest } from '../../state/navigation';

/** The monitor and state that a simulated control is shown under. */
export interface Simulation {
  target: Target;
  scale: number;
  appearance: Appearance;
  isDisabled: boolean;
  /** What the app passes to SetToolBitmapSize, if it calls it. */
  toolSize: ToolBitmapSize | undefined;
}

export const SimulationContext = createContext<Simulation>(undefined as never);

export interface ArtProps {
  id: ArtId;
  client: ArtClient;
  size?: number | undefined;
  imposed?: Size | undefined;
  /** Whether the control is given one bitmap, as in wx's own dialogs, rather than the bundle. */
  asBitmap?: boolean | undefined;
  /** Only the icon of a control can be disabled. */
  control?: Control | undefined;
}

/** An icon inside a simulated control, on the pixels that the stack resolves. */
export function Art({ id, client, size, imposed, asBitmap, control }: ArtProps): ReactNode {
  const { target, scale, appearance, isDisabled } = useContext(SimulationContext);
  const request = { id, client, size, scale, appearance };
  const { reply } = usePicture({ kind: 'cell', request, target, imposed, asBitmap });
  const { bitmap: source, fallback } = reply ?? {};
  const look = isDisabled && control && disabledRule(control, target, appearance).look;
  const bitmap = useMemo(
    () => (source && look ? disableBitmap(source, look) : source),
    [source, look],
  );
  return (
    <span
      className="sim-art"
      title={`${id}${fallback ? ` ${fallbackLabel(fallback)}` : ''}: double-click to inspect`}
      onDoubleClick={() => revealRequest(request)}
    >
      {bitmap && <Pixels bitmap={bitmap} />}
      {fallback && <StandIn fallback={fallback} />}
      {!bitmap && !fallback && <span className="missing" aria-busy={!reply} />}
    </span>
  );
}
