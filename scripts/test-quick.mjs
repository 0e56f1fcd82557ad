// Lint, types and the tests that run no other program. Arguments go to Vitest.
import { run, startSetUp } from './setup.mjs';

await startSetUp([]);
run('npm', ['run', '--silent', 'lint']);
run('npm', ['run', '--silent', 'typecheck']);
run('npx', ['--no', '--', 'vitest', 'run', '--mode', 'quick', ...process.argv.slice(2)]);
