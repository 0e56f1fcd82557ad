import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatBytes } from '../../shared/export/pack-size';
import type { Sending } from '../../shared/export/sending';
import { watchSnippet } from '../../shared/export/snippets';
import { countOf } from '../../shared/text';
import { call } from '../bridge';
import { attempt, notify } from '../state/notices';
import { changeSending, useSending, useSent } from '../state/sending';
import { useCall } from '../state/use-call';
import { Button, Checkbox, IconButton, Segmented } from '../ui/controls';
import { CommitField, Row } from '../ui/fields';
import { FormDialog } from '../ui/modal';
import { IdFields } from './export-id-fields';
import './send-dialog.css';

const LANGUAGES = [
  { value: 'cpp', label: 'C++' },
  { value: 'python', label: 'Python' },
] as const;

function Outcome({ isOn }: { isOn: boolean }): ReactNode {
  const { sent, error } = useSent();
  if (!isOn) return <p className="muted">Nothing is being sent.</p>;
  if (error) return <p className="warn">{error}</p>;
  if (!sent) return <p className="muted">Writing the pack…</p>;
  return (
    <>
      <p>
        The file holds {countOf(sent.icons, 'icon')} in {formatBytes(sent.bytes)}, and follows each
        edit.
      </p>
      {sent.problems.slice(0, 3).map(({ message }) => (
        <p key={message} className="warn">
          Left out: {message}
        </p>
      ))}
    </>
  );
}

function Fields({ sending }: { sending: Sending }): ReactNode {
  const [language, setLanguage] = useState<'cpp' | 'python'>('cpp');
  const change = (changes: Partial<Sending>): void => changeSending({ ...sending, ...changes });
  const pick = async (): Promise<void> => {
    const file = await call('pickPackFile', sending.file);
    if (file) change({ file });
  };
  const snippet = watchSnippet(sending.file, language);
  const copy = async (): Promise<void> => {
    await call('copyText', snippet);
    notify('Copied.');
  };
  return (
    <>
      <p className="muted">
        The studio keeps a pack file up to date. An app that has asked to watch that file shows each
        edit as you make it.
      </p>
      <Row caption="">
        <Checkbox
          label="Send to a running app"
          checked={sending.isOn}
          onChange={(isOn) => change({ isOn })}
        />
      </Row>
      <Row caption="Pack file">
        <CommitField
          className="grow"
          label="Pack file"
          spellCheck={false}
          value={sending.file}
          onChange={(file) => file && change({ file })}
        />
        <Button onClick={() => attempt(pick())}>Choose…</Button>
      </Row>
      <IdFields spelling={sending} onChange={change} />
      <Row caption="">
        <Checkbox
          label="Draw every scale, for an app on another computer"
          checked={sending.isForAnyDisplay ?? false}
          onChange={(isForAnyDisplay) => change({ isForAnyDisplay })}
        />
      </Row>
      <Row
        caption="In the app"
        hint={
          <>
            <code>art</code> is the provider of any wx export.
          </>
        }
      >
        <div className="send-code">
          <Segmented<typeof language>
            label="Language"
            value={language}
            choices={LANGUAGES}
            onChange={setLanguage}
          />
          <IconButton icon={Copy} label="Copy the code" onClick={() => attempt(copy())} />
          <code>{snippet}</code>
        </div>
      </Row>
      <section className="summary" aria-label="Outcome" aria-live="polite">
        <Outcome isOn={sending.isOn} />
      </section>
    </>
  );
}

export function SendDialog(): ReactNode {
  const saved = useSending();
  const suggested = useCall('suggestPackFile', saved ? null : [], { live: false });
  const sending = saved ?? (suggested.data ? { isOn: false, file: suggested.data } : undefined);
  return (
    <FormDialog title="Send to a running app" className="send">
      {sending ? <Fields sending={sending} /> : <p className="warn">{suggested.error}</p>}
    </FormDialog>
  );
}
