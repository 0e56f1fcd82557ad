import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '../../shared/text';
import { call } from '../bridge';
import { attempt } from '../state/notices';
import { useTheme } from '../state/workspace';
import { Button } from './controls';

/** What keeps the theme from being read or saved. It stays up for as long as that holds. */
export function Banners(): ReactNode {
  const { unreadable, unsaved } = useTheme() ?? {};
  return (
    <>
      {unreadable && (
        <div className="banner" role="alert">
          <CircleAlert size={14} />
          <span className="grow">
            {unreadable}. This shows the theme as it was last read, and the file is left as it is.
          </span>
        </div>
      )}
      {unsaved && (
        <div className="banner" role="alert">
          <CircleAlert size={14} />
          <span className="grow">
            {unsaved.cause} {countOf(unsaved.count, 'edit is', 'edits are')} kept here until{' '}
            {unsaved.count === 1 ? 'it' : 'they'} can be saved.
          </span>
          <Button onClick={() => attempt(call('retryUnsaved'))}>Try again</Button>
          <Button onClick={() => attempt(call('discardUnsaved'))}>Discard</Button>
        </div>
      )}
    </>
  );
}
