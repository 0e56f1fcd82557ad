// Measures each row beside its peer, and prints a Markdown table. docs/performance.md has the method.
import { claimTempRoot } from '../support/files';
import { fidelity, lookup, memory, scaling } from './commands';
import { drawing, pool } from './drawing';
import { fitting } from './fitting';
import { largeApp } from './large-app';
import { sending } from './sending';
import { launch, response, scrolling } from './window';

const SECTIONS = {
  lookup,
  drawing,
  pool,
  large: largeApp,
  launch,
  response,
  sending,
  scrolling,
  scaling,
  memory,
  fidelity,
  fitting,
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = asked.find((name) => !(name in SECTIONS));
if (unknown)
  throw new Error(
    `There is no section "${unknown}". Choose from ${Object.keys(SECTIONS).join(', ')}.`,
  );

const removeTemp = claimTempRoot();
try {
  console.log('| Work | Artstack | Peer | Result | Target | |\n|---|---|---|---|---|---|');
  for (const name of asked) await SECTIONS[name]();
} finally {
  removeTemp();
}
