// The wx that the tests ask: Debian's, or the one that `npm run test:wx` names in the environment.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { tempFolder } from './files';
import { versionOf } from './recordings';

/** Empty where there is no wxPython for this wx. */
export const PYTHON = process.env.ARTSTACK_WX_PYTHON ?? '/usr/bin/python3';
export const LANGUAGES = PYTHON ? ['C++', 'Python'] : ['C++'];

export const wxConfig = (...flags) =>
  execFileSync('wx-config', flags, { encoding: 'utf8' }).trim().split(/\s+/);

/** The target that models it. */
export const realTarget = () => ({ platform: 'gtk', wx: versionOf(wxConfig('--version')[0]) });

/** The arguments that have `c++` build these sources against it, and the program that they give. */
export function compileArguments(sources, flags = []) {
  const program = join(tempFolder(), 'app');
  const libraries = [
    ...wxConfig('--libs', 'core,base'),
    ...(process.env.LDFLAGS?.match(/\S+/g) ?? []),
  ];
  return {
    program,
    args: [...sources, ...wxConfig('--cxxflags'), ...flags, ...libraries, '-o', program],
  };
}
