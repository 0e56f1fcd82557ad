import type { ReactNode } from 'react';
import { wxART_OTHER } from '../../shared/wx/constants';
import type { ArtId } from '../../shared/wx/ids';
import type { Appearance } from '../../shared/wx/request';
import { useAppearance } from '../state/view';
import { Thumb, useThumbSide } from './pixels';

/** What an ID looks like, for lists. */
export function IdThumb({
  id,
  side = 16,
  appearance,
}: {
  id: ArtId;
  side?: number;
  appearance?: Appearance;
}): ReactNode {
  const current = useAppearance();
  const request = {
    id,
    client: wxART_OTHER,
    size: useThumbSide(side),
    scale: 1,
    appearance: appearance ?? current,
  };
  const imposed = { width: request.size, height: request.size };
  return (
    <Thumb
      of={{ kind: 'cell', request, imposed, target: { platform: 'msw', wx: '3.2' } }}
      box={side}
    />
  );
}
