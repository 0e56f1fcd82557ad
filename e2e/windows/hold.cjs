// Loaded with --require. It holds HOLD open as another program would: Windows looks at handles, not at
// whose they are. With HOLD_BRIEFLY it lets go once Artstack has really been refused, like a virus
// scanner, so that no test depends on timing.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');

/** libuv's flag for sharing a file with nobody, not even readers. */
const EXCLUSIVE = 0x10000000;

let held = fs.openSync(process.env.HOLD, process.env.HOLD_ALONE ? EXCLUSIVE : 'r');

function noteRefusal(error) {
  if (held === undefined || !['EPERM', 'EBUSY'].includes(error?.code)) return;
  fs.closeSync(held);
  held = undefined;
  fs.writeSync(2, `let go after ${error.code}\n`);
}

if (process.env.HOLD_BRIEFLY) {
  const [{ rename }, { open }] = [fs, fs.promises];
  fs.rename = (from, to, done) =>
    rename(from, to, (error) => {
      noteRefusal(error);
      done(error);
    });
  fs.promises.open = (...args) =>
    open(...args).catch((error) => {
      if (args[0].endsWith(require('node:path').basename(process.env.HOLD))) noteRefusal(error);
      throw error;
    });
  syncBuiltinESMExports();
}
