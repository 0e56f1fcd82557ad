import { RUNTIME_PACKAGES, requireDisplay, run, setUp } from './setup.mjs';

requireDisplay('npm start');
await setUp(RUNTIME_PACKAGES);
run(process.execPath, ['dist/cli.cjs', 'studio', '--', ...process.argv.slice(2)]);
