import { type ReactNode, useState } from 'react';
import {
  BUNDLED_NAMES,
  type BundledName,
  isBundledName,
  setOfSource,
  setSource,
} from '../../shared/sets/bundled';
import { call } from '../bridge';
import { LibraryThumb } from '../sets/library-thumb';
import { type ImportRequest, openDialog } from '../state/dialogs';
import { sourceTitle } from '../state/library';
import { showTab } from '../state/navigation';
import { attempt, notifyProblems } from '../state/notices';
import { useCall } from '../state/use-call';
import { Button, Select } from '../ui/controls';
import { FolderField, Row, TextField } from '../ui/fields';
import { FormDialog } from '../ui/modal';
import { SetChoices } from './new-theme-sets';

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
  const [chosenSource, choose] = useState<string | null>();

  const names = installed?.themes.map((theme) => theme.name) ?? [];
  const usualTheme = names.find((theme) => theme === installed?.current) ?? names[0];
  const usual = isBundledName(start)
    ? setSource(start)
    : start === 'installed'
      ? usualTheme
      : undefined;
  const from = chosenSource === undefined ? usual : (chosenSource ?? undefined);
  const parent = chosenParent ?? suggested ?? '';
  const sources = [
    { value: null, label: 'Nothing' },
    ...[...new Set([...BUNDLED_NAMES.map(setSource), ...names, from ?? []].flat())].map(
      (value) => ({
        value,
        label: sourceTitle(value),
      }),
    ),
  ];
  const isTheme = from !== undefined && setOfSource(from) === undefined;
  const pickSource = async (): Promise<void> =>
    choose(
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
      className={thenImport ? undefined : 'medium'}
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
            isTheme
              ? 'Its art is copied, with its licence, for every ID that it has.'
              : from
                ? 'All 58 standard IDs, for light and dark, with the set’s licence.'
                : 'An empty theme. Or choose a set, for all 58 standard IDs at once.'
          }
        >
          <Select<string | null>
            label="Start from"
            value={from ?? null}
            choices={sources}
            onChange={choose}
          />
          <Button onClick={() => attempt(pickSource())}>Other folder…</Button>
        </Row>
      )}
      {!thenImport && !isTheme && (
        <Row caption="">
          <SetChoices value={from} onChange={choose} />
        </Row>
      )}
      {isTheme && (
        <Row caption="">
          <div className="samples backdrop">
            {SAMPLES.map((sample) => (
              <LibraryThumb key={sample} source={from} name={sample} side={24} />
            ))}
          </div>
        </Row>
      )}
    </FormDialog>
  );
}
