// What there is to test is read from --help, so that nothing new can be forgotten.
import { onLinux } from './machines';

/** The words of a list in a command's help. `pattern` captures the list. */
export async function listedInHelp(command, pattern) {
  const { stdout } = await onLinux([command, '--help']);
  return pattern.exec(stdout.replace(/\s+/g, ' '))[1].match(/[\w-]+/g);
}

export const choicesOf = (command, flag) =>
  listedInHelp(command, new RegExp(`${flag} <\\w+>.*?\\(choices: (.*?)(?:, default|\\))`));

export async function commandNames() {
  const { stdout } = await onLinux(['--help']);
  return stdout.split('Commands:')[1].match(/(?<=^ {2})[\w-]+/gm);
}
