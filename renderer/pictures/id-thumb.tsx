import type { ReactNode } from 'react';
import { wxART_OTHER } from '../../shared/wx/constants';
import type { ArtId } from '../../shared/wx/ids';
import type { Appearance } from '../../shared/wx/request';
import { useAppearance } from '../state/view';
import { useWorkspace } from '../state/workspace';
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
  const room = { width: request.size, height: request.size };
  // An app's own icon is shown in its shape, and at its own pixels if they fit.
  const sizing = useWorkspace(({ app }) => app?.loadsItself)
    ? { request: { ...request, size: undefined }, room }
    : { request, imposed: room };
  return (
    <Thumb of={{ kind: 'cell', ...sizing, target: { platform: 'msw', wx: '3.2' } }} box={side} />
  );
}
