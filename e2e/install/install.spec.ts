import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { tempFolder, writeFiles } from '../support/files';
import { electronPath } from '../support/studio';
import { run, withStudio } from './as-a-user';

test.describe.configure({ timeout: 600_000 });

const CONSUMER = `import { ArtProvider, ArtStack, type Bitmap, BitmapBundle, wxART_COPY } from 'artstack';
class Mine extends ArtProvider {
  override createBitmapBundle(): BitmapBundle | null {
    return BitmapBundle.fromSVG('<svg width="4" height="4"><rect width="4" height="4" fill="red"/></svg>', { width: 16, height: 16 });
  }
}
const stack = new ArtStack({ platform: 'gtk', wx: '3.2.2' });
stack.push(new Mine());
const bitmap: Bitmap | null = await stack.getBitmap(wxART_COPY);
// @ts-expect-error The types are real, not \`any\`.
export const wrong: string = stack.hasNativeProvider();
console.log([bitmap?.width, bitmap?.data[0]].join(" "));
`;

/** The tracked and new files of this checkout in a folder of their own, so that uncommitted work counts. */
function snapshot() {
  const repository = tempFolder();
  const files = run(
    '.',
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\0');
  for (const file of files.filter((path) => path && existsSync(path)))
    cpSync(file, join(repository, file));
  return repository;
}

function gitUrl() {
  const repository = snapshot();
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Snapshot']])
    run(repository, 'git', '-c', 'user.name=t', '-c', 'user.email=t@example.org', ...args);
  return `git+file://${repository}`;
}

/** Packing builds afresh, so it is not done where other tests are running dist/. */
function tarball() {
  const [checkout, folder] = [snapshot(), tempFolder()];
  symlinkSync(resolve('node_modules'), join(checkout, 'node_modules'));
  run(checkout, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

for (const [name, source] of [
  ['npm pack', tarball],
  ['a git URL', gitUrl],
]) {
  test(`installed from ${name}, the studio opens, the command line runs, and the library has types`, async () => {
    const project = tempFolder({ 'package.json': '{ "private": true, "type": "module" }' });
    run(project, 'npm', 'install', '--prefer-offline', source());
    const artstack = join(project, 'node_modules/.bin/artstack');

    run(project, artstack, 'new', 'theme');
    run(project, artstack, 'import', 'theme', 'node_modules/artstack/resources/example-theme/art');
    expect(
      run(project, artstack, 'export', 'theme', '--format', 'wx-python', '--out', 'pack'),
    ).toContain('Exported 65 icons');
    expect(run(project, artstack, 'new', 'whole', '--from', 'material-symbols')).toContain(
      '58 of 58',
    );

    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      target: 'es2022',
      types: [],
      skipLibCheck: false,
    };
    writeFiles(project, {
      'use.ts': CONSUMER,
      'tsconfig.json': JSON.stringify({ compilerOptions, files: ['use.ts'] }),
    });
    run(project, resolve('node_modules/.bin/tsc'), '-p', '.');
    expect(run(project, process.execPath, 'use.js')).toBe('16 255\n');

    await withStudio(artstack, ['studio', '--'], {
      ELECTRON_OVERRIDE_DIST_PATH: dirname(await electronPath()),
    });
  });
}
