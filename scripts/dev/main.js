// Electron's entry point under `npm run dev`: the built studio, taking orders from scripts/dev.mjs.
import { app, BrowserWindow } from 'electron';

process.on('message', (order) => {
  if (order === 'quit') app.quit();
  else for (const window of BrowserWindow.getAllWindows()) window.webContents.reloadIgnoringCache();
});
process.on('disconnect', () => app.quit());

await import(new URL('../../dist/main.js', import.meta.url));
