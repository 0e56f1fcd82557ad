import { type IpcMainInvokeEvent, ipcMain } from 'electron';
import { ArtstackError, describeError } from '../../shared/errors';
import { CHANNELS, type ChannelName, type Outcome } from '../../shared/ipc';
import { validate } from '../../shared/json';
import type { Handlers, Studio } from './context';
import { appHandlers } from './handlers/app';
import { checksHandlers } from './handlers/checks';
import { deliverHandlers } from './handlers/deliver';
import { exportHandlers } from './handlers/export';
import { fixHandlers } from './handlers/fix';
import { galleryHandlers } from './handlers/gallery';
import { layoutHandlers } from './handlers/layout';
import { libraryHandlers } from './handlers/library';
import { lookHandlers } from './handlers/look';
import { previewHandlers } from './handlers/preview';
import { themeHandlers } from './handlers/theme';
import { APP_URL } from './security';

const HANDLERS: Handlers = {
  ...appHandlers,
  ...previewHandlers,
  ...galleryHandlers,
  ...themeHandlers,
  ...fixHandlers,
  ...layoutHandlers,
  ...libraryHandlers,
  ...lookHandlers,
  ...exportHandlers,
  ...checksHandlers,
  ...deliverHandlers,
};

/** Registers every channel behind one wrapper that checks the sender and the payload. */
export function serveChannels(studios: ReadonlySet<Studio>): void {
  const serve = async (
    name: ChannelName,
    event: IpcMainInvokeEvent,
    payload: unknown,
  ): Promise<Outcome<unknown>> => {
    // senderFrame can be gone after the first await.
    const frame = event.senderFrame;
    const studio = [...studios].find(({ window }) => window.webContents === event.sender);
    try {
      if (!studio || frame !== event.sender.mainFrame || frame.url !== APP_URL)
        throw new ArtstackError('usage', 'Refused: the sender is not the studio.');
      const request = validate(CHANNELS[name].request, payload);
      // Opening a large app is itself a job that can be cancelled.
      if (name !== 'cancelJob') await studio.opened;
      return {
        ok: true,
        value: await (HANDLERS[name] as (studio: Studio, request: unknown) => unknown)(
          studio,
          request,
        ),
      };
    } catch (error) {
      if (!(error instanceof ArtstackError)) console.error(error);
      return {
        ok: false,
        code: error instanceof ArtstackError ? error.code : 'internal',
        message: describeError(error),
      };
    }
  };
  for (const name of Object.keys(CHANNELS) as ChannelName[])
    ipcMain.handle(name, (event, payload: unknown) => serve(name, event, payload));
}
