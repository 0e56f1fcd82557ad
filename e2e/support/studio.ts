import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { _electron, test as base, expect } from '@playwright/test';
import { readImage } from './art';
import { tempFolder } from './files';

const dist = (name) => new URL(`../../dist/${name}`, import.meta.url);

export const AS_ROOT = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

export async function electronPath() {
  const runtime = await (await import(dist('electron-runtime.js').href)).findRuntime();
  if (!runtime) throw new Error('There is no Electron runtime. `npm test` fetches one.');
  return runtime.executable;
}

/** The environment of a desktop with no settings of its own. */
export function studioEnv(home) {
  return {
    ...process.env,
    ARTSTACK_HOME: home,
    ARTSTACK_CACHE: join(home, 'cache'),
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    XDG_CURRENT_DESKTOP: '',
    NO_AT_BRIDGE: '1',
  };
}

/** Helpers that find things as a user does, by role and name. */
export function drive(page) {
  const matrix = page.getByRole('grid', { name: 'Icons' });
  const studio = {
    page,
    matrix,
    inspector: page.getByRole('region', { name: 'Inspector' }),
    dialog: page.getByRole('dialog'),
    button: (name) => page.getByRole('button', { name, exact: typeof name === 'string' }),
    tab: (name) => page.getByRole('navigation').getByRole('button', { name }).click(),
    choose: (name, label) =>
      page.getByRole('combobox', { name, exact: true }).selectOption({ label }),
    search: (text) => page.getByRole('searchbox').fill(text),
    cell: (id, client, scale) =>
      matrix.getByRole('gridcell', { name: new RegExp(`^${id}, ${client}, ${scale},`) }),
    async menu(button, item) {
      await studio.button(button).click();
      await page.getByRole('menuitem', { name: item }).first().click();
    },
    async type(name, text) {
      const field = page.getByRole('textbox', { name, exact: true }).last();
      await field.fill(text);
      await field.press('Enter');
    },
    async settled() {
      await expect(page.locator('[aria-busy="true"], .waiting')).toHaveCount(0);
    },
    /** The RGBA of the canvas in an element, as the page holds it. */
    pixels: (element) =>
      element
        .locator('canvas')
        .first()
        .evaluate((canvas) => ({
          width: canvas.width,
          height: canvas.height,
          data: [...canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data],
        })),
  };
  return studio;
}

/** Starts the built app in real Electron. */
export async function launchStudio({
  theme = undefined,
  home = tempFolder(),
  scale = 1,
  size = [1280, 800],
  env = {},
} = {}) {
  const app = await _electron.launch({
    executablePath: await electronPath(),
    args: [
      ...AS_ROOT,
      `--force-device-scale-factor=${scale}`,
      '--force-color-profile=srgb',
      fileURLToPath(dist('main.js')),
      ...(theme ? [theme] : []),
    ],
    env: { ...studioEnv(home), ...env },
    colorScheme: null,
  });
  const page = await app.firstWindow();
  page.setDefaultTimeout(20_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const resize = async ([width, height]) => {
    await app.evaluate(
      ({ BrowserWindow }, to) => BrowserWindow.getAllWindows()[0].setContentSize(...to),
      [width, height],
    );
    await page.waitForFunction((wanted) => Math.abs(innerWidth - wanted) < 3, width);
  };
  await page.getByRole('banner').waitFor();
  if (size) await resize(size);

  return {
    ...drive(page),
    app,
    home,
    errors,
    resize,
    /** Answers the system's own file dialogs, which no test can click. */
    answerDialogs: (...paths) =>
      app.evaluate(({ dialog }, filePaths) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: filePaths[0] });
      }, paths),
    /** The window's device pixels. */
    async capture() {
      const path = join(tempFolder(), 'shot.png');
      await app.evaluate(
        async ({ BrowserWindow }, to) =>
          process
            .getBuiltinModule('fs')
            .writeFileSync(to, (await BrowserWindow.getAllWindows()[0].capturePage()).toPNG()),
        path,
      );
      return readImage(path);
    },
    /** Drags real files in from outside the window. */
    async drop(target, files) {
      const box = await target.boundingBox();
      const session = await page.context().newCDPSession(page);
      for (const type of ['dragEnter', 'dragOver', 'drop']) {
        await session.send('Input.dispatchDragEvent', {
          type,
          x: box.x + box.width / 2,
          y: box.y + box.height / 2,
          data: { items: [], files, dragOperationsMask: 1 },
        });
      }
    },
  };
}

/** `launch` starts a studio that is closed after the test, and fails it on any error in the page. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async launch({}, use) {
    const studios = [];
    await use(async (options) => studios[studios.push(await launchStudio(options)) - 1]);
    for (const { app } of studios) await app.close().catch(() => undefined);
    expect(studios.flatMap(({ errors }) => errors)).toEqual([]);
  },
});

export { expect };
