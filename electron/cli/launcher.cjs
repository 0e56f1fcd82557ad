#!/usr/bin/env node
// Scripts call `lookup` in loops, and Node's ES module loader would add a quarter to its time. So
// the build also makes main.ts into one CommonJS file that holds that command alone.
if (process.argv[2] === 'lookup') require('./cli-lookup.cjs');
else import('./cli-main.js');
