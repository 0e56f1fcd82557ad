// Dialogs that ask for one piece of text.
import { type ReactNode, useState } from 'react';
import { type Finding, itemsOf, RULES } from '../../shared/checks/finding';
import { countOf } from '../../shared/text';
import type { OperationOf } from '../../shared/theme/operations';
import { type ArtId, idLabel } from '../../shared/wx/ids';
import { formatScale, MAX_SCALE, MIN_SCALE, parseScale } from '../../shared/wx/request';
import { call } from '../bridge';
import { addCustomId, revealId } from '../state/navigation';
import { changeView, currentScales, useView } from '../state/view';
import { useWorkspace } from '../state/workspace';
import { IdField, Row, TextField } from '../ui/fields';
import { FormDialog } from '../ui/modal';

interface PromptProps {
  title: string;
  label: string;
  hint: string;
  action: string;
  initial?: string;
  isId?: boolean;
  run(text: string): unknown;
}

function Prompt({ title, label, hint, action, initial = '', isId, run }: PromptProps): ReactNode {
  const [text, setText] = useState(initial);
  const Field = isId ? IdField : TextField;
  return (
    <FormDialog
      title={title}
      action={{ label: action, disabled: text.trim() === '', run: async () => run(text.trim()) }}
    >
      <Row caption={label} hint={hint}>
        <Field
          className="grow"
          label={label}
          value={text}
          onChange={setText}
          maxLength={1000}
          data-first
        />
      </Row>
    </FormDialog>
  );
}

export function AddIdDialog(): ReactNode {
  return (
    <Prompt
      title="Add a custom ID"
      label="ID"
      action="Add"
      hint="Any text that your app passes to wxArtProvider. Icon names such as edit-copy and GTK stock IDs work too."
      run={addCustomId}
    />
  );
}

/** Reads "110", "110%" or "1.1". */
export function readScale(text: string): number {
  const scale = parseScale(text) ?? parseScale(`${text}%`);
  if (scale === undefined)
    throw new Error(
      `Expected a scale from ${formatScale(MIN_SCALE)} to ${formatScale(MAX_SCALE)}, found “${text}”.`,
    );
  return scale;
}

export function AddScaleDialog(): ReactNode {
  const add = (text: string): void => {
    const scale = readScale(text);
    if (!currentScales().includes(scale))
      changeView({ customScales: [...useView.getState().customScales, scale] });
  };
  return (
    <Prompt
      title="Add a custom scale"
      label="Scale"
      action="Add"
      hint="Such as 225%. It is added to your preview; a theme’s own scales are in its settings."
      run={add}
    />
  );
}

export function RenameDialog({
  id,
  keepOriginal,
}: {
  id: ArtId;
  keepOriginal: boolean;
}): ReactNode {
  const verb = keepOriginal ? 'Duplicate' : 'Rename';
  const run = (to: string): Promise<void> =>
    call('edit', { type: 'rename-id', from: id, to, keepOriginal }).then(() => revealId(to));
  const hint = keepOriginal
    ? 'The new ID gets its own copy of every drawing.'
    : 'Its drawings, and any aliases of it, move to the new ID.';
  return (
    <Prompt
      title={`${verb} ${idLabel(id)}`}
      label="New ID"
      action={verb}
      initial={id}
      isId
      hint={hint}
      run={run}
    />
  );
}

export function AliasDialog({ ids }: { ids: readonly ArtId[] }): ReactNode {
  const run = (target: string): Promise<void> => {
    const { ids: known, owners } = useWorkspace.getState();
    if (owners[known.indexOf(target)] !== 0)
      throw new Error(`The theme has no drawings of ${target}.`);
    return call('edit', { type: 'alias', ids: [...ids], target });
  };
  const subject = ids.length === 1 ? idLabel(ids[0] as ArtId) : countOf(ids.length, 'ID');
  return (
    <Prompt
      title={`Make ${subject} an alias`}
      label="Alias of"
      action="Make alias"
      isId
      hint="It will always show that ID’s drawings. Any drawings of its own are deleted."
      run={run}
    />
  );
}

/** A group is waived an icon or a file at a time, so that a later one still shows. */
export function WaiveDialog({ finding }: { finding: Finding }): ReactNode {
  const isInferred = useWorkspace(({ app }) => app?.report.isInferred);
  const items = itemsOf([finding]);
  const run = (reason: string): Promise<void> => {
    const subjects = new Map(items.map((item) => [item.id ?? item.file, item]));
    const operations = [...subjects.values()].map(({ rule, id, file }): OperationOf<'waive'> => {
      const waiver = { rule, id, file: id ? undefined : file, reason };
      return { type: 'waive', waiver };
    });
    const [only, second] = operations;
    return call('edit', only && !second ? only : { type: 'several', operations });
  };
  const isWholeRule = !(finding.items || finding.id || finding.file);
  const subject = finding.items ? `all ${items.length}` : finding.id && idLabel(finding.id);
  const covered = isWholeRule
    ? 'all that this rule finds, now and later'
    : finding.items
      ? 'these findings'
      : 'this finding';
  return (
    <Prompt
      title={`Waive “${RULES[finding.rule]}”${subject ? ` for ${subject}` : ''}`}
      label="Reason"
      action="Waive"
      hint={`The reason is saved ${isInferred ? 'in a new theme.json in the app’s folder' : 'with the theme'}, and CI will pass over ${covered}.`}
      run={run}
    />
  );
}

export function NewRoleDialog({ bind }: { bind: string[] }): ReactNode {
  const run = (role: string): Promise<void> => {
    const { roles = {}, colors = {} } = useWorkspace.getState().theme?.document.palette ?? {};
    const own = colors[bind[0] ?? ''];
    const shades = Object.hasOwn(roles, role)
      ? (roles[role] ?? {})
      : { light: own?.light ?? bind[0] ?? '#808080', dark: own?.dark };
    return call('edit', { type: 'set-role', role, shades, bind });
  };
  return (
    <Prompt
      title="New role"
      label="Name"
      action="Create"
      hint="Such as outline or brand. A role has a light and a dark value, and every colour bound to it follows them."
      run={run}
    />
  );
}
