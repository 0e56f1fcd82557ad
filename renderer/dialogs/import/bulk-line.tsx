import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { Button } from '../../ui/controls';
import { TextField } from '../../ui/fields';
import { IncludeBox, PlaceFields, type RowsProps } from './fields';

function Rename({
  onChange,
  onClose,
}: Pick<RowsProps, 'onChange'> & { onClose(): void }): ReactNode {
  const [find, setFind] = useState('');
  const [replacement, setReplacement] = useState('');
  const apply = (): void => {
    onChange({ find, replacement });
    onClose();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    // Neither is meant for the dialog.
    event.preventDefault();
    if (event.key === 'Enter') apply();
    else onClose();
  };
  return (
    <div className="import-rename inline" role="group" aria-label="Rename">
      In each ID, replace
      <TextField
        label="Text to replace"
        value={find}
        onChange={setFind}
        onKeyDown={onKeyDown}
        autoFocus
      />
      with
      <TextField
        label="New text"
        value={replacement}
        onChange={setReplacement}
        onKeyDown={onKeyDown}
      />
      <Button onClick={apply} disabled={find + replacement === ''}>
        {find === '' ? 'Add as a prefix' : 'Replace'}
      </Button>
    </div>
  );
}

/** The table's first line, whose controls change many rows at once. */
export function BulkLine({
  caption,
  onClear,
  ...fields
}: RowsProps & { caption: string; onClear: (() => void) | undefined }): ReactNode {
  const [isRenaming, setRenaming] = useState(false);
  const [button, setButton] = useState<HTMLButtonElement | null>(null);
  const close = (): void => {
    setRenaming(false);
    button?.focus();
  };
  return (
    <div className="import-bulk" role="group" aria-label="Change many at once">
      <div className="import-line">
        <IncludeBox {...fields} />
        <span className="inline">
          <strong className="clip">{caption}</strong>
          {onClear && (
            <Button tone="quiet" onClick={onClear}>
              Select none
            </Button>
          )}
        </span>
        <Button ref={setButton} aria-expanded={isRenaming} onClick={() => setRenaming(!isRenaming)}>
          Rename…
        </Button>
        <PlaceFields {...fields} />
        <span />
      </div>
      {isRenaming && <Rename onChange={fields.onChange} onClose={close} />}
    </div>
  );
}
