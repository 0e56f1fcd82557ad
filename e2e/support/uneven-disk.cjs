// Preloaded into the real command, so that work which goes side by side ends in another order.
// ARTSTACK_DISK is JSON: each path below `root` is read late, by a time that follows from it and `seed`.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const { resolve } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');

const MOST_MS = 24;
const { seed, root } = JSON.parse(process.env.ARTSTACK_DISK);

async function delay(path) {
  const [above, below] = resolve(String(path)).split(root);
  if (!above) await sleep(createHash('sha1').update(`${seed} ${below}`).digest()[0] % MOST_MS);
}

for (const name of ['open', 'stat', 'lstat', 'readdir', 'realpath', 'readFile']) {
  const real = fs.promises[name];
  fs.promises[name] = (path, ...rest) => delay(path).then(() => real(path, ...rest));
}
syncBuiltinESMExports();
