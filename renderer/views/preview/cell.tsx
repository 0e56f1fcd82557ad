import { CircleAlert } from 'lucide-react';
import { memo, type ReactNode, useMemo } from 'react';
import { magnifyPixels } from '../../../shared/pixels/apparent';
import { type ArtId, clientLabel, idLabel } from '../../../shared/wx/ids';
import { type Appearance, formatScale } from '../../../shared/wx/request';
import { formatSize } from '../../../shared/wx/size';
import { PORT_RULES, type Target } from '../../../shared/wx/target';
import { fallbackLabel, StandIn } from '../../fallback/stand-in';
import { Pixels } from '../../pictures/pixels';
import { usePicture } from '../../pictures/use-picture';
import type { Column } from '../../state/columns';
import { MARK_STYLES, MarkIcon } from '../../ui/marks';

/** What all cells of the matrix have in common. */
export interface CellLook {
  target: Target;
  appearance: Appearance;
  size: number | undefined;
  zoom: number;
  /** Device pixels per CSS pixel. */
  ratio: number;
  /** In apparent-size mode, the device pixels that one DIP covers at every scale. */
  pixelsPerDip: number | undefined;
  /** Whether rows are too low for the larger scales, which are then reduced. */
  isCompact?: boolean;
}

interface CellProps {
  id: ArtId;
  column: Column;
  columnIndex: number;
  width: number;
  height: number;
  look: CellLook;
  isFocused: boolean;
}

export const FOCUSED_CELL = 'focused-cell';
const MARGIN = 8;

export const Cell = memo(function Cell({
  id,
  column: { client, scale, isOwnSize },
  columnIndex,
  width,
  height,
  look,
  isFocused,
}: CellProps): ReactNode {
  const { target, appearance, size, zoom, ratio, pixelsPerDip } = look;
  const factor =
    pixelsPerDip && pixelsPerDip / Math.min(scale, PORT_RULES[target.platform].maxScale);
  const margin = look.isCompact ? MARGIN / 2 : MARGIN;
  const pixelsIn = (length: number): number =>
    Math.max(1, Math.floor(((length - margin) * ratio) / (factor ?? zoom)));
  const { reply, isLoading } = usePicture({
    kind: 'cell',
    request: { id, client, size, scale, appearance },
    target,
    room:
      isOwnSize || look.isCompact
        ? { width: pixelsIn(width), height: pixelsIn(height) }
        : undefined,
  });
  const source = reply?.bitmap;
  const bitmap = useMemo(
    () => (source && factor ? magnifyPixels(source, factor) : source),
    [source, factor],
  );
  const outcome = reply?.layer
    ? [
        `from ${reply.layer.name}`,
        ...(reply.marks ?? []).map((mark) => MARK_STYLES[mark].label.toLowerCase()),
        ...(reply.fullSize ? [`${formatSize(reply.fullSize)}, shown reduced`] : []),
      ]
    : [reply?.status ?? 'loading', ...(reply?.fallback ? [fallbackLabel(reply.fallback)] : [])];
  const label = [idLabel(id), clientLabel(client), formatScale(scale), ...outcome].join(', ');
  const aria = {
    role: 'gridcell',
    'aria-label': label,
    'aria-colindex': columnIndex + 2,
    'aria-busy': isLoading,
  };
  return (
    <div
      {...aria}
      id={isFocused ? FOCUSED_CELL : undefined}
      className="cell"
      data-column={columnIndex}
      style={{ width }}
      title={reply?.error ?? label}
    >
      {bitmap && <Pixels bitmap={bitmap} zoom={factor ? 1 : zoom} />}
      {reply?.fullSize && (
        <span className="tag reduced">{formatSize(reply.fullSize).replace(' px', '')}</span>
      )}
      {reply?.fallback && (
        <StandIn
          fallback={reply.fallback}
          zoom={factor ?? zoom}
          room={{ width: width - margin, height: height - margin }}
        />
      )}
      {reply?.status === 'missing' && !reply.fallback && <span className="missing" />}
      {reply?.status === 'broken' && <CircleAlert size={16} className="broken" />}
      {reply?.marks?.length ? (
        <span className="marks">
          {reply.marks.map((mark) => (
            <MarkIcon key={mark} mark={mark} />
          ))}
        </span>
      ) : null}
    </div>
  );
});
