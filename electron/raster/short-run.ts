import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 optimises code so early that a run of seconds spends a sixth of its time on that. Later
 * versions of V8 have another tier in between, and not this flag.
 */
export function tuneForShortRun(): void {
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=400000');
}
