// Preloaded into the real command, to make something happen at an exact point in its writing.
// ARTSTACK_INTERRUPT is JSON:
//   log     a file that gets a line for each call that changes the disk
//   signal  sent to the process itself once the `at`-th call that matches `on` is under way
//   refuse  renames whose line matches this fail, as they do on Windows while a file is open
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');

const { log, signal, at = 1, on = '', refuse } = JSON.parse(process.env.ARTSTACK_INTERRUPT ?? '{}');
// The raster process is left alone.
delete process.env.ARTSTACK_INTERRUPT;
let count = 0;

function noted(line, start, fail) {
  if (log) fs.appendFileSync(log, `${line}\n`);
  if (refuse && line.startsWith('rename ') && new RegExp(refuse).test(line))
    return fail(Object.assign(new Error('EPERM'), { code: 'EPERM' }));
  const result = start();
  if (signal && new RegExp(on).test(line) && ++count === at) {
    fs.writeSync(2, `${signal}\n`);
    process.kill(process.pid, signal);
  }
  return result;
}

const reject = (error) => Promise.reject(error);
for (const name of ['rename', 'link', 'mkdir', 'rm', 'rmdir', 'writeFile', 'utimes']) {
  const real = fs.promises[name];
  fs.promises[name] = (...args) => noted(`${name} ${args[0]}`, () => real(...args), reject);
}
const { open } = fs.promises;
fs.promises.open = async (path, ...rest) => {
  const handle = await open(path, ...rest);
  for (const name of ['writeFile', 'sync']) {
    const real = handle[name].bind(handle);
    handle[name] = (...args) => noted(`${name} ${path}`, () => real(...args), reject);
  }
  return handle;
};
const { rename } = fs;
fs.rename = (from, to, done) => noted(`rename ${from} ${to}`, () => rename(from, to, done), done);
syncBuiltinESMExports();
