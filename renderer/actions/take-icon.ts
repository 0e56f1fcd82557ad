import type { LibraryIcon } from '../../shared/sets/library';
import { type ArtId, idLabel } from '../../shared/wx/ids';
import { call } from '../bridge';
import { sourceTitle } from '../state/library';
import { attempt, notify } from '../state/notices';

/** Copies an icon from the library into the theme, in place of what the ID has. */
export function takeIcon({ source, name, label }: LibraryIcon, id: ArtId): void {
  attempt(
    call('edit', { type: 'take-from-library', theme: source, name, id }).then(() =>
      notify(`${idLabel(id)} is now ${label}, from ${sourceTitle(source)}.`),
    ),
  );
}
