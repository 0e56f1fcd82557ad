// A folder as a git revision has it. The repository, its index and its work tree are only read.
import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { ArtstackError, errorCode } from '../../shared/errors';
import { formatOfPath } from '../../shared/theme/drawing';
import type { Work } from '../../shared/work';
import { isArchiveName } from '../files/archives';

/** By tree. They are removed when the process ends. */
const checkouts = new Map<string, Promise<string>>();

async function git(
  folder: string,
  args: string[],
  { signal }: Work,
  env: Record<string, string> = {},
): Promise<string> {
  try {
    const options = { cwd: folder, signal, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
    // A repository's own settings may name programs to run, and nothing here needs them.
    const settings = [
      'core.fsmonitor=false',
      'core.sparseCheckout=false',
      'core.splitIndex=false',
      'core.hooksPath=/dev/null',
    ];
    return (
      await promisify(execFile)(
        'git',
        [...settings.flatMap((setting) => ['-c', setting]), ...args],
        options,
      )
    ).stdout.replace(/\r?\n$/, '');
  } catch (error) {
    if (signal?.aborted) throw new ArtstackError('cancelled', 'Cancelled.');
    const said = (error as { stderr?: string }).stderr
      ?.trim()
      .split('\n')[0]
      ?.replace(/^fatal: /, '');
    throw new ArtstackError(
      'unreadable',
      errorCode(error) === 'ENOENT'
        ? 'git is not installed, or is not on the PATH'
        : `${folder}: ${said || 'git failed'}`,
    );
  }
}

async function writeTree(top: string, tree: string, name: string, work: Work): Promise<string> {
  const scratch = await mkdtemp(join(tmpdir(), 'artstack-revision-'));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const [copy, env] = [join(scratch, 'tree', name), { GIT_INDEX_FILE: join(scratch, 'index') }];
  await git(top, ['read-tree', tree], work, env);
  await git(top, ['checkout-index', '--all', `--prefix=${copy}/`], work, env);
  return copy;
}

/** A temporary copy of a folder at a revision. Nothing if it had no art then. */
export async function checkOut(
  folder: string,
  revision: string,
  work: Work = {},
): Promise<string | undefined> {
  const [top, prefix] = [
    await git(folder, ['rev-parse', '--show-toplevel'], work),
    await git(folder, ['rev-parse', '--show-prefix'], work),
  ];
  const root = await git(
    top,
    ['rev-parse', '--verify', '--end-of-options', `${revision}^{tree}`],
    work,
  ).catch((error: unknown) => {
    if (errorCode(error) === 'cancelled') throw error;
    throw new ArtstackError(
      'usage',
      `${top} has no revision ${JSON.stringify(revision)}. In CI, fetch it first, and name it as origin/main.`,
    );
  });
  const paths = (await git(folder, ['ls-tree', '-r', '-z', '--name-only', root], work)).split('\0');
  if (
    !paths.some(
      (path) =>
        formatOfPath(path) || isArchiveName(path) || /^(theme\.json|index\.theme)$/.test(path),
    )
  )
    return undefined;
  const tree = await git(top, ['rev-parse', `${root}:${prefix}`], work);
  const copy = checkouts.get(tree) ?? writeTree(top, tree, basename(folder), work);
  checkouts.set(tree, copy);
  copy.catch(() => checkouts.delete(tree));
  return copy;
}
