import { execFile } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { blockSvg, svgOf } from '../../e2e/support/art';
import { CLI } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { snapshot } from '../../e2e/support/themes';

const PRELOAD = fileURLToPath(new URL('../../e2e/support/uneven-disk.cjs', import.meta.url));
const NAMES = ['copy', 'cut', 'delete', 'find', 'paste', 'redo', 'undo'];
const BROKEN = '<svg <';
const STYLED = svgOf('<style>.a{fill:#e04040}</style><rect class="a" width="12" height="12"/>');

const each = (pathOf, content) => Object.fromEntries(NAMES.map((name) => [pathOf(name), content]));

/** Runs commands in turn on a disk whose delays follow from `seed`. Gives all that they said and left. */
async function outcome(seed, prepare, commands) {
  const cwd = prepare();
  const env = {
    ...process.env,
    ARTSTACK_DISK: JSON.stringify({ seed, root: cwd }),
    ARTSTACK_CACHE: tempFolder(),
  };
  const said = [];
  for (const command of commands) {
    const args = ['--require', PRELOAD, CLI, ...command.split(' '), '--json'];
    const [stdout, stderr] = await new Promise((resolve) =>
      execFile(process.execPath, args, { cwd, env }, (_, ...texts) =>
        resolve(texts.map((text) => text.replaceAll(cwd, '.'))),
      ),
    );
    // The rest of stderr is progress, which goes by the clock.
    said.push({ ...JSON.parse(stdout), warned: stderr.match(/^warning: .*/gm) });
  }
  return { said, cwd };
}

/** What the commands print, which must be the same on two such disks, as must the files in `folder`. */
async function repeated(prepare, commands, folder) {
  const [one, other] = await Promise.all([1, 2].map((seed) => outcome(seed, prepare, commands)));
  expect(other.said).toEqual(one.said);
  if (folder) expect(snapshot(join(other.cwd, folder))).toEqual(snapshot(join(one.cwd, folder)));
  return one.said;
}

const filesOf = ({ problems }) => problems.map(({ file }) => file);

test('fixing and undoing do not depend on which icon is done first', async () => {
  const [, { undone }] = await repeated(
    () => tempFolder(each((name) => `app/${name}.svg`, STYLED)),
    ['fix app', 'fix app --undo'],
    'app',
  );
  expect(undone).toEqual(NAMES.map((name) => `${name}.svg`));
});

test('nor does the list of a theme’s broken icons, or which ID a shared file is put down to', async () => {
  const theme = (name, content) => ({
    [`${name}/theme.json`]: JSON.stringify({
      formatVersion: 2,
      name,
      scales: [1],
      layers: [],
      aliases: { zip: 'copy' },
    }),
    ...each((id) => `${name}/art/${id}/any.svg`, content),
  });
  const [exported, compared] = await repeated(
    () => tempFolder({ ...theme('old', blockSvg()), ...theme('new', BROKEN) }),
    ['export new --format png --out out', 'diff old new'],
  );
  expect([filesOf(exported), filesOf(compared)]).toEqual([NAMES, [...NAMES, 'zip']]);
});

test('nor what is said of an icon theme with folders and files that cannot be read', async () => {
  const sections = ['16', ...NAMES].map((folder) => `[${folder}]\nSize=16\n`).join('');
  const prepare = () => {
    const root = tempFolder({
      'Set/index.theme': `[Icon Theme]\nName=Set\nDirectories=16,${NAMES}\n${sections}`,
      ...each((name) => `Set/16/edit-${name}.svg`, BROKEN),
    });
    for (const name of NAMES) symlinkSync(name, join(root, 'Set', name));
    return root;
  };
  const [found, checked, made] = await repeated(prepare, [
    'lookup ./Set nothing --base .',
    'check Set --base .',
    'new theme --from ./Set',
  ]);
  expect(filesOf(found)).toEqual(NAMES.map((name) => `./Set/${name}`));
  const unread = checked.findings.filter(({ rule }) => rule === 'not-checked');
  expect(unread.map(({ file }) => file)).toEqual(NAMES);
  expect(filesOf(made)).toEqual(NAMES.map((name) => `./Set/16/edit-${name}.svg`));
});

test('nor the order of the warnings about SVGs', async () => {
  const [{ warned }] = await repeated(
    () => tempFolder(each((name) => `${name}.svg`, svgOf('<text y="9">A</text>'))),
    [`svg ${NAMES.map((name) => `${name}.svg`).join(' ')} --as wx --out out`],
  );
  expect(warned.map((line) => /(\w+)\.svg/.exec(line)[1])).toEqual(NAMES);
});
