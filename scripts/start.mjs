import { fail, hasDisplay, RUNTIME_PACKAGES, run, setUp } from './setup.mjs';

if (!hasDisplay()) {
  fail(
    'There is no display to open the studio on: DISPLAY and WAYLAND_DISPLAY are not set.\nRun it on a desktop, or as `xvfb-run npm start`. `npm test` and the command line need no display.',
  );
}
await setUp(RUNTIME_PACKAGES);
run(process.execPath, ['dist/cli.cjs', 'studio', '--', ...process.argv.slice(2)]);
