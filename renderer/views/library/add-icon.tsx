import { type FormEvent, type ReactNode, useState } from 'react';
import type { LibraryIcon } from '../../../shared/sets/library';
import { type ArtId, idLabel } from '../../../shared/wx/ids';
import { takeIcon } from '../../actions/take-icon';
import { ownIds, useWorkspace } from '../../state/workspace';
import { Button } from '../../ui/controls';
import { IdField } from '../../ui/fields';
import { freeIdFor } from './icon-actions';

/** Puts an icon in the open theme: for the selected ID, or under any ID that is typed. */
export function AddIcon({ icon, id }: { icon: LibraryIcon; id: ArtId | undefined }): ReactNode {
  const [typed, setTyped] = useState(() => freeIdFor(icon));
  const target = typed.trim();
  const isTaken = useWorkspace((workspace) => ownIds(workspace).includes(target));
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    takeIcon(icon, target);
  };
  return (
    <section className="section" aria-label="Add to the theme">
      <h2>Add to the theme</h2>
      {id !== undefined && (
        <Button tone="primary" title={id} onClick={() => takeIcon(icon, id)}>
          <span className="clip">Use for {idLabel(id)}</span>
        </Button>
      )}
      <form className="inline" onSubmit={submit}>
        <IdField
          className="grow"
          label="Add as ID"
          value={typed}
          onChange={setTyped}
          maxLength={1000}
        />
        <Button
          type="submit"
          tone={id === undefined ? 'primary' : undefined}
          disabled={target === ''}
        >
          {isTaken ? 'Replace' : 'Add'}
        </Button>
      </form>
      <p className="hint">Any ID, standard or your own. The licence is copied with the art.</p>
    </section>
  );
}
