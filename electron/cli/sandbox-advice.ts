// Chromium's sandbox needs a user namespace or a setuid helper, and aborts with neither. Whether it
// will get one cannot be foretold: an AppArmor profile may cover Electron by a pattern, or be inherited
// from the terminal. So Electron is always started, and its last words are read.
import { readFile, realpath } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { hashOf } from '../files/hash';
import { unlessAbsent } from '../files/probe';

const RESTRICTION = 'proc/sys/kernel/apparmor_restrict_unprivileged_userns';

/** Whether Electron's stderr says that it ended because its sandbox could not start. */
export function isSandboxFailure(log: string): boolean {
  return /FATAL.*(setuid_sandbox_host|zygote_host_impl_linux|credentials)\.cc/.test(log);
}

const forShell = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** AppArmor reads a path as a pattern, so what is special there is written in octal. */
const forAppArmor = (path: string): string =>
  `"${path.replace(/["\\*?[\]{}^,@#]|[^ -\uffff]/g, (mark) => `\\${mark.charCodeAt(0).toString(8).padStart(3, '0')}`)}"`;

function profileCommands(program: string): string[] {
  const name = `artstack-${hashOf(program).slice(0, 8)}`;
  const lines = [
    'abi <abi/4.0>,',
    `profile ${name} ${forAppArmor(program)} flags=(unconfined) {`,
    '  userns,',
    '}',
  ];
  return [
    `printf '%s\\n' ${lines.map(forShell).join(' ')} | sudo tee /etc/apparmor.d/${name}`,
    `sudo apparmor_parser --replace /etc/apparmor.d/${name}`,
  ];
}

/** The cause, and the commands that cure it. `root` is where the system's own files are read from. */
export async function sandboxAdvice(executable: string, root = '/'): Promise<string> {
  const [program, setting] = [await realpath(executable), join(root, RESTRICTION)];
  const isAppArmor = (await unlessAbsent(setting, readFile(setting, 'utf8')))?.trim() === '1';
  const helper = forShell(join(dirname(program), 'chrome-sandbox'));
  const [cause, commands] = isAppArmor
    ? [
        'AppArmor denies Electron the user namespace that its sandbox needs, as Ubuntu does since 24.04.\nTo allow it for this one program, run:',
        profileCommands(program),
      ]
    : [
        'This system denies Electron the user namespace that its sandbox needs.\nTo let it use its own helper instead, run:',
        [`sudo chown root:root ${helper}`, `sudo chmod 4755 ${helper}`],
      ];
  return [
    cause,
    '',
    ...commands.map((command) => `  ${command}`),
    '',
    'Without root, all that is left is to run with no sandbox, and so with less protection from hostile',
    'files: `npx artstack studio -- --no-sandbox`, or `npm start -- --no-sandbox`.',
    '',
  ].join('\n');
}
