import { contextBridge, type IpcRendererEvent, ipcRenderer, webUtils } from 'electron';
import { type Bridge, CHANNELS, EVENT_NAMES } from '../../shared/ipc';

const calls = Object.keys(CHANNELS).map((name) => [
  name,
  (request: unknown): Promise<unknown> => ipcRenderer.invoke(name, request),
]);

const bridge: Bridge<Parameters<typeof webUtils.getPathForFile>[0]> = {
  ...Object.fromEntries(calls),
  on(name, listener) {
    if (!EVENT_NAMES.includes(name)) throw new Error(`Unknown event ${name}`);
    const relay = (_event: IpcRendererEvent, payload: Parameters<typeof listener>[0]): void =>
      listener(payload);
    ipcRenderer.on(name, relay);
    return () => void ipcRenderer.removeListener(name, relay);
  },
  pathOf: (file) => webUtils.getPathForFile(file),
};

contextBridge.exposeInMainWorld('artstack', bridge);
