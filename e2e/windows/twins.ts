// The same files on Windows and on Linux. Each command runs on both, and must do the same.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { tempFolder, writeFiles } from '../support/files';
import { folderOn, onLinux, onWindows, windowsPath } from './machines';

const FOLDER = 'Zoë’s art & 图标 100% #1';

/** An argument that is a path, as each system's users type it. `windows` spells it another way. */
export const local = (path, windows = path.replaceAll('/', '\\')) => ({ path, windows });
export const absolute = (path) => ({ ...local(path), isAbsolute: true });

/** The hash of every file below a folder. The trash is named by the time of day, and is left out. */
export function hashes(folder) {
  return Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => !entry.isDirectory())
      .map((entry) => join(entry.parentPath, entry.name))
      .filter((path) => !path.includes('/.artstack/'))
      .map((path) => [
        path.slice(folder.length + 1),
        createHash('sha256').update(readFileSync(path)).digest('hex').slice(0, 16),
      ]),
  );
}

/** The words of a command's output, or the values of its JSON, with `change` made to each text. */
function mapTexts(output, change) {
  if (!/^[[{]/.test(output)) return output.split('\n').map(change);
  return JSON.parse(output, (_, value) => (typeof value === 'string' ? change(value) : value));
}

export function twins(files = {}, drive = 'D:') {
  const [windows, linux] = [folderOn(drive), tempFolder()].map((parent) => join(parent, FOLDER));
  for (const folder of [windows, linux]) mkdirSync(folder);
  const write = (more) => {
    for (const folder of [windows, linux]) writeFiles(folder, more);
  };
  write(files);
  const root = windowsPath(windows);

  /** Runs a command on both. Its exit code, its output and all the files must then be equal. */
  async function run(args, { status = 0, ...options } = {}) {
    const [theirs, ours] = await Promise.all([
      onWindows(
        args.map((one) => (one.isAbsolute ? `${root}\\${one.windows}` : (one.windows ?? one))),
        { ...options, cwd: windows },
      ),
      onLinux(
        args.flatMap((one) => (one.isAbsolute ? `${linux}/${one.path}` : (one.path ?? one))),
        { ...options, cwd: linux },
      ),
    ]);
    expect([theirs.status, ours.status], `${theirs.stderr}\n${ours.stderr}`).toEqual([
      status,
      status,
    ]);
    // Only a text that repeats a path from the command line may hold backslashes.
    const typed = [root, ...args.flatMap((one) => one.windows?.split('\\')[0] ?? [])];
    const asOnLinux = (text) =>
      typed.some((path) => text.includes(path))
        ? text.replaceAll(root, linux).replace(/\\(?!")/g, '/')
        : text;
    const withoutProgress = (text) => text.replace(/^.*: \d+ of \d+\n/gm, '');
    const said = ({ stdout, stderr }, change) => ({
      stdout: mapTexts(stdout, change),
      // `svg` warns of each file as it is done, and works on them side by side.
      stderr: withoutProgress(stderr).split('\n').map(change).sort(),
    });
    expect(said(theirs, asOnLinux)).toEqual(said(ours, (text) => text));
    expect(hashes(windows)).toEqual(hashes(linux));
    return theirs;
  }

  return { windows, linux, root, write, run, files: () => Object.keys(hashes(windows)).sort() };
}
