import type { BrowserWindow } from 'electron';
import type { ChannelName, ReplyOf, RequestOf } from '../../shared/ipc';
import type { Session } from '../studio/session';
import type { Workbench } from '../studio/workbench';

/** One studio window, as a handler sees it. */
export interface Studio {
  window: BrowserWindow;
  session: Session;
  bench: Workbench;
  /** Settles once the first workspace is built, with anything to tell the user about opening it. */
  opened: Promise<string | undefined>;
  openAnother(): void;
}

export type Handlers = {
  [Name in ChannelName]: (
    studio: Studio,
    request: RequestOf<Name>,
  ) => ReplyOf<Name> | Promise<ReplyOf<Name>>;
};
