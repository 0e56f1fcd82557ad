// Controls that show, and change, what one or many rows have.
import type { ReactNode } from 'react';
import { type Mapping, type RowChange, sharedValue } from '../../../shared/import/table';
import { useWorkspace } from '../../state/workspace';
import { type Choice, Select } from '../../ui/controls';
import { clientChoices, SizeField } from '../../ui/fields';

export interface RowsProps {
  rows: readonly Mapping[];
  /** Ends each control's name: "Size of copy.svg". */
  of: string;
  onChange(change: RowChange): void;
}

function SharedSelect<Value>({
  shared,
  choices,
  onChange,
  ...rest
}: {
  label: string;
  shared: Value[];
  choices: Choice<Value>[];
  onChange(value: Value): void;
}): ReactNode {
  const options = choices.map(({ value, label }) => ({ value: [value], label }));
  return (
    <Select<Value[]>
      {...rest}
      value={shared}
      choices={shared.length > 0 ? options : [{ value: [], label: 'Mixed' }, ...options]}
      onChange={(chosen) => chosen.length > 0 && onChange(chosen[0] as Value)}
    />
  );
}

export function IncludeBox({ rows, of, onChange }: RowsProps): ReactNode {
  const [isIncluded] = sharedValue(rows, (row) => row.isIncluded);
  return (
    <input
      type="checkbox"
      aria-label={`Import ${of}`}
      checked={isIncluded ?? false}
      ref={(box) => {
        if (box) box.indeterminate = isIncluded === undefined && rows.length > 0;
      }}
      onChange={() => onChange({ isIncluded: !isIncluded })}
    />
  );
}

/** Size, client and appearance. */
export function PlaceFields({ rows, of, onChange }: RowsProps): ReactNode {
  const known = useWorkspace((workspace) => workspace.clients);
  const clients = new Set([...known, ...rows.flatMap(({ variant }) => variant.client ?? [])]);
  const sizes = sharedValue(rows, ({ variant }) => variant.size);
  return (
    <>
      <SizeField
        label={`Size of ${of}`}
        placeholder={sizes.length > 0 ? 'Any' : 'Mixed'}
        value={sizes[0]}
        max={4096}
        disabled={!rows.some(({ variant }) => variant.format === 'svg')}
        onChange={(size) => onChange({ slot: { size: size ?? undefined } })}
      />
      <SharedSelect<string | undefined>
        label={`Client of ${of}`}
        shared={sharedValue(rows, ({ variant }) => variant.client)}
        choices={[{ value: undefined, label: 'All clients' }, ...clientChoices([...clients])]}
        onChange={(client) => onChange({ slot: { client } })}
      />
      <SharedSelect
        label={`Appearance of ${of}`}
        shared={sharedValue(rows, ({ variant }) => variant.dark)}
        choices={[
          { value: false, label: 'Light' },
          { value: true, label: 'Dark' },
        ]}
        onChange={(dark) => onChange({ slot: { dark } })}
      />
    </>
  );
}
