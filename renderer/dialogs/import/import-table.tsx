import { type ReactNode, useRef, useState } from 'react';
import {
  changeRows,
  type Line,
  linesOf,
  type Mapping,
  type Outcome,
} from '../../../shared/import/table';
import { countOf } from '../../../shared/text';
import { SearchField, Select } from '../../ui/controls';
import { baseName } from '../../ui/fields';
import { searchItems } from '../../ui/search';
import { VirtualList } from '../../ui/virtual-list';
import { BulkLine } from './bulk-line';
import { TableLine } from './table-line';
import './import-table.css';

const LINE_HEIGHT = 42;
/** With more rows than this, the table gets a search. */
const FEW_ROWS = 8;
const SHOWN: [Outcome, string][] = [
  ['Replaces', 'Those that replace'],
  ['Same place as another', 'Those that clash'],
  ['Left out', 'Those left out'],
];

export function ImportTable({
  rows,
  batch,
  outcomes,
  onChange,
}: {
  rows: readonly Mapping[];
  batch: number;
  outcomes: readonly Outcome[];
  onChange(rows: Mapping[]): void;
}): ReactNode {
  const [search, setSearch] = useState('');
  // The rows are those of the moment of choosing, so that one does not vanish as it is corrected.
  const [only, setOnly] = useState<{ outcome: Outcome; indices: ReadonlySet<number> }>();
  const [selected, setSelected] = useState<ReadonlySet<number>>(new Set());
  const iconCount = new Set(rows.map(({ group }) => group)).size;
  const [open, setOpen] = useState(
    () => new Set(iconCount === 1 ? rows.map(({ group }) => group) : []),
  );
  const anchor = useRef<string>(undefined);

  const shown = searchItems(
    rows.filter(({ index }) => only?.indices.has(index) ?? true),
    search,
    ({ group, source }) => `${group} ${source.split(/[/\\]/).slice(-2, -1)} ${baseName(source)}`,
  );
  const lines = linesOf(shown, (group) => open.has(group));
  const picked = shown.filter(({ index }) => selected.has(index));
  const chosen = picked.length > 0 ? picked : shown;
  const isSelected = (line: Line): boolean => line.rows.every(({ index }) => selected.has(index));

  const select = (line: Line, at: number, extend: boolean): void => {
    const from = extend ? lines.findIndex(({ key }) => key === anchor.current) : -1;
    const range = from < 0 ? [line] : lines.slice(Math.min(from, at), Math.max(from, at) + 1);
    const next = new Set(selected);
    for (const { index } of range.flatMap((one) => one.rows)) {
      if (from < 0 && isSelected(line)) next.delete(index);
      else next.add(index);
    }
    anchor.current = line.key;
    setSelected(next);
  };
  const toggle = (group: string): void => {
    const next = new Set(open);
    if (!next.delete(group)) next.add(group);
    setOpen(next);
  };
  const show = (outcome: Outcome | null): void => {
    const indices = new Set(outcomes.flatMap((one, index) => (one === outcome ? index : [])));
    setOnly(outcome ? { outcome, indices } : undefined);
  };
  const scope = picked.length > 0 ? 'selected' : shown.length < rows.length ? 'shown' : undefined;
  const isLong = rows.length > FEW_ROWS;

  return (
    <>
      {isLong && (
        <div className="inline">
          {/* Enter would start the import. */}
          <span onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}>
            <SearchField label="Find files" value={search} onChange={setSearch} />
          </span>
          <Select<Outcome | null>
            label="Show"
            value={only?.outcome ?? null}
            choices={[
              { value: null, label: 'All files' },
              ...SHOWN.map(([value, label]) => ({ value, label })),
            ]}
            onChange={show}
          />
          <span className="grow" />
          <span className="count">
            {countOf(iconCount, 'icon')}, from {countOf(rows.length, 'drawing')}
          </span>
        </div>
      )}
      <div className="well import-table">
        <div className="import-line head muted" aria-hidden>
          {['', 'Icon', 'ID', 'Size', 'Client', 'Appearance', 'Result'].map((heading) => (
            <span key={heading}>{heading}</span>
          ))}
        </div>
        {rows.length > 1 && (
          <BulkLine
            rows={chosen}
            of={`all ${scope ?? 'files'}`}
            caption={
              scope
                ? `${countOf(chosen.length, 'file')} ${scope}`
                : `All ${countOf(rows.length, 'file')}`
            }
            onClear={picked.length > 0 ? () => setSelected(new Set()) : undefined}
            onChange={(change) => onChange(changeRows(rows, chosen, change))}
          />
        )}
        <div
          className="import-lines"
          style={{
            flexBasis:
              Math.min(9.5, Math.max(2, isLong ? rows.length : lines.length)) * LINE_HEIGHT,
          }}
        >
          {lines.length === 0 ? (
            <p className="empty">No file matches.</p>
          ) : (
            <VirtualList
              label="Files to import"
              subject={`${only?.outcome} ${search}`}
              items={lines}
              keyOf={({ key }) => key}
              rowHeight={LINE_HEIGHT}
            >
              {(line, at) => {
                const { group } = line.rows[0] as Mapping;
                return (
                  <TableLine
                    line={line}
                    batch={batch}
                    outcomes={outcomes}
                    isOpen={open.has(group)}
                    isSelected={isSelected(line)}
                    onOpen={() => toggle(group)}
                    onSelect={(extend) => select(line, at, extend)}
                    onChange={(change) => onChange(changeRows(rows, line.rows, change))}
                  />
                );
              }}
            </VirtualList>
          )}
        </div>
      </div>
    </>
  );
}
