import { History } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { countOf } from '../../shared/text';
import { type Drawing, describeVariant, variantKey } from '../../shared/theme/drawing';
import { type ArtId, idLabel } from '../../shared/wx/ids';
import { call } from '../bridge';
import { Thumb, useThumbSide } from '../pictures/pixels';
import { revealId } from '../state/navigation';
import { useCall } from '../state/use-call';
import { useWorkspace } from '../state/workspace';
import { Checkbox } from '../ui/controls';
import { Row, SizeField } from '../ui/fields';
import { FormDialog } from '../ui/modal';
import { EmptyState, Pending } from '../ui/states';
import { VirtualList } from '../ui/virtual-list';
import { useSlotFields } from './slot-fields';

export function AssignDialog({
  drawing,
  keepOriginal,
}: {
  drawing: Drawing;
  keepOriginal: boolean;
}): ReactNode {
  const [variant, setVariant] = useState(drawing);
  const fields = useSlotFields({
    variant,
    onChange: (changes) => setVariant({ ...variant, ...changes }),
  });
  const others = useCall('listDrawings', variant.id ? [[variant.id]] : null, { exact: true }).data;
  const isSame = variantKey(variant) === variantKey(drawing);
  const replaces = !isSame && others?.some((other) => variantKey(other) === variantKey(variant));
  const run = (): Promise<void> =>
    call('edit', { type: 'assign-drawing', path: drawing.path, slot: variant, keepOriginal }).then(
      () => revealId(variant.id),
    );
  const verb = keepOriginal ? 'Duplicate' : 'Assign';
  return (
    <FormDialog
      title={`${verb} drawing`}
      action={{ label: replaces ? 'Replace' : verb, disabled: isSame, run }}
      footer={replaces && <span className="warn">There is a drawing there already.</span>}
    >
      <Row caption="ID">{fields.id}</Row>
      <Row caption="Size">{fields.size}</Row>
      <Row caption="Client">{fields.client}</Row>
      <Row caption="Appearance">{fields.dark}</Row>
    </FormDialog>
  );
}

const USUAL_SIZES: readonly number[] = [16, 20, 24, 32, 40, 48, 64, 96, 128, 256];

export function GenerateSizesDialog({ ids }: { ids: readonly ArtId[] }): ReactNode {
  const [sizes, setSizes] = useState([16, 24, 32, 48]);
  const choose = (size: number, on: boolean): void =>
    setSizes([...sizes.filter((other) => other !== size), ...(on ? [size] : [])]);
  const run = (): Promise<void> => call('edit', { type: 'generate-sizes', ids: [...ids], sizes });
  const hint =
    'Each is made from the best drawing and saved as a bitmap, ready to touch up. Sizes that have a drawing are left alone.';
  return (
    <FormDialog
      title={`Generate sizes for ${ids.length === 1 ? idLabel(ids[0] as ArtId) : countOf(ids.length, 'ID')}`}
      job="edit"
      action={{ label: 'Generate', disabled: sizes.length === 0, run }}
    >
      <Row caption="Sizes" hint={hint}>
        <div className="choices">
          {[...new Set([...USUAL_SIZES, ...sizes])]
            .sort((a, b) => a - b)
            .map((size) => (
              <Checkbox
                key={size}
                label={`${size} px`}
                checked={sizes.includes(size)}
                onChange={(on) => choose(size, on)}
              />
            ))}
        </div>
      </Row>
      <Row caption="Another">
        <SizeField
          label="Another size"
          placeholder="px"
          value={null}
          max={1024}
          onChange={(size) => size && choose(size, true)}
        />
      </Row>
    </FormDialog>
  );
}

export function EarlierDrawingsDialog(): ReactNode {
  const query = useCall('listTrash', []);
  const [selected, setSelected] = useState(0);
  const side = useThumbSide(24);
  const isApp = useWorkspace((workspace) => workspace.app !== undefined);
  const chosen = query.data?.[selected];
  const run = async (): Promise<void> => {
    if (!chosen) return;
    await call('edit', { type: 'restore', path: chosen.path });
    revealId(chosen.drawing.id);
  };
  return (
    <FormDialog
      title="Bring back a drawing"
      className="medium"
      action={{ label: 'Bring back', disabled: !chosen, run }}
      footer={<span className="muted">Replaced and deleted drawings are kept for 30 days.</span>}
    >
      <div className="well">
        {!query.data && <Pending query={query} doing="Looking…" />}
        {query.data?.length === 0 && (
          <EmptyState icon={History} title="Nothing has been replaced or deleted" />
        )}
        {chosen && (
          <VirtualList
            label="Earlier drawings"
            items={query.data ?? []}
            keyOf={({ path }) => path}
            rowHeight={44}
            selected={selected}
            onSelect={(_, index) => setSelected(index)}
          >
            {({ path, drawing, timeMs }) => (
              <>
                <span className={`chip ${drawing.dark ? 'on-dark' : 'on-light'}`}>
                  <Thumb of={{ kind: 'theme-file', path, side }} box={24} />
                </span>
                <span className="stacked grow">
                  <span className="clip">{idLabel(drawing.id)}</span>
                  <span className="clip muted">
                    {isApp ? drawing.path : describeVariant(drawing)}
                  </span>
                </span>
                <span className="muted">
                  {new Date(timeMs).toLocaleString(undefined, {
                    dateStyle: 'medium',
                    timeStyle: 'medium',
                  })}
                </span>
              </>
            )}
          </VirtualList>
        )}
      </div>
    </FormDialog>
  );
}
