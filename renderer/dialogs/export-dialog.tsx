import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { errorCode } from '../../shared/errors';
import { className } from '../../shared/export/literals';
import {
  EXPORT_FORMATS,
  EXPORT_LABELS,
  type ExportOptions,
  type ExportSummary,
  isWxFormat,
} from '../../shared/export/options';
import { wxART_OTHER } from '../../shared/wx/constants';
import { call } from '../bridge';
import { attempt } from '../state/notices';
import { useCall } from '../state/use-call';
import { edit, useWorkspace } from '../state/workspace';
import { Button, Checkbox, IconButton, Select } from '../ui/controls';
import { CommitField, clientChoices, FolderField, joinPath, Row } from '../ui/fields';
import { FormDialog } from '../ui/modal';
import { FilesFields } from './export-files-fields';
import { PackFields } from './export-pack-fields';
import { Summary } from './export-summary';

const LAYOUTS = [
  { value: 'sizes', label: 'A folder for each size' },
  { value: '2x', label: 'name.png and name@2x.png' },
] as const;

/** Each theme's last choices, kept while the window is open. */
const lastUsed = new Map<string, { options: ExportOptions; outs: Record<string, string> }>();

function Presets({
  options,
  onPick,
}: {
  options: ExportOptions;
  onPick(options: ExportOptions): void;
}): ReactNode {
  const presets = useWorkspace((workspace) => workspace.theme?.document.exportPresets) ?? [];
  const [title, setTitle] = useState<string | null>(null);
  const chosen = presets.find((preset) => preset.title === title);
  const pick = (picked: string | null): void => {
    const preset = presets.find((other) => other.title === picked);
    setTitle(picked);
    if (preset) onPick(preset);
  };
  const save = (name: string): void => {
    if (name) edit({ type: 'save-preset', preset: { ...options, title: name } });
    setTitle(name);
  };
  return (
    <Row caption="Preset">
      {presets.length > 0 && (
        <Select
          label="Preset"
          value={chosen ? title : null}
          choices={[
            { value: null, label: 'None' },
            ...presets.map((preset) => ({ value: preset.title, label: preset.title })),
          ]}
          onChange={pick}
        />
      )}
      {chosen && (
        <IconButton
          icon={Trash2}
          label="Delete this preset"
          onClick={() => edit({ type: 'delete-preset', title: chosen.title })}
        />
      )}
      <CommitField
        className="grow"
        label="Save as a preset"
        placeholder="Name these settings to save them"
        value=""
        maxLength={200}
        onChange={save}
      />
    </Row>
  );
}

export function ExportDialog(): ReactNode {
  const { theme, clients, layers } = useWorkspace();
  const [state, setState] = useState(
    lastUsed.get(theme?.folder ?? '') ?? {
      options: { format: 'wx-cpp' } as ExportOptions,
      outs: {},
    },
  );
  const [install, setInstall] = useState(false);
  const [force, setForce] = useState<boolean>();
  const [done, setDone] = useState<ExportSummary & { out: string }>();
  const { options, outs } = state;
  const plan = useCall('planExport', [options], { job: 'export-plan', exact: true });
  if (!theme) return null;

  const update = (next: typeof state): void => {
    setState(next);
    lastUsed.set(theme.folder, next);
    setDone(undefined);
    setForce(undefined);
  };
  const change = (changes: Partial<ExportOptions>): void =>
    update({ outs, options: { ...options, ...changes } });
  const { format } = options;
  const folderName = `${className(options.name || theme.document.name)}-${format}`;
  const out = outs[format] ?? joinPath(theme.folder.replace(/[^/\\]+$/, ''), folderName);
  const installs = install && format === 'freedesktop';
  const run = async (): Promise<void> => {
    setDone(undefined);
    try {
      setDone(
        await call('runExport', {
          options,
          out: installs ? undefined : out,
          force: force ?? false,
        }),
      );
    } catch (error) {
      if (errorCode(error) === 'conflict') setForce(false);
      throw error;
    }
  };
  const summary = done ?? plan.data;
  const footer = done ? (
    <Button onClick={() => attempt(call('revealExport'))}>Show in folder</Button>
  ) : (
    force !== undefined && (
      <Checkbox label="Replace those files anyway" checked={force} onChange={setForce} />
    )
  );

  return (
    <FormDialog
      title="Export"
      className="large"
      job="export"
      footer={footer}
      action={{
        label: installs ? 'Install' : 'Export',
        stays: true,
        disabled: Boolean(plan.error),
        run,
      }}
    >
      <div className="export">
        <div className="formats" role="radiogroup" aria-label="Format">
          {EXPORT_FORMATS.map((value) => (
            <label key={value} className="stacked">
              <input
                type="radio"
                name="format"
                aria-label={EXPORT_LABELS[value].label}
                checked={value === format}
                onChange={() =>
                  // Scales mean one thing for a pack, and another for files.
                  change({
                    format: value,
                    scales: isWxFormat(value) === isWxFormat(format) ? options.scales : undefined,
                  })
                }
              />
              {EXPORT_LABELS[value].label}
              <span className="muted">{EXPORT_LABELS[value].description}</span>
            </label>
          ))}
        </div>
        <div className="export-options">
          <Presets options={options} onPick={(picked) => update({ outs, options: picked })} />
          <Row caption="Name">
            <CommitField
              className="grow"
              label="Pack name"
              placeholder={theme.document.name}
              value={options.name ?? ''}
              maxLength={200}
              onChange={(name) => change({ name: name || undefined })}
            />
          </Row>
          {format === 'files' && <FilesFields options={options} onChange={change} />}
          {isWxFormat(format) && <PackFields options={options} onChange={change} />}
          {!isWxFormat(format) && (clients.length > 1 || format === 'png') && (
            <Row caption="Art for">
              <Select
                label="Client"
                value={options.client ?? wxART_OTHER}
                choices={clientChoices(clients).map((choice) =>
                  choice.value === wxART_OTHER ? { ...choice, label: 'General use' } : choice,
                )}
                onChange={(client) => change({ client })}
              />
              {format === 'png' && (
                <Select
                  label="Layout"
                  value={options.layout ?? 'sizes'}
                  choices={LAYOUTS}
                  onChange={(layout) => change({ layout })}
                />
              )}
            </Row>
          )}
          {!installs && (
            <Row caption="Save to">
              <FolderField
                label="Save to"
                value={out}
                append={folderName}
                onChange={(path) => update({ options, outs: { ...outs, [format]: path } })}
              />
            </Row>
          )}
          <Row caption="">
            <div className="stacked loose">
              {layers.slice(1).some(({ answers }) => answers > 0) && (
                <Checkbox
                  label="Include art from the layers beneath"
                  checked={!options.themeOnly}
                  onChange={(on) => change({ themeOnly: !on })}
                />
              )}
              {!installs && (
                <Checkbox
                  label={format === 'wx-pack' ? 'Only the pack, without its loaders' : 'As a zip'}
                  checked={options.zip ?? false}
                  onChange={(zip) => change({ zip })}
                />
              )}
              {format === 'freedesktop' && (
                <Checkbox label="Install for this user" checked={install} onChange={setInstall} />
              )}
            </div>
          </Row>
          <section
            className="summary"
            aria-label="Summary"
            aria-live="polite"
            data-done={done && ''}
            tabIndex={0}
          >
            {plan.error ? (
              <p className="warn">{plan.error}</p>
            ) : summary ? (
              <Summary summary={summary} isDone={Boolean(done)} />
            ) : (
              <p className="muted">Working out what will be written…</p>
            )}
            {done && <p className="muted">In {done.out}</p>}
          </section>
        </div>
      </div>
    </FormDialog>
  );
}
