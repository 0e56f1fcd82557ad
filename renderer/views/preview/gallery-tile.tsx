import { CircleAlert } from 'lucide-react';
import { memo, type ReactNode, useRef } from 'react';
import type { PictureReply } from '../../../shared/studio/replies';
import { type ArtId, idLabel } from '../../../shared/wx/ids';
import type { ArtRequest } from '../../../shared/wx/request';
import { formatSize, type Size, square } from '../../../shared/wx/size';
import type { Target } from '../../../shared/wx/target';
import { dropTarget } from '../../actions/drops';
import { fallbackLabel, StandIn } from '../../fallback/stand-in';
import { useLentCanvas } from '../../pictures/use-lent-canvas';
import { usePicture } from '../../pictures/use-picture';
import { BreakableId } from '../../ui/breakable-id';
import { Badge, useBadge } from './badge';

/** What all tiles have in common. */
export interface TileLook {
  request: Omit<ArtRequest, 'id'>;
  target: Target;
  /** The pixels that a picture may fill. Artstack reduces a larger one. */
  room: Size;
  /** The same in CSS pixels, once zoomed. */
  side: number;
  zoom: number;
  /** Whether the tiles only repeat others, on another ground. */
  isMirror: boolean;
  hasNames: boolean;
}

interface TileProps {
  id: ArtId;
  slot: number;
  slotCount: number;
  left: number;
  top: number;
  look: TileLook;
  isSelected: boolean;
  isCursor: boolean;
}

export const CURSOR_TILE = 'cursor-tile';

/** What stands where there is no picture. */
function signOf(reply: PictureReply | undefined, { zoom, side }: TileLook): ReactNode {
  if (reply?.fallback)
    return <StandIn fallback={reply.fallback} zoom={zoom} room={square(side + 8)} />;
  if (reply?.status === 'broken') return <CircleAlert size={16} className="broken" />;
  return reply?.status === 'missing' && <span className="missing" />;
}

export const Tile = memo(function Tile({
  id,
  slot,
  slotCount,
  left,
  top,
  look,
  isSelected,
  isCursor,
}: TileProps): ReactNode {
  const { request, target, room } = look;
  const { reply, isLoading } = usePicture({
    kind: 'cell',
    request: { ...request, id },
    target,
    room,
  });
  const art = useRef<HTMLElement>(null);
  useLentCanvas(art, reply?.bitmap, look.zoom);
  const badge = useBadge(id);
  const label = [
    idLabel(id),
    reply?.status !== 'drawn' && reply?.status,
    reply?.fallback && fallbackLabel(reply.fallback),
    reply?.fullSize && `${formatSize(reply.fullSize)}, shown reduced`,
    badge?.summary,
  ]
    .filter(Boolean)
    .join(', ');
  return (
    <div
      role="option"
      id={isCursor && !look.isMirror ? CURSOR_TILE : undefined}
      className="tile"
      style={{ left, top }}
      aria-label={label}
      aria-selected={isSelected}
      aria-posinset={slot + 1}
      aria-setsize={slotCount}
      aria-busy={isLoading}
      title={reply?.error ?? label}
      data-slot={slot}
      draggable={isSelected}
      {...dropTarget(id)}
    >
      <span ref={art} className="tile-art">
        {signOf(reply, look)}
      </span>
      {look.hasNames && (
        <span className="tile-id">
          <BreakableId id={idLabel(id)} />
        </span>
      )}
      {badge && !look.isMirror && <Badge id={id} {...badge} />}
    </div>
  );
});
