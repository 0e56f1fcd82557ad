// Which tests `npm run test:quick` leaves out: those that run another program, be it the built command
// line, a compiler or a peer. That is where the time goes, and the rest need no system package.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Nearly every test takes its sample art from here. Only `readImage` runs anything: ImageMagick. */
const ART = join('e2e', 'support', 'art.ts');

function runsPrograms(file) {
  const source = readFileSync(file, 'utf8');
  const helpers = [...source.matchAll(/from '(\.[^']+)'/g)]
    .map(([, path]) => `${join(dirname(file), path)}.ts`)
    .filter((path) => path.startsWith('e2e') && path !== ART && existsSync(path));
  return /'node:child_process'|\breadImage\b/.test(source) || helpers.some(runsPrograms);
}

export function slowTests(folders) {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)))
    .filter((path) => /\.test\.(ts|mjs)$/.test(path) && runsPrograms(path))
    .map((path) => path.replaceAll('\\', '/'));
}
