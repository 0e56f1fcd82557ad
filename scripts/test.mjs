import { RUNTIME_PACKAGES, run, runOnVirtualDisplay, setUp, TEST_PACKAGES } from './setup.mjs';

await setUp([...RUNTIME_PACKAGES, ...TEST_PACKAGES]);
run('npm', ['run', '--silent', 'lint']);
run('npm', ['run', '--silent', 'typecheck']);
// Always a virtual display: real windows would take the focus, and a desktop's scale would leak in.
runOnVirtualDisplay('npx', ['--no', '--', 'vitest', 'run']);
runOnVirtualDisplay('npx', ['--no', '--', 'playwright', 'test']);
