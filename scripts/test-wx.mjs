// Runs the tests that ask real wx against later releases than Debian's, from conda-forge.
// Usage: npm run test:wx [-- 3.3.2 [arguments for Vitest]]
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { hasMicromamba, installFromCondaForge } from './conda-forge.mjs';
import { CACHE } from './pinned-package.mjs';
import { fail, onVirtualDisplay, run, startSetUp, TEST_PACKAGES } from './setup.mjs';

const RELEASES = {
  '3.2.9': { python: ['wxpython=4.2.5', 'python=3.11'], tests: ['wx-'] },
  // There is no wxPython for it, which the other files' peers are written in.
  '3.3.2': { tests: ['wx-pack', 'wx-svg'] },
};

/** Returns what the tests' environment needs to find that release. */
async function install(release, python = []) {
  const folder = join(CACHE, `wx-${release}`);
  const finished = join(folder, 'finished');
  // Only wx-config goes on the PATH: the tests' other peers stay Debian's.
  const onPath = join(folder, 'on-path');
  if (!existsSync(finished)) {
    console.error(`Fetching wxWidgets ${release} into ${folder}…`);
    rmSync(folder, { recursive: true, force: true });
    await installFromCondaForge(folder, [`wxwidgets=${release}`, ...python]);
    // GTK's list of loaders is written before the one for SVG is there.
    run(join(folder, 'bin/gdk-pixbuf-query-loaders'), ['--update-cache']);
    // GTK would mix this newer Adwaita with the installed one.
    rmSync(join(folder, 'share/icons/Adwaita'), { recursive: true });
    mkdirSync(onPath);
    symlinkSync('../bin/wx-config', join(onPath, 'wx-config'));
    writeFileSync(finished, '');
  }
  return {
    PATH: `${onPath}${delimiter}${process.env.PATH}`,
    LDFLAGS: `-Wl,-rpath,${join(folder, 'lib')}`,
    ARTSTACK_WX_PYTHON: python.length > 0 ? join(folder, 'bin/python3') : '',
  };
}

const [only, ...forVitest] = process.argv.slice(2);
if (only && !Object.hasOwn(RELEASES, only))
  fail(`${only} is not one of ${Object.keys(RELEASES).join(', ')}.`);
if (process.platform !== 'linux' || process.arch !== 'x64') fail('These tests need x64 Linux.');
if (!hasMicromamba()) fail('Install micromamba, which fetches wxWidgets, then try again.');
await startSetUp(TEST_PACKAGES);
for (const release of only ? [only] : Object.keys(RELEASES)) {
  const { python, tests } = RELEASES[release];
  const wx = await install(release, python);
  console.error(`wxWidgets ${release}, from C++${python ? ' and Python' : ' alone'}:`);
  const files = tests.map((name) => `e2e/conformance/${name}`);
  const vitest = ['--no', '--', 'vitest', 'run', ...files, ...forVitest];
  const [command, args, env] = onVirtualDisplay('npx', vitest);
  run(command, args, { ...env, ...wx });
}
