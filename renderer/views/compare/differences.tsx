import { Check, Info } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { describeOwnSize } from '../../../shared/diff/change';
import type { Comparison } from '../../../shared/studio/replies';
import { countOf } from '../../../shared/text';
import { clientLabel, idLabel } from '../../../shared/wx/ids';
import { formatScale } from '../../../shared/wx/request';
import { IdThumb } from '../../pictures/id-thumb';
import { revealId } from '../../state/navigation';
import { Button } from '../../ui/controls';
import { Panels } from '../../ui/panels';
import { VirtualList } from '../../ui/virtual-list';
import { Stage, type StageSide } from './stage';

type Row = Comparison['rows'][number];

function describeRow({ kind, pixels }: Row): string {
  return {
    added: 'Only in the second',
    removed: 'Only in the first',
    changed: countOf(pixels, 'pixel differs', 'pixels differ'),
  }[kind];
}

function formatDistance(distance: number): string {
  const percent = Math.round((distance / 255) * 100);
  return percent < 1 ? '<1%' : `${percent}%`;
}

/** The icons that differ, beside the chosen one before and after. */
export function Differences({
  rows,
  sides,
  onApprove,
}: {
  rows: Row[];
  sides: [StageSide, StageSide];
  onApprove: ((ids: string[]) => void) | undefined;
}): ReactNode {
  const [wanted, setWanted] = useState(0);
  const selected = Math.min(wanted, rows.length - 1);
  const row = rows[selected] as Row;
  const { id, client, size, scale, appearance } = row;
  const where = [
    !size && clientLabel(client),
    describeOwnSize(row) || (sides[0].spec.scale === undefined && formatScale(scale)),
    sides[0].spec.appearance === undefined && appearance,
  ]
    .filter(Boolean)
    .join(', ');
  const baselineWords = { added: 'New', removed: 'Removed', changed: undefined };
  const list = (
    <div className="sidebar flush">
      <h2 className="list-heading">
        {countOf(rows.length, 'icon differs', 'icons differ')}, largest first
      </h2>
      <VirtualList
        label="Differences"
        items={rows}
        keyOf={(item) => item.id}
        rowHeight={44}
        selected={selected}
        onSelect={(_, index) => setWanted(index)}
        onActivate={(item) => onApprove?.([item.id])}
        menu={(item) => [
          ...(onApprove ? [{ label: 'Approve', run: () => onApprove([item.id]) }] : []),
          { label: 'Show in preview', run: () => revealId(item.id) },
        ]}
      >
        {(item) => (
          <>
            <IdThumb id={item.id} side={24} />
            <span className="stacked grow">
              <span className="clip">{idLabel(item.id)}</span>
              <span className="clip muted">
                {item.correction
                  ? 'Corrected model of wx'
                  : (onApprove && baselineWords[item.kind]) || describeRow(item)}
              </span>
            </span>
            <span className="amount" title="How far the inked pixels differ, on average">
              {formatDistance(item.distance)}
            </span>
          </>
        )}
      </VirtualList>
    </div>
  );
  return (
    <Panels name="compare" left={list}>
      <div className="centre">
        <div className="toolbar">
          <h2 className="title clip">{id}</h2>
          <span className="muted clip grow">
            {where}
            {row.cells > 1 && `: the largest of ${row.cells} changed cells`}
          </span>
          {onApprove && (
            <Button icon={Check} title="Or press Enter in the list" onClick={() => onApprove([id])}>
              Approve
            </Button>
          )}
        </div>
        {row.causes && (
          <p className="strip muted">
            <Info size={13} />
            {row.causes}
          </p>
        )}
        <Stage request={{ id, client, size, scale, appearance }} sides={sides} />
      </div>
    </Panels>
  );
}
