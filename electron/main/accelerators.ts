/** What a text field on macOS does something with: any key without ⌘, and these with it. */
const EDITING_KEYS = /^(?!.*(Cmd|Command))|\+(Backspace|Delete|Left|Right|Up|Down|Home|End)$/;

/**
 * The keys that a menu item may show. macOS ignores `registerAccelerator: false`, and runs the item for
 * any press that the page lets pass, so there a key that edits text is left to the page alone. Undo,
 * Redo and Select all stay: their commands act on the text field that has the focus.
 */
export function menuAccelerator(
  keys: string | undefined,
  platform: NodeJS.Platform,
): string | undefined {
  return platform === 'darwin' && keys && EDITING_KEYS.test(keys) ? undefined : keys;
}
