import type { ReactNode } from 'react';
import type { Slot, Variant } from '../../shared/theme/drawing';
import { useWorkspace } from '../state/workspace';
import { Select } from '../ui/controls';
import { clientChoices, IdField, SizeField } from '../ui/fields';

interface SlotProps {
  variant: Variant;
  onChange(changes: Partial<Slot>): void;
}

/** The four controls that say what a drawing is for, in the order ID, size, client, appearance. */
export function useSlotFields({
  variant,
  onChange,
}: SlotProps): Record<'id' | 'size' | 'client' | 'dark', ReactNode> {
  const known = useWorkspace((workspace) => workspace.clients);
  const clients = [
    { value: undefined, label: 'All clients' },
    ...clientChoices([...new Set([...known, variant.client ?? []].flat())]),
  ];
  return {
    id: (
      <IdField
        className="grow"
        label="ID"
        value={variant.id}
        onChange={(id) => onChange({ id })}
        required
        maxLength={1000}
        data-first
      />
    ),
    size: (
      <SizeField
        label="Size"
        placeholder="Any"
        value={variant.size}
        max={4096}
        disabled={variant.format !== 'svg'}
        onChange={(size) => onChange({ size: size ?? undefined })}
      />
    ),
    client: (
      <Select
        label="Client"
        value={variant.client}
        choices={clients}
        onChange={(client) => onChange({ client })}
      />
    ),
    dark: (
      <Select
        label="Appearance"
        value={variant.dark}
        choices={[
          { value: false, label: 'Light' },
          { value: true, label: 'Dark' },
        ]}
        onChange={(dark) => onChange({ dark })}
      />
    ),
  };
}
