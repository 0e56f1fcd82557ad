import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PYTHON } from './real-wx';

export const ICONS = '/usr/share/icons';

export const peerPath = (name) =>
  fileURLToPath(new URL(`../../e2e/peers/${name}`, import.meta.url));

const runPeer = (program, args, input, env) =>
  execFileSync(program, args, {
    input,
    env: { ...process.env, NO_AT_BRIDGE: '1', PYTHONDONTWRITEBYTECODE: '1', ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    stdio: 'pipe',
  });

/** Runs one of e2e/peers with the Python that has GTK and wx. JSON goes in and comes out. */
export function askPeer(script, args, input, env = {}) {
  return JSON.parse(runPeer(PYTHON, [peerPath(script), ...args], JSON.stringify(input), env));
}

/** Runs a compiled peer, which answers each line with one of JSON. */
export function askProgram(program, args, lines, env = {}) {
  const output = runPeer(program, args, lines.join('\n'), env);
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** The images in an installed theme, sorted. Linked folders are not entered. */
export function themeFiles(theme, { links = false } = {}) {
  const walk = (folder) =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      if (entry.isDirectory()) return walk(join(folder, entry.name));
      return (links || entry.isFile()) && /\.(png|svg|xpm)$/.test(entry.name)
        ? [join(folder, entry.name)]
        : [];
    });
  return walk(join(ICONS, theme)).sort();
}

export function themeNames(theme) {
  const names = themeFiles(theme, { links: true }).map((file) =>
    basename(file).replace(/(\.symbolic)?\.\w+$/, ''),
  );
  return [...new Set(names)];
}

/** A bitmap from the `[width, height, base64 RGBA]` that the wx peers print. */
export function peerBitmap([width, height, rgba]) {
  return { width, height, data: new Uint8Array(Buffer.from(rgba, 'base64')), scaleFactor: 1 };
}
