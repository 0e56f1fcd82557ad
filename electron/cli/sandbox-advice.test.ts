import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { sandboxAdvice } from './sandbox-advice';

const SETTING = 'proc/sys/kernel/apparmor_restrict_unprivileged_userns';
const PROGRAM = `it's [my] "$HOME" é/electron`;

/** What the advice's commands ask of sudo, and feed to it. */
async function followed(files) {
  const root = tempFolder({ [PROGRAM]: '', ...files });
  const commands = (await sandboxAdvice(join(root, PROGRAM), root)).match(/^ {2}.*/gm);
  const sudo = 'sudo() { printf "<%s>" "$@"; echo; cat; }';
  const script = [sudo, ...commands].join('\n');
  return execFileSync('sh', ['-c', script], { input: '', encoding: 'utf8' }).replaceAll(root, '');
}

test('where AppArmor restricts namespaces, the cure is a profile for that one program', async () => {
  expect(
    (await followed({ [SETTING]: '1\n' })).replace(/artstack-\w{8}/g, 'NAME').split('\n'),
  ).toEqual([
    '<tee></etc/apparmor.d/NAME>',
    'abi <abi/4.0>,',
    `profile NAME "/it's \\133my\\135 \\042$HOME\\042 é/electron" flags=(unconfined) {`,
    '  userns,',
    '}',
    '<apparmor_parser><--replace></etc/apparmor.d/NAME>',
    '',
  ]);
});

test.each([{}, { [SETTING]: '0\n' }])('with %j, it is the setuid helper', async (files) => {
  const helper = `/it's [my] "$HOME" é/chrome-sandbox`;
  expect(await followed(files)).toBe(`<chown><root:root><${helper}>\n<chmod><4755><${helper}>\n`);
});

/** Runs `artstack studio` on a script that dies as Electron would. */
function studioThatSays(lastWords) {
  const folder = tempFolder({
    electron: `#!/bin/sh\nulimit -c 0\necho '${lastWords}' >&2\nkill -TRAP $$\n`,
  });
  chmodSync(join(folder, 'electron'), 0o755);
  return artstack(['studio'], { env: { DISPLAY: ':9999', ELECTRON_OVERRIDE_DIST_PATH: folder } });
}

test.each([
  '[7:1221/101500.1:FATAL:setuid_sandbox_host.cc(163)] The SUID sandbox helper binary was found',
  '[7:1221/101500.1:FATAL:content/browser/zygote_host/zygote_host_impl_linux.cc:132] No usable sandbox!',
])('after "%s" the studio prints the cure, and is not started again', (lastWords) => {
  const { status, stderr } = studioThatSays(lastWords);
  expect([status, stderr.split(lastWords).length - 1]).toEqual([2, 1]);
  expect(stderr).toMatch(/The studio could not start\..*user namespace[\s\S]*sudo/);
});

test('another crash is not blamed on the sandbox', () => {
  expect(studioThatSays('FATAL:gpu.cc(1)]')).toMatchObject({
    status: 1,
    stderr: 'FATAL:gpu.cc(1)]\n',
  });
});
