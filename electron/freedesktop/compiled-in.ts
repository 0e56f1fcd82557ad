/**
 * Names whose art is compiled into GTK 3.24, as listed by a GTK with no theme installed. GTK counts
 * them as part of hicolor, so they hide any theme after it, and they have no file.
 */
const NAMES: ReadonlySet<string> = new Set(
  `
  application-exit audio-volume-high audio-volume-high-symbolic audio-volume-low
  audio-volume-low-symbolic audio-volume-medium audio-volume-medium-symbolic audio-volume-muted
  audio-volume-muted-symbolic caps-lock-symbolic changes-allow-symbolic changes-prevent-symbolic
  dialog-error dialog-information dialog-password dialog-password-symbolic dialog-question
  dialog-warning dialog-warning-symbolic document-new document-open document-open-symbolic
  document-print document-print-preview document-properties document-revert document-save
  document-save-as drive-harddisk edit-clear edit-clear-all edit-clear-symbolic edit-copy edit-cut
  edit-delete edit-find edit-find-replace edit-find-symbolic edit-paste edit-redo edit-select-all
  edit-undo folder format-indent-less format-indent-more format-justify-center format-justify-fill
  format-justify-left format-justify-right format-text-bold format-text-italic
  format-text-strikethrough format-text-underline gesture-pinch-symbolic
  gesture-rotate-anticlockwise-symbolic gesture-rotate-clockwise-symbolic gesture-stretch-symbolic
  gesture-two-finger-swipe-left-symbolic gesture-two-finger-swipe-right-symbolic go-bottom go-down
  go-first go-first-rtl go-home go-jump go-last go-last-rtl go-next go-next-rtl go-previous
  go-previous-rtl go-top go-up gtk-apply gtk-cancel gtk-caps-lock-warning gtk-color-picker
  gtk-connect gtk-convert gtk-disconnect gtk-dnd gtk-dnd-multiple gtk-edit gtk-index gtk-no gtk-ok
  gtk-orientation-landscape gtk-orientation-portrait gtk-orientation-reverse-landscape
  gtk-orientation-reverse-portrait gtk-page-setup gtk-preferences gtk-select-color gtk-select-font
  gtk-undelete gtk-undelete-rtl gtk-yes help-about help-contents image-missing list-add
  list-add-symbolic list-remove list-remove-symbolic media-eject media-flash media-floppy
  media-optical media-playback-pause media-playback-start media-playback-stop
  media-playlist-repeat media-playlist-shuffle media-record media-removable media-seek-backward
  media-seek-forward media-skip-backward media-skip-forward media-tape multimedia-player
  multimedia-volume-control network-idle open-menu-symbolic pan-down-symbolic pan-end-symbolic
  pan-start-symbolic pan-up-symbolic printer-error process-stop switch-off-symbolic
  switch-on-symbolic system-run text-x-generic tools-check-spelling user-trash-full-symbolic
  user-trash-symbolic view-fullscreen view-refresh view-restore view-sort-ascending
  view-sort-descending window-close window-close-symbolic window-maximize-symbolic
  window-minimize-symbolic window-restore-symbolic zoom-fit-best zoom-in zoom-original zoom-out`
    .trim()
    .split(/\s+/),
);

export function isCompiledIntoGtk(name: string): boolean {
  return NAMES.has(name);
}
