// Usage: npm test [-- --also test:windows]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import {
  onVirtualDisplay,
  RUNTIME_PACKAGES,
  run,
  runOnVirtualDisplay,
  setUp,
  TEST_PACKAGES,
  WINE_PACKAGES,
} from './setup.mjs';

const { also } = parseArgs({ options: { also: { type: 'string' } } }).values;
const wine = also === 'test:windows' ? WINE_PACKAGES : [];

/** Runs commands in turn, and says whether all passed. Aside, they yield the processor, and each one's output comes at its end. */
async function lane(commands, { isAside, shared = {} }) {
  let hasPassed = true;
  for (const [command, args, env] of commands) {
    const stdio = isAside ? 'pipe' : 'inherit';
    const child = spawn('nice', ['-n', isAside ? '10' : '0', command, ...args], {
      stdio: ['ignore', stdio, stdio],
      env: { ...process.env, ...shared, ...env },
    });
    const output = [];
    for (const stream of [child.stdout, child.stderr])
      stream?.on('data', (chunk) => output.push(chunk));
    const [status] = await once(child, 'close');
    process.stdout.write(Buffer.concat(output));
    hasPassed &&= status === 0;
  }
  return hasPassed;
}

// Always a virtual display: real windows would take the focus, and a desktop's scale would leak in.
const playwright = (project, display) =>
  onVirtualDisplay('npx', ['--no', '--', 'playwright', 'test', '--project', project], display);

const ready = setUp([...RUNTIME_PACKAGES, ...TEST_PACKAGES, ...wine]);
run('npm', ['run', '--silent', 'lint']);
run('npm', ['run', '--silent', 'typecheck']);
await ready;
// Only the tests that install something use the network. Loading these certificates adds 60 ms to each start of Node.
const certificates = { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS };
delete process.env.NODE_EXTRA_CA_CERTS;
runOnVirtualDisplay('npx', ['--no', '--', 'vitest', 'run']);
// The window's tests go one at a time and mostly wait, which leaves a core for the rest.
const results = await Promise.all([
  lane([playwright('window', 99)], { isAside: false }),
  lane([playwright('install', 199), ...(also ? [['npm', ['run', also]]] : [])], {
    isAside: true,
    shared: certificates,
  }),
]);
if (results.includes(false)) process.exitCode = 1;
