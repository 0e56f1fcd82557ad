/** Any string is a legal ID. */
export type ArtId = string;
/** By convention a client ends in `_C`. */
export type ArtClient = string;

/** Each standard ID with the icon name that wxGTK 3 asks the desktop's theme for, if any. */
const GTK_NAMES: ReadonlyMap<ArtId, string | null> = new Map(
  Object.entries({
    wxART_ADD_BOOKMARK: 'list-add',
    wxART_DEL_BOOKMARK: 'list-remove',
    wxART_HELP_SIDE_PANEL: null,
    wxART_HELP_SETTINGS: 'preferences-desktop-font',
    wxART_HELP_BOOK: null,
    wxART_HELP_FOLDER: 'folder',
    wxART_HELP_PAGE: 'text-x-generic',
    wxART_GO_BACK: 'go-previous',
    wxART_GO_FORWARD: 'go-next',
    wxART_GO_UP: 'go-up',
    wxART_GO_DOWN: 'go-down',
    wxART_GO_TO_PARENT: 'go-up',
    wxART_GO_HOME: 'go-home',
    wxART_GOTO_FIRST: 'go-first',
    wxART_GOTO_LAST: 'go-last',
    wxART_FILE_OPEN: 'document-open',
    wxART_FILE_SAVE: 'document-save',
    wxART_FILE_SAVE_AS: 'document-save-as',
    wxART_PRINT: 'document-print',
    wxART_HELP: 'help-contents',
    wxART_TIP: 'dialog-information',
    wxART_REPORT_VIEW: null,
    wxART_LIST_VIEW: null,
    wxART_NEW_DIR: 'folder-new',
    wxART_HARDDISK: 'drive-harddisk',
    wxART_FLOPPY: 'media-floppy',
    wxART_CDROM: 'media-optical',
    wxART_REMOVABLE: 'drive-removable-media',
    wxART_FOLDER: 'folder',
    wxART_FOLDER_OPEN: 'folder-open',
    wxART_GO_DIR_UP: null,
    wxART_EXECUTABLE_FILE: 'system-run',
    wxART_NORMAL_FILE: 'text-x-generic',
    wxART_TICK_MARK: 'gtk-apply',
    wxART_CROSS_MARK: 'gtk-cancel',
    wxART_ERROR: 'dialog-error',
    wxART_QUESTION: 'dialog-question',
    wxART_WARNING: 'dialog-warning',
    wxART_INFORMATION: 'dialog-information',
    wxART_MISSING_IMAGE: 'image-missing',
    wxART_COPY: 'edit-copy',
    wxART_CUT: 'edit-cut',
    wxART_PASTE: 'edit-paste',
    wxART_DELETE: 'edit-delete',
    wxART_NEW: 'document-new',
    wxART_UNDO: 'edit-undo',
    wxART_REDO: 'edit-redo',
    wxART_PLUS: 'list-add',
    wxART_MINUS: 'list-remove',
    wxART_CLOSE: 'window-close',
    wxART_QUIT: 'application-exit',
    wxART_FIND: 'edit-find',
    wxART_FIND_AND_REPLACE: 'edit-find-replace',
    wxART_FULL_SCREEN: 'view-fullscreen',
    wxART_EDIT: 'accessories-text-editor',
    wxART_WX_LOGO: null,
    wxART_REFRESH: 'gtk-refresh',
    wxART_STOP: 'gtk-stop',
  }),
);

/** The 58 standard IDs, in the order of wx's header. */
export const ART_IDS: readonly ArtId[] = [...GTK_NAMES.keys()];

const CLIENT_LABELS: ReadonlyMap<ArtClient, string> = new Map(
  Object.entries({
    wxART_TOOLBAR_C: 'Toolbar',
    wxART_MENU_C: 'Menu',
    wxART_BUTTON_C: 'Button',
    wxART_FRAME_ICON_C: 'Title bar',
    wxART_CMN_DIALOG_C: 'Dialog',
    wxART_MESSAGE_BOX_C: 'Message box',
    wxART_LIST_C: 'List',
    wxART_HELP_BROWSER_C: 'Help browser',
    wxART_OTHER_C: 'Other',
  }),
);

/** The nine standard clients. */
export const ART_CLIENTS: readonly ArtClient[] = [...CLIENT_LABELS.keys()];

export function isStandardId(id: ArtId): boolean {
  return GTK_NAMES.has(id);
}

/** The name that wxGTK looks up for an ID. One that it has no name for is used as it is. */
export function gtkIconName(id: ArtId): string {
  return GTK_NAMES.get(id) ?? id;
}

/** `COPY` for `wxART_COPY`; a custom ID is shown whole. */
export function idLabel(id: ArtId): string {
  return isStandardId(id) ? id.slice('wxART_'.length) : id;
}

/** "Message box" for `wxART_MESSAGE_BOX_C`; a custom client is shown whole. */
export function clientLabel(client: ArtClient): string {
  return CLIENT_LABELS.get(client) ?? client;
}

/** `message-box` for `wxART_MESSAGE_BOX_C`: the spelling for flags and folders. */
export function clientSlug(client: ArtClient): string {
  if (!CLIENT_LABELS.has(client)) return client;
  return client.slice('wxART_'.length, -'_C'.length).toLowerCase().replaceAll('_', '-');
}

/** The standard client spelt `toolbar`, `message-box`, `wxART_TOOLBAR` or `wxART_TOOLBAR_C`. */
export function findStandardClient(text: string): ArtClient | undefined {
  const name = text
    .toUpperCase()
    .replace(/^WXART_|_C$/g, '')
    .replace(/[-_ ]/g, '');
  return ART_CLIENTS.find(
    (client) => clientSlug(client).replaceAll('-', '').toUpperCase() === name,
  );
}
