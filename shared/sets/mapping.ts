// Which icon of each bundled set stands for each standard ID, and in which colour.
import type { Hex } from '../color/recolor';
import { type ArtId, idLabel, isStandardId } from '../wx/ids';
import { BUNDLED_NAMES, type BundledName } from './bundled';

export type SetRole = 'foreground' | 'accent' | 'success' | 'warning' | 'error';

/** The roles of a theme that starts from a set. Its files are written in the light colours. */
export const SET_ROLES: Record<SetRole, { light: Hex; dark: Hex }> = {
  foreground: { light: '#30343a', dark: '#e4e6ea' },
  accent: { light: '#1a66c2', dark: '#7ab4ff' },
  success: { light: '#187a35', dark: '#6ccb85' },
  warning: { light: '#a15c00', dark: '#f5b841' },
  error: { light: '#c42b1c', dark: '#ff8a80' },
};

/** As on most desktops, folders and the messages that are no bad news take the accent. */
const COLORED: Record<Exclude<SetRole, 'foreground'>, string[]> = {
  accent: [
    'FOLDER',
    'FOLDER_OPEN',
    'FILE_OPEN',
    'NEW_DIR',
    'GO_DIR_UP',
    'HELP',
    'QUESTION',
    'INFORMATION',
  ],
  success: ['TICK_MARK'],
  warning: ['WARNING', 'TIP'],
  error: ['ERROR', 'CROSS_MARK', 'STOP'],
};

/**
 * Lucide, Tabler, Material Symbols (without `-outline`) and Fluent. `=` and an ID make an alias, where
 * a set has only one picture for both.
 */
const ICONS: Record<string, [string, string, string, string]> = {
  ADD_BOOKMARK: ['bookmark-plus', 'bookmark-plus', 'bookmark-add', 'bookmark-add'],
  DEL_BOOKMARK: ['bookmark-minus', 'bookmark-minus', 'bookmark-remove', 'bookmark-off'],
  HELP_SIDE_PANEL: ['panel-left', 'layout-sidebar', 'dock-to-right', 'panel-left'],
  HELP_SETTINGS: ['a-large-small', 'text-size', 'format-size', 'text-font-size'],
  HELP_BOOK: ['book', 'book-2', 'book-2', 'book'],
  HELP_FOLDER: ['book-open', 'book', 'menu-book', 'book-open'],
  HELP_PAGE: ['file-text', 'file-text', 'description', 'document-text'],
  GO_BACK: ['arrow-left', 'arrow-left', 'arrow-back', 'arrow-left'],
  GO_FORWARD: ['arrow-right', 'arrow-right', 'arrow-forward', 'arrow-right'],
  GO_UP: ['arrow-up', 'arrow-up', 'arrow-upward', 'arrow-up'],
  GO_DOWN: ['arrow-down', 'arrow-down', 'arrow-downward', 'arrow-down'],
  GO_TO_PARENT: ['corner-left-up', 'corner-left-up', 'north-west', 'arrow-enter-up'],
  GO_HOME: ['house', 'home', 'home', 'home'],
  GOTO_FIRST: ['arrow-left-to-line', 'arrow-bar-to-left', 'first-page', 'arrow-previous'],
  GOTO_LAST: ['arrow-right-to-line', 'arrow-bar-to-right', 'last-page', 'arrow-next'],
  FILE_OPEN: ['folder-open', 'folder-open', 'folder-open', 'folder-open'],
  FILE_SAVE: ['save', 'device-floppy', 'save', 'save'],
  FILE_SAVE_AS: ['save-pen', 'file-pencil', 'save-as', 'save-edit'],
  PRINT: ['printer', 'printer', 'print', 'print'],
  HELP: ['circle-question-mark', 'help', 'help', 'question-circle'],
  TIP: ['lightbulb', 'bulb', 'lightbulb', 'lightbulb'],
  REPORT_VIEW: ['table', 'table', 'table', 'table'],
  LIST_VIEW: ['list', 'list', 'format-list-bulleted', 'text-bullet-list'],
  NEW_DIR: ['folder-plus', 'folder-plus', 'create-new-folder', 'folder-add'],
  HARDDISK: ['hard-drive', 'server', 'hard-drive', 'hard-drive'],
  FLOPPY: ['=FILE_SAVE', '=FILE_SAVE', '=FILE_SAVE', '=FILE_SAVE'],
  CDROM: ['disc-3', 'disc', 'album', 'cd'],
  REMOVABLE: ['usb', 'device-usb', 'usb', 'usb-stick'],
  FOLDER: ['folder', 'folder', 'folder', 'folder'],
  FOLDER_OPEN: ['=FILE_OPEN', '=FILE_OPEN', '=FILE_OPEN', '=FILE_OPEN'],
  GO_DIR_UP: ['folder-up', 'folder-up', 'drive-folder-upload', 'folder-arrow-up'],
  EXECUTABLE_FILE: ['app-window', 'app-window', 'web-asset', 'window'],
  NORMAL_FILE: ['file', 'file', 'draft', 'document'],
  TICK_MARK: ['check', 'check', 'check', 'checkmark'],
  CROSS_MARK: ['x', 'x', 'close', 'dismiss'],
  ERROR: ['circle-x', 'circle-x', 'cancel', 'dismiss-circle'],
  QUESTION: ['=HELP', '=HELP', '=HELP', '=HELP'],
  WARNING: ['triangle-alert', 'alert-triangle', 'warning', 'warning'],
  INFORMATION: ['info', 'info-circle', 'info', 'info'],
  MISSING_IMAGE: ['image-off', 'photo-off', 'broken-image', 'image-off'],
  COPY: ['copy', 'copy', 'content-copy', 'copy'],
  CUT: ['scissors', 'cut', 'content-cut', 'cut'],
  PASTE: ['clipboard-paste', 'clipboard', 'content-paste', 'clipboard-paste'],
  DELETE: ['trash', 'trash', 'delete', 'delete'],
  NEW: ['file-plus', 'file-plus', 'note-add', 'document-add'],
  UNDO: ['undo-2', 'arrow-back-up', 'undo', 'arrow-undo'],
  REDO: ['redo-2', 'arrow-forward-up', 'redo', 'arrow-redo'],
  PLUS: ['plus', 'plus', 'add', 'add'],
  MINUS: ['minus', 'minus', 'remove', 'subtract'],
  CLOSE: ['x', 'x', 'close', 'dismiss'],
  QUIT: ['power', 'power', 'power-settings-new', 'power'],
  FIND: ['search', 'search', 'search', 'search'],
  FIND_AND_REPLACE: ['replace', 'replace', 'find-replace', 'arrow-swap'],
  FULL_SCREEN: ['maximize', 'maximize', 'fullscreen', 'full-screen-maximize'],
  EDIT: ['pencil', 'pencil', 'edit', 'edit'],
  WX_LOGO: ['square-stack', 'components', 'widgets', 'apps'],
  REFRESH: ['refresh-cw', 'refresh', 'refresh', 'arrow-clockwise'],
  STOP: ['octagon-minus', 'octagon-minus', 'stop-circle', 'record-stop'],
};

export function roleOf(id: ArtId): SetRole {
  const roles = Object.keys(COLORED) as (keyof typeof COLORED)[];
  return (
    roles.find((role) => isStandardId(id) && COLORED[role].includes(idLabel(id))) ?? 'foreground'
  );
}

/** A set's icon for a standard ID. `aliasOf` is the ID that the icon belongs to first. */
export function mappedIcon(
  set: BundledName,
  id: ArtId,
): { name: string; aliasOf?: ArtId } | undefined {
  const entry = isStandardId(id) ? ICONS[idLabel(id)]?.[BUNDLED_NAMES.indexOf(set)] : undefined;
  if (entry === undefined) return undefined;
  if (!entry.startsWith('='))
    return { name: set === 'material-symbols' ? `${entry}-outline` : entry };
  const aliasOf = `wxART_${entry.slice(1)}`;
  const target = mappedIcon(set, aliasOf);
  return target && { ...target, aliasOf };
}
