import { randomBytes } from 'node:crypto';
import { mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Its name ends in a fixed letter. mkdtemp's can end in 16, which Artstack reads as the icons' size. */
export function freshFolder(parent, prefix = 't') {
  const folder = join(parent, `${prefix}-${randomBytes(6).toString('hex')}z`);
  mkdirSync(folder, { mode: 0o700 });
  return folder;
}

/** A new folder holding `files` (relative path to content). It goes when the test run ends. */
export function tempFolder(files = {}) {
  const folder = realpathSync(freshFolder(process.env.ARTSTACK_TEST_TMP ?? tmpdir()));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Makes the parent of every `tempFolder`, and returns the function that removes it. */
export function claimTempRoot() {
  const root = freshFolder(tmpdir(), 'artstack-test');
  process.env.ARTSTACK_TEST_TMP = root;
  // Nothing that a test starts may reach the user's own cache.
  process.env.ARTSTACK_CACHE = 'off';
  return () => rmSync(root, { recursive: true, force: true });
}
