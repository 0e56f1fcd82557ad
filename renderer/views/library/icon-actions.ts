import { setOfSource } from '../../../shared/sets/bundled';
import type { LibraryIcon } from '../../../shared/sets/library';
import { type ArtId, idLabel } from '../../../shared/wx/ids';
import { copyText } from '../../actions/copy-text';
import { takeIcon } from '../../actions/take-icon';
import { sourceTitle, useLibrary } from '../../state/library';
import { addCustomId, useNavigation } from '../../state/navigation';
import { ownIds, useWorkspace } from '../../state/workspace';
import type { MenuEntry } from '../../ui/menu';

/** The icon's own name, with a number if the theme has drawn that already. */
export function freeIdFor({ label }: LibraryIcon): ArtId {
  const taken = new Set(ownIds(useWorkspace.getState()));
  let id = label;
  for (let count = 2; taken.has(id); count++) id = `${label}-${count}`;
  return id;
}

export function iconMenu(icon: LibraryIcon): MenuEntry[] {
  const id = useNavigation.getState().focus?.id;
  const free = freeIdFor(icon);
  const uses = useWorkspace.getState().theme
    ? [
        ...(id === undefined
          ? []
          : [{ label: `Use for ${idLabel(id)}`, run: () => takeIcon(icon, id) }]),
        { label: `Add as ${free}`, run: () => takeIcon(icon, free) },
      ]
    : setOfSource(icon.source) === undefined
      ? [{ label: 'Add to the preview', run: () => addCustomId(icon.name) }]
      : [];
  return [
    ...uses,
    ...(uses.length > 0 ? (['-'] as const) : []),
    {
      label: 'Find others like it',
      run: () => useLibrary.setState({ search: icon.label, source: null }),
    },
    {
      label: `Show only ${sourceTitle(icon.source)}`,
      run: () => useLibrary.setState({ source: icon.source }),
    },
    { label: 'Copy its name', run: () => copyText(icon.name, 'the name.') },
  ];
}
