import { execFileSync } from 'node:child_process';
import { claimTempRoot } from './files';

/** Global set-up for both test runners. Returns the teardown. */
export default function buildFirst() {
  // Under `npm test` it is built already, and another runner may be using it.
  if (process.env.ARTSTACK_BUILT !== process.cwd())
    execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
  return claimTempRoot();
}
