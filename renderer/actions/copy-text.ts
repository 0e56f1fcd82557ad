import { call } from '../bridge';
import { attempt, notify } from '../state/notices';

/** Puts text on the clipboard, and says that `what` was copied. */
export function copyText(text: string, what: string): void {
  attempt(call('copyText', text).then(() => notify(`Copied ${what}`)));
}
