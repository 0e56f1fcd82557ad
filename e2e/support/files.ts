import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** A new folder holding `files` (relative path to content). It goes when the test run ends. */
export function tempFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(process.env.ARTSTACK_TEST_TMP ?? tmpdir(), 't-')));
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
  const root = mkdtempSync(join(tmpdir(), 'artstack-test-'));
  process.env.ARTSTACK_TEST_TMP = root;
  // Nothing that a test starts may reach the user's own cache.
  process.env.ARTSTACK_CACHE = 'off';
  return () => rmSync(root, { recursive: true, force: true });
}
