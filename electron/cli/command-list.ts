import type { Command } from 'commander';

type CommandModule = { register(program: Command): void };

/** Only the command that was named is loaded. */
export const COMMANDS = new Map<string, () => Promise<CommandModule>>([
  ['studio', () => import('./commands/studio')],
  ['lookup', () => import('./commands/lookup')],
  ['new', () => import('./commands/new')],
  ['import', () => import('./commands/import')],
  ['search', () => import('./commands/search')],
  ['render', () => import('./commands/render')],
  ['svg', () => import('./commands/svg')],
  ['export', () => import('./commands/export')],
  ['cmake', () => import('./commands/cmake')],
  ['check', () => import('./commands/check')],
  ['fix', () => import('./commands/fix')],
  ['scan', () => import('./commands/scan')],
  ['adopt', () => import('./commands/adopt')],
  ['upgrade', () => import('./commands/upgrade')],
  ['diff', () => import('./commands/diff')],
]);
