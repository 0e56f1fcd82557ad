import { ChevronDown, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  describeFiles,
  type Line,
  type Mapping,
  type Outcome,
  type RowChange,
  sharedValue,
} from '../../../shared/import/table';
import { Thumb, useThumbSide } from '../../pictures/pixels';
import { IconButton } from '../../ui/controls';
import { baseName, IdField } from '../../ui/fields';
import { IncludeBox, PlaceFields } from './fields';

/** The outcome that most needs attention comes first. */
const OUTCOMES: Outcome[] = ['Same place as another', 'Replaces', 'Adds', 'Left out'];

/** The largest light drawing that is not reduced, if there is one. */
function sampleOf(rows: readonly Mapping[]): Mapping {
  const rank = ({ variant: { dark, size = 24 } }: Mapping): number =>
    Number(dark) * 1e4 + Math.abs(size - 24);
  return rows.reduce((best, row) => (rank(row) < rank(best) ? row : best));
}

export function TableLine({
  line: { rows, isChild },
  batch,
  outcomes,
  isOpen,
  isSelected,
  onOpen,
  onSelect,
  onChange,
}: {
  line: Line;
  batch: number;
  /** Of all the table's rows. */
  outcomes: readonly Outcome[];
  isOpen: boolean;
  isSelected: boolean;
  onOpen(): void;
  onSelect(extend: boolean): void;
  onChange(change: RowChange): void;
}): ReactNode {
  const { index, source, variant, group } = sampleOf(rows);
  const isGroup = rows.length > 1;
  const name = isGroup ? group : baseName(source);
  const appearance = variant.dark ? 'dark' : 'light';
  const own = rows.map((row) => outcomes[row.index]);
  const outcome = OUTCOMES.find((one) => own.includes(one));
  const count = own.filter((one) => one === outcome).length;
  const ids = sharedValue(rows, (row) => row.variant.id);
  const fields = { rows, of: name, onChange };
  return (
    <div
      className="import-line"
      data-child={isChild || undefined}
      data-selected={isSelected || undefined}
    >
      <IncludeBox {...fields} />
      <span className="import-name">
        {isGroup ? (
          <IconButton
            icon={isOpen ? ChevronDown : ChevronRight}
            label={`Files of ${name}`}
            aria-expanded={isOpen}
            onClick={onOpen}
          />
        ) : (
          <span className="import-indent" />
        )}
        <button
          type="button"
          aria-pressed={isSelected}
          title={isGroup ? 'Select these files' : source}
          onClick={(event) => onSelect(event.shiftKey)}
        >
          <span className={`chip on-${appearance}`}>
            <Thumb
              of={{ kind: 'import', batch, index, side: useThumbSide(24), appearance }}
              box={24}
            />
          </span>
          <span className="stacked">
            <span className="clip">{name}</span>
            {isGroup && <span className="muted clip">{describeFiles(rows)}</span>}
          </span>
        </button>
      </span>
      <span className="inline">
        <IdField
          className="grow"
          label={`ID of ${name}`}
          placeholder={ids.length > 0 ? undefined : 'Mixed'}
          value={ids[0] ?? ''}
          maxLength={1000}
          onChange={(id) => onChange({ slot: { id } })}
        />
      </span>
      <PlaceFields {...fields} />
      <span className={outcome === 'Adds' || outcome === 'Left out' ? 'muted' : 'warn'}>
        {outcome}
        {count < rows.length && ` (${count} of ${rows.length})`}
      </span>
    </div>
  );
}
