import { type ComponentProps, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { ART_CLIENTS, type ArtClient, clientLabel } from '../../shared/wx/ids';
import { call } from '../bridge';
import { attempt } from '../state/notices';
import { useWorkspace } from '../state/workspace';
import { Button, type Choice } from './controls';

/** A caption beside its control, which carries its own name. */
export function Row({
  caption,
  hint,
  children,
}: {
  caption: string;
  hint?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="form-row">
      <span className="caption">{caption}</span>
      <div className="controls">{children}</div>
      {hint && <p className="hint">{hint}</p>}
    </div>
  );
}

interface TextProps extends Omit<ComponentProps<'input'>, 'onChange' | 'value'> {
  label: string;
  value: string;
  onChange(value: string): void;
}

export function TextField({ label, onChange, ...rest }: TextProps): ReactNode {
  return (
    <input
      type="text"
      aria-label={label}
      {...rest}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

/** A field that reports on Enter or on leaving it, so that one change is one undo step. */
export function CommitField({ value, onChange, ...rest }: TextProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const commit = (): void => {
    if (draft !== undefined && draft !== value) onChange(draft.trim());
    setDraft(undefined);
  };
  return (
    <TextField
      {...rest}
      value={draft ?? value}
      onChange={setDraft}
      onBlur={commit}
      onKeyDown={(event) => {
        if (draft === undefined || (event.key !== 'Enter' && event.key !== 'Escape')) return;
        event.preventDefault();
        if (event.key === 'Enter') commit();
        else setDraft(undefined);
      }}
    />
  );
}

interface NumberProps extends Omit<TextProps, 'value' | 'onChange' | 'max'> {
  value: number | null | undefined;
  max: number;
  onChange(value: number | null): void;
}

/** A whole number from 1 to `max`, or nothing. */
export function SizeField({ value, max, onChange, ...rest }: NumberProps): ReactNode {
  const read = (text: string): number | null =>
    Math.min(max, Math.max(0, Number.parseInt(text, 10))) || null;
  return (
    <CommitField
      className="number"
      inputMode="numeric"
      {...rest}
      value={String(value ?? '')}
      onChange={(text) => onChange(read(text))}
    />
  );
}

/** Suggests at most this many IDs; with thousands the list would be slow and no help. */
const MAX_SUGGESTED = 400;

/** Any text, with the known IDs suggested. */
export function IdField(props: TextProps): ReactNode {
  const list = useId();
  const [hasFocus, setHasFocus] = useState(false);
  const ids = useWorkspace((workspace) => workspace.ids);
  return (
    <>
      <TextField {...props} list={list} onFocus={() => setHasFocus(true)} />
      <datalist id={list}>
        {hasFocus && ids.slice(0, MAX_SUGGESTED).map((id) => <option key={id} value={id} />)}
      </datalist>
    </>
  );
}

export function FolderField({
  label,
  value,
  onChange,
  append = '',
}: Pick<TextProps, 'label' | 'value' | 'onChange'> & { append?: string }): ReactNode {
  const pick = async (): Promise<void> => {
    const folder = await call('pickFolder', { title: label });
    if (folder) onChange(joinPath(folder, append));
  };
  return (
    <>
      <TextField className="grow" label={label} value={value} onChange={onChange} required />
      <Button onClick={() => attempt(pick())}>Choose…</Button>
    </>
  );
}

export function joinPath(folder: string, name: string): string {
  return name
    ? `${folder.replace(/[/\\]$/, '')}${folder.includes('\\') ? '\\' : '/'}${name}`
    : folder;
}

export function baseName(path: string): string {
  return path.split(/[/\\]/).findLast(Boolean) ?? path;
}

/** A swatch that reports once, when the picker closes. */
export function Swatch({
  label,
  value,
  onChange,
}: Pick<TextProps, 'label' | 'value' | 'onChange'>): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const element = input.current;
    if (element) element.onchange = (): void => onChange(element.value);
  });
  useEffect(() => {
    if (input.current) input.current.value = value;
  }, [value]);
  return <input ref={input} type="color" aria-label={label} />;
}

export function clientChoices(clients: readonly ArtClient[] = ART_CLIENTS): Choice<ArtClient>[] {
  return clients.map((value) => ({ value, label: clientLabel(value) }));
}
