import { execFileSync } from 'node:child_process';
import { claimTempRoot } from './files';

/** Global set-up for both test runners. Returns the teardown. */
export default function buildFirst() {
  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
  return claimTempRoot();
}
