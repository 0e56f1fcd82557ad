import { createContext, type ReactNode, useContext, useMemo } from 'react';
import type { Bitmap } from '../../../shared/wx/bitmap';
import type { ArtClient, ArtId } from '../../../shared/wx/ids';
import type { Appearance } from '../../../shared/wx/request';
import type { Size } from '../../../shared/wx/size';
import type { Target } from '../../../shared/wx/target';
import { Pixels } from '../../pictures/pixels';
import { usePicture } from '../../pictures/use-picture';
import { revealRequest } from '../../state/navigation';

/** The monitor and state that a simulated control is shown under. */
export interface Simulation {
  target: Target;
  scale: number;
  appearance: Appearance;
  isDisabled: boolean;
}

export const SimulationContext = createContext<Simulation>(undefined as never);

/** An approximation: Windows greys a disabled icon, and the other ports fade it. */
function disable(bitmap: Bitmap, greys: boolean): Bitmap {
  const { data } = bitmap;
  const grey = (at: number): number =>
    0.299 * (data[at] as number) +
    0.587 * (data[at + 1] as number) +
    0.114 * (data[at + 2] as number);
  return {
    ...bitmap,
    data: data.map((level, at) =>
      at % 4 === 3 ? level * 0.45 : greys ? grey(at - (at % 4)) : level,
    ),
  };
}

/** An icon inside a simulated control, on the pixels that the stack resolves. */
export function Art({
  id,
  client,
  size,
  imposed,
}: {
  id: ArtId;
  client: ArtClient;
  size?: number;
  imposed?: Size | undefined;
}): ReactNode {
  const { target, scale, appearance, isDisabled } = useContext(SimulationContext);
  const request = { id, client, size, scale, appearance };
  const { reply } = usePicture({ kind: 'cell', request, target, imposed });
  const source = reply?.bitmap;
  const bitmap = useMemo(
    () => (source && isDisabled ? disable(source, target.platform === 'msw') : source),
    [source, isDisabled, target],
  );
  return (
    <span
      className="sim-art"
      title={`${id}: double-click to inspect`}
      onDoubleClick={() => revealRequest(request)}
    >
      {bitmap ? <Pixels bitmap={bitmap} /> : <span className="missing" aria-busy={!reply} />}
    </span>
  );
}
