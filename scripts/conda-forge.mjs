// Programs that the tests need and Debian lacks, from conda-forge and no other channel.
import { spawnSync } from 'node:child_process';
import { runIn } from './pinned-package.mjs';

export const hasMicromamba = () => spawnSync('micromamba', ['--version']).status === 0;

/** Makes `folder` hold these packages, and what they need. It cannot be moved afterwards. */
export function installFromCondaForge(folder, packages, platform = 'linux-64') {
  const from = ['--override-channels', '--channel', 'conda-forge', '--platform', platform];
  return runIn('.', 'micromamba', 'create', '--yes', '--prefix', folder, ...from, ...packages);
}
