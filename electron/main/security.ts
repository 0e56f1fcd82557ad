import { readFile } from 'node:fs/promises';
import { app, protocol, session } from 'electron';
import { unlessAbsent } from '../files/probe';
import { shippedPath } from '../paths';

const SCHEME = 'artstack';
const ORIGIN = `${SCHEME}://studio`;
export const APP_URL = `${ORIGIN}/index.html`;

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const TYPES: Record<string, string> = { html: 'text/html', js: 'text/javascript', css: 'text/css' };

/** What must be settled before Electron is ready. */
export function prepareSecurity(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** Serves the window's own files, and refuses every other request, and every permission but to copy. */
export function secureSession(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    // A flat name only: nothing can climb out of the folder.
    const [name, type = ''] =
      /^[\w-]+\.(html|js|css)$/.exec(
        url.startsWith(`${ORIGIN}/`) ? url.slice(ORIGIN.length + 1) : '',
      ) ?? [];
    const file = name && shippedPath('dist', 'renderer', name);
    const body = file && (await unlessAbsent(file, readFile(file)));
    if (!body) return new Response(null, { status: 404 });
    return new Response(body, {
      headers: {
        'Content-Type': `${TYPES[type]}; charset=utf-8`,
        'Content-Security-Policy': POLICY,
      },
    });
  });
  const { defaultSession } = session;
  // Only the page has a way to copy a picture that every supported Electron shares.
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionRequestHandler((_, permission, answer) =>
    answer(isAllowed(permission)),
  );
  defaultSession.setPermissionCheckHandler((_, permission) => isAllowed(permission));
  // Spell checking would download dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}
