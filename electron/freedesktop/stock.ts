import { type ArtId, gtkIconName } from '../../shared/wx/ids';

/**
 * The icon name that GTK 3.24 draws for each stock ID, measured with a theme that gives every name
 * its own colour. A trailing `<` marks a name that is tried with `-ltr` first; `=` keeps the ID.
 */
const STOCK_TABLE = `
  about help-about, add list-add, apply =, bold format-text-bold, cancel =, caps-lock-warning =,
  cdrom media-optical, clear edit-clear<, close window-close, color-picker =, connect =, convert =,
  copy edit-copy, cut edit-cut, delete edit-delete, dialog-authentication dialog-password,
  dialog-error dialog-error, dialog-info dialog-information, dialog-question dialog-question,
  dialog-warning dialog-warning, directory folder, disconnect =, dnd =, dnd-multiple =, edit =,
  execute system-run, file text-x-generic, find edit-find, find-and-replace edit-find-replace,
  floppy media-floppy, fullscreen view-fullscreen, go-back go-previous<, go-down go-down,
  go-forward go-next<, go-up go-up, goto-bottom go-bottom, goto-first go-first<,
  goto-last go-last<, goto-top go-top, harddisk drive-harddisk, help help-contents, home go-home,
  indent format-indent-more<, index =, info dialog-information, italic format-text-italic,
  jump-to go-jump<, justify-center format-justify-center, justify-fill format-justify-fill,
  justify-left format-justify-left, justify-right format-justify-right,
  leave-fullscreen view-restore, media-forward media-seek-forward<, media-next media-skip-forward<,
  media-pause media-playback-pause, media-play media-playback-start<,
  media-previous media-skip-backward<, media-record media-record, media-rewind media-seek-backward<,
  media-stop media-playback-stop, missing-image image-missing, network network-idle,
  new document-new, no =, ok =, open document-open, orientation-landscape =, orientation-portrait =,
  orientation-reverse-landscape =, orientation-reverse-portrait =, page-setup =, paste edit-paste,
  preferences =, print document-print, print-error printer-error, print-paused printer-paused,
  print-preview document-print-preview, print-report printer-info, print-warning printer-warning,
  properties document-properties, quit application-exit, redo edit-redo<, refresh view-refresh,
  remove list-remove, revert-to-saved document-revert<, save document-save,
  save-as document-save-as, select-all edit-select-all, select-color =, select-font =,
  sort-ascending view-sort-ascending, sort-descending view-sort-descending,
  spell-check tools-check-spelling, stop process-stop, strikethrough format-text-strikethrough,
  undelete gtk-undelete<, underline format-text-underline, undo edit-undo<,
  unindent format-indent-less<, yes =, zoom-100 zoom-original, zoom-fit zoom-fit-best,
  zoom-in zoom-in, zoom-out zoom-out`;

const STOCK_NAMES: ReadonlyMap<string, string[]> = new Map(
  STOCK_TABLE.split(',').map((row) => {
    const [suffix, target = ''] = row.trim().split(' ');
    const name = target === '=' ? `gtk-${suffix}` : target.replace('<', '');
    return [`gtk-${suffix}`, target.endsWith('<') ? [`${name}-ltr`, name] : [name]];
  }),
);

export const STOCK_IDS: readonly string[] = [...STOCK_NAMES.keys()];

/** The names that wxGTK ends up asking the theme for, in order, and whether it goes by a stock ID. */
export function iconNamesFor(id: ArtId): { names: string[]; isStock: boolean } {
  const name = gtkIconName(id);
  const stock = STOCK_NAMES.get(name);
  return { names: stock ?? [name], isStock: stock !== undefined };
}

/** The plain icon name for an ID: `view-refresh` for `wxART_REFRESH`. */
export function themeIconName(id: ArtId): string {
  return iconNamesFor(id).names.at(-1) as string;
}
