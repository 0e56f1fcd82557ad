import { type ReactNode, useState } from 'react';
import type { BundledName } from '../../shared/sets/bundled';
import { call } from '../bridge';
import { Thumb, useThumbSide } from '../pictures/pixels';
import { type ImportRequest, openDialog } from '../state/dialogs';
import { showTab } from '../state/navigation';
import { attempt, notifyProblems } from '../state/notices';
import { useCall } from '../state/use-call';
import { useAppearance } from '../state/view';
import { Button, Select } from '../ui/controls';
import { baseName, FolderField, Row, TextField } from '../ui/fields';
import { FormDialog } from '../ui/modal';

const SAMPLES = [
  'document-new',
  'document-open',
  'document-save',
  'edit-copy',
  'edit-delete',
  'edit-undo',
  'folder',
  'dialog-warning',
];

export function NewThemeDialog({
  start,
  thenImport,
}: {
  start: 'empty' | 'installed' | BundledName;
  thenImport?: ImportRequest | undefined;
}): ReactNode {
  const installed = useCall('listIconThemes', [], { live: false }).data;
  const suggested = useCall('suggestFolder', [], { live: false }).data;
  const [name, setName] = useState('My theme');
  const [chosenParent, setParent] = useState<string>();
  const [chosenSource, setSource] = useState<string | null>();
  const [side, appearance] = [useThumbSide(24), useAppearance()];

  const names = installed?.themes.map((theme) => theme.name) ?? [];
  const usual =
    start === 'installed'
      ? (names.find((theme) => theme === installed?.current) ?? names[0])
      : undefined;
  const from = chosenSource === undefined ? usual : (chosenSource ?? undefined);
  const parent = chosenParent ?? suggested ?? '';
  const sources = [
    { value: null, label: 'Nothing' },
    ...[...new Set([...names, from ?? []].flat())].map((value) => ({
      value,
      label: baseName(value),
    })),
  ];
  const pickSource = async (): Promise<void> =>
    setSource(
      (await call('pickFolder', { title: 'Choose the folder that holds index.theme' })) ?? from,
    );
  const run = async (): Promise<void> => {
    notifyProblems(await call('newTheme', { name: name.trim(), parent, from }));
    showTab('preview');
    if (thenImport) openDialog({ type: 'import', request: thenImport });
  };
  return (
    <FormDialog
      title={thenImport ? 'New theme for these images' : 'New theme'}
      job="new-theme"
      action={{ label: 'Create', disabled: name.trim() === '' || parent === '', run }}
    >
      <Row caption="Name">
        <TextField
          className="grow"
          label="Name"
          value={name}
          onChange={setName}
          maxLength={200}
          data-first
        />
      </Row>
      <Row caption="Save in" hint="The theme is a folder of its own in here, made of plain files.">
        <FolderField label="Save in" value={parent} onChange={setParent} />
      </Row>
      {!thenImport && (
        <Row
          caption="Start from"
          hint={
            from
              ? 'Its art is copied, with its licence, for every ID that it has.'
              : 'An empty theme, or a copy of an icon theme’s art.'
          }
        >
          <Select<string | null>
            label="Start from"
            value={from ?? null}
            choices={sources}
            onChange={setSource}
          />
          <Button onClick={() => attempt(pickSource())}>Other folder…</Button>
        </Row>
      )}
      {from && (
        <Row caption="">
          <div className="samples backdrop">
            {SAMPLES.map((sample) => (
              <Thumb
                key={sample}
                of={{ kind: 'library', theme: from, name: sample, side, appearance }}
                box={24}
              />
            ))}
          </div>
        </Row>
      )}
    </FormDialog>
  );
}
