import { startOnCell } from '../../shared/paint/start';
import { COMMANDS, type CommandInfo, type CommandName } from '../../shared/studio/commands';
import { call } from '../bridge';
import { closeDialog, openDialog, useDialog } from '../state/dialogs';
import { cellQuery, clearSelection, selectIds, showTab, useNavigation } from '../state/navigation';
import { attempt, notify } from '../state/notices';
import { togglePanel } from '../state/panels';
import { choosePreviewMode, currentPreviewMode } from '../state/preview-mode';
import { changeView, currentAppearance, useView } from '../state/view';
import { edit, ownIds, useWorkspace } from '../state/workspace';
import type { MenuEntry } from '../ui/menu';
import { saveContactSheet } from './contact-sheet';
import { copyText } from './copy-text';
import { isTyping, pickAndImport } from './drops';
import { showFindings } from './show-findings';
import { copyIcon } from './take-out';

const IS_MAC: boolean = navigator.userAgent.includes('Macintosh');

const selected = (): string[] => [...useNavigation.getState().selected];
const firstSelected = (): string => selected()[0] ?? '';

/** The selected IDs that the open theme itself draws or aliases. */
export function selectedOwn(): string[] {
  const own = new Set(ownIds(useWorkspace.getState()));
  return selected().filter((id) => own.has(id));
}

async function editPixels(): Promise<void> {
  const { focus } = useNavigation.getState();
  if (!focus) return;
  const from = cellQuery(focus);
  const { recipe, drawings } = await call('getDetail', from);
  const used =
    recipe.status === 'drawn'
      ? drawings.find(({ path }) => path === recipe.source.name)
      : undefined;
  const format = useWorkspace.getState().theme?.document.formatVersion ?? 1;
  openDialog({ type: 'pixel-editor', start: { ...startOnCell(recipe, used, format), from } });
}

async function deleteSelected(): Promise<void> {
  const [ids, own] = [selected(), selectedOwn()];
  if (own.length > 0) return call('edit', { type: 'delete-ids', ids: own });
  changeView({ customIds: useView.getState().customIds.filter((id) => !ids.includes(id)) });
  clearSelection();
}

async function step(direction: 'undo' | 'redo'): Promise<void> {
  if (isTyping()) return void document.execCommand(direction);
  if (useWorkspace.getState().theme) await call(direction);
}

async function openFolder(title: string): Promise<void> {
  const folder = await call('pickFolder', { title });
  if (folder) await call('openTheme', folder);
}

const zoomTo = (zoom: number): void => changeView({ zoom: Math.min(4, Math.max(1, zoom)) });

const ACTIONS: Record<CommandName, () => unknown> = {
  'new-theme': () => openDialog({ type: 'new-theme', start: 'empty' }),
  'new-from-set': () => openDialog({ type: 'new-theme', start: 'lucide' }),
  'new-from-installed': () => openDialog({ type: 'new-theme', start: 'installed' }),
  async 'new-from-folder'() {
    const inputs = await call('pickImport', 'folder');
    if (inputs.length > 0)
      openDialog({ type: 'new-theme', start: 'empty', thenImport: { inputs } });
  },
  'open-theme': () => openFolder('Open a theme’s folder'),
  'open-app': () => openFolder('Open an app’s folder'),
  layout: () => openDialog({ type: 'layout' }),
  'open-pack': () => call('openPack'),
  async 'open-example'() {
    await call('openExample');
    choosePreviewMode('gallery');
  },
  'new-window': () => call('newWindow'),
  'import-files': () => pickAndImport('files'),
  'import-folder': () => pickAndImport('folder'),
  async save() {
    await call('retryUnsaved');
    if (!useWorkspace.getState().theme?.unsaved)
      notify('All saved. Artstack saves each edit as you make it.');
  },
  export: () => openDialog({ type: 'export' }),
  'send-to-app': () => openDialog({ type: 'send' }),
  'contact-sheet': saveContactSheet,
  'reveal-theme': () => call('revealTheme'),
  'close-theme': () => call('closeTheme'),
  undo: () => step('undo'),
  redo: () => step('redo'),
  'select-all'() {
    const { listed, focus } = useNavigation.getState();
    const { client, scale } = useView.getState();
    if (isTyping()) document.execCommand('selectAll');
    else selectIds(listed, focus ?? { id: listed[0] ?? '', client, scale });
  },
  find() {
    if (!document.querySelector('input[type=search]')) showTab('preview');
    requestAnimationFrame(() =>
      document.querySelector<HTMLInputElement>('input[type=search]')?.select(),
    );
  },
  'earlier-drawings': () => openDialog({ type: 'earlier-drawings' }),
  'theme-settings': () => openDialog({ type: 'theme-settings' }),
  'choose-editor': () => call('chooseEditor'),
  'add-id': () => openDialog({ type: 'add-id' }),
  'add-drawing': () => pickAndImport('files', firstSelected()),
  'edit-pixels': editPixels,
  'generate-sizes': () => openDialog({ type: 'generate-sizes', ids: selectedOwn() }),
  'copy-into-theme'() {
    const own = new Set(selectedOwn());
    edit({ type: 'take-from-layers', ids: selected().filter((id) => !own.has(id)) });
  },
  'rename-id': () => openDialog({ type: 'rename-id', id: firstSelected(), keepOriginal: false }),
  'duplicate-id': () => openDialog({ type: 'rename-id', id: firstSelected(), keepOriginal: true }),
  'alias-id': () => openDialog({ type: 'alias', ids: selected() }),
  'centre-ids': async () =>
    edit({
      type: 'centre',
      paths: (await call('listDrawings', selectedOwn())).map(({ path }) => path),
    }),
  'tag-ids': () => openDialog({ type: 'tags', ids: selected() }),
  'copy-svg': () => copyIcon('svg'),
  'copy-png': () => copyIcon('png'),
  'copy-id': () =>
    copyText(selected().join('\n'), isOne() ? firstSelected() : `${selected().length} IDs.`),
  'show-findings': showFindings,
  'delete-ids': deleteSelected,
  'derive-dark': () => edit({ type: 'derive-dark', on: true }),
  'change-accent': () => showTab('palette'),
  'change-look': () => showTab('palette'),
  'fix-all': () => openDialog({ type: 'fix-all' }),
  'view-preview': () => showTab('preview'),
  'view-context': () => showTab('context'),
  'view-compare': () => showTab('compare'),
  'view-checks': () => showTab('checks'),
  'view-palette': () => showTab('palette'),
  'view-library': () => showTab('library'),
  'toggle-gallery': () =>
    choosePreviewMode(currentPreviewMode() === 'gallery' ? 'matrix' : 'gallery'),
  'toggle-left': () => togglePanel('left'),
  'toggle-right': () => togglePanel('right'),
  'toggle-dark': () =>
    changeView({ appearance: currentAppearance() === 'dark' ? 'light' : 'dark' }),
  'toggle-apparent': () => changeView({ apparentSize: !useView.getState().apparentSize }),
  'toggle-lean': () => changeView({ lean: !useView.getState().lean }),
  'zoom-in': () => zoomTo(useView.getState().zoom + 1),
  'zoom-out': () => zoomTo(useView.getState().zoom - 1),
  'zoom-reset': () => zoomTo(1),
  'command-palette': () => openDialog({ type: 'command-palette' }),
};

const isOne = (): boolean => selected().length === 1;
const isOneOwn = (): boolean => isOne() && selectedOwn().length === 1;
const hasOwn = (): boolean => selectedOwn().length > 0;

/** What a command needs of the selection, which only the preview shows. */
const NEEDS: Partial<Record<CommandName, () => boolean>> = {
  'add-drawing': isOne,
  'edit-pixels': isOne,
  'generate-sizes': hasOwn,
  'copy-into-theme': () => selectedOwn().length < selected().length,
  'rename-id': isOneOwn,
  'duplicate-id': isOneOwn,
  'alias-id': () => selected().length > 0,
  'tag-ids': () => selected().length > 0,
  'copy-svg': isOne,
  'copy-png': isOne,
  'copy-id': () => selected().length > 0,
  'show-findings': isOne,
  'centre-ids': hasOwn,
  'delete-ids': () =>
    hasOwn() || selected().some((id) => useView.getState().customIds.includes(id)),
};

export function isAvailable(name: CommandName): boolean {
  const { needsTheme }: CommandInfo = COMMANDS[name];
  const needs = NEEDS[name];
  return (
    (!needsTheme || useWorkspace.getState().theme !== null) &&
    (name !== 'layout' || useWorkspace.getState().app !== undefined) &&
    (!needs || (useNavigation.getState().tab === 'preview' && needs()))
  );
}

export function runCommand(name: CommandName): void {
  if (useDialog.getState().dialog?.type === 'command-palette') closeDialog();
  if (isAvailable(name)) attempt(Promise.resolve(ACTIONS[name]()));
  else if (NEEDS[name]) notify('Select an icon that this applies to in the preview first.');
}

/** From a menu or a key. While a dialog is open, only the editing keys get through. */
export function receiveCommand(name: CommandName): void {
  const { dialog } = useDialog.getState();
  const isEditing = name === 'undo' || name === 'redo' || name === 'select-all';
  if (
    !dialog ||
    (isEditing && isTyping()) ||
    (isEditing && name !== 'select-all' && ['pixel-editor', 'theme-settings'].includes(dialog.type))
  )
    runCommand(name);
}

export function shortcutOf(name: CommandName): string | undefined {
  const { keys }: CommandInfo = COMMANDS[name];
  return IS_MAC
    ? keys?.replace('CmdOrCtrl+', '⌘').replace('Shift+', '⇧')
    : keys?.replace('CmdOrCtrl', 'Ctrl');
}

const ALTERNATIVE_KEYS: Record<string, CommandName> = {
  'CMDORCTRL+Y': 'redo',
  BACKSPACE: 'delete-ids',
  'CMDORCTRL++': 'zoom-in',
  'CMDORCTRL+SHIFT++': 'zoom-in',
  'CMDORCTRL+SHIFT+P': 'command-palette',
};

export function handleShortcut(event: KeyboardEvent): void {
  const hasModifier = IS_MAC ? event.metaKey : event.ctrlKey;
  if (
    event.defaultPrevented ||
    event.altKey ||
    (!hasModifier && (isTyping() || useDialog.getState().dialog))
  )
    return;
  const pressed = [hasModifier && 'CmdOrCtrl', event.shiftKey && 'Shift', event.key]
    .filter(Boolean)
    .join('+')
    .toUpperCase();
  const name =
    (Object.keys(COMMANDS) as CommandName[]).find(
      (key) => (COMMANDS[key] as CommandInfo).keys?.toUpperCase() === pressed,
    ) ?? ALTERNATIVE_KEYS[pressed];
  if (!name) return;
  event.preventDefault();
  if (isAvailable(name)) receiveCommand(name);
}

export function commandEntries(names: readonly (CommandName | '-')[]): MenuEntry[] {
  return names.map((name) =>
    name === '-'
      ? name
      : {
          label: COMMANDS[name].label,
          detail: shortcutOf(name),
          disabled: !isAvailable(name),
          run: () => runCommand(name),
        },
  );
}
