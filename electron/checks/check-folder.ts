import { realpath } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { applyWaivers, type CheckResult, type Finding } from '../../shared/checks/finding';
import { ArtstackError } from '../../shared/errors';
import { countOf } from '../../shared/text';
import type { Work } from '../../shared/work';
import { exists, isFolder } from '../files/probe';
import { readLimited } from '../files/read';
import { baseDirs } from '../freedesktop/base-dirs';
import { IconTheme } from '../freedesktop/icon-theme';
import { type IndexTheme, parseIndexTheme } from '../freedesktop/index-theme';
import { themeFolderNames } from '../freedesktop/installed';
import type { ChainProblem } from '../freedesktop/theme-chain';
import { cacheFindings, nameFindings, sizeFindings, unlistedFindings } from './folder-file-rules';
import { pathsIn, type WalkedFolder, walkTheme } from './folder-walk';
import { nearMatch } from './near-match';

function indexFindings({ faults }: IndexTheme, folders: readonly WalkedFolder[]): Finding[] {
  const file = 'index.theme';
  return faults.map(({ kind, line, cause }): Finding => {
    const message = `Line ${line}: ${cause}.`;
    if (kind === 'value') return { rule: 'index-value', severity: 'warning', file, message };
    if (kind !== 'directory')
      return {
        rule: 'index-syntax',
        severity: 'error',
        file,
        message: `${message} GTK drops the whole theme.`,
      };
    const named = /"([^"]*)"|\[([^\]]*)\]/.exec(cause);
    const lost =
      folders.find(({ path }) => path === (named?.[1] ?? named?.[2])?.trim())?.images.length ?? 0;
    return {
      rule: 'folder-without-section',
      severity: lost > 0 ? 'error' : 'warning',
      file,
      message: lost > 0 ? `${message} GTK loses its ${countOf(lost, 'image')}.` : message,
    };
  });
}

async function inheritanceFindings(
  problems: readonly ChainProblem[],
  root: string,
  bases: readonly string[],
): Promise<Finding[]> {
  const known = await themeFolderNames([dirname(root), ...bases]);
  return problems.flatMap(({ kind, file, parent, message }): Finding[] => {
    if (kind === 'cycle')
      return [
        {
          rule: 'inherit-cycle',
          severity: 'warning',
          file: 'index.theme',
          message: `${message}. GTK copes, but other desktops may not.`,
        },
      ];
    // A parent's own missing parents are that theme's fault.
    if (parent === undefined || dirname(file) !== root) return [];
    const guess = nearMatch(parent, known);
    const advice = guess
      ? ` Did you mean "${guess}"?`
      : ' Its icons will come from the fallback themes.';
    return [
      {
        rule: 'missing-parent',
        severity: 'warning',
        file: 'index.theme',
        message: `It inherits from "${parent}", which is not installed.${advice}`,
      },
    ];
  });
}

/** Folders of one name in several bases merge, and the earlier base wins. */
async function hiddenCopies(
  root: string,
  name: string,
  bases: readonly string[],
  folders: readonly WalkedFolder[],
): Promise<Finding[]> {
  const reals = await Promise.all(bases.map((base) => realpath(join(base, name)).catch(() => [])));
  const copies = [...new Set(reals.flat())];
  const place = copies.indexOf(await realpath(root));
  const findings: Finding[] = [];
  for (const [at, copy] of place < 0 ? [] : copies.entries()) {
    if (at === place) continue;
    const theirs = new Set(
      (await walkTheme(copy, {})).flatMap((folder) => pathsIn(folder, folder.images)),
    );
    const shared = folders
      .flatMap((folder) => pathsIn(folder, folder.images))
      .filter((path) => theirs.has(path));
    if (await exists(join(copy, 'index.theme'))) shared.unshift('index.theme');
    if (shared.length === 0) continue;
    const [winner, loser] = at < place ? [copy, root] : [root, copy];
    const message = `${winner} comes first in the search path and hides ${countOf(shared.length, 'file')} of the copy in ${loser}.`;
    findings.push({
      rule: 'hidden-copy',
      severity: 'warning',
      file: shared[0],
      files: shared.length > 1 ? shared : undefined,
      message,
    });
  }
  return findings;
}

/** Checks a freedesktop icon theme, by path or installed name, without importing it. */
export async function checkIconTheme(
  nameOrPath: string,
  bases: readonly string[] = baseDirs(),
  work: Work = {},
): Promise<CheckResult> {
  const theme = await IconTheme.open((await isFolder(nameOrPath)) ? `${nameOrPath}/` : nameOrPath, {
    bases,
  });
  const candidates = (await isFolder(nameOrPath))
    ? theme.own.folders.slice(0, 1)
    : theme.own.folders;
  const hasIndex = await Promise.all(
    candidates.map((folder) => exists(join(folder, 'index.theme'))),
  );
  const root = candidates[hasIndex.indexOf(true)];
  if (!root) {
    const cause =
      candidates.length > 0
        ? 'it has neither a theme.json nor an index.theme'
        : 'no such folder or installed icon theme';
    throw new ArtstackError('unreadable', `${nameOrPath}: ${cause}`);
  }
  const index = parseIndexTheme(await readLimited(join(root, 'index.theme')), 'gtk');
  const folders = await walkTheme(root, work);
  const realRoot = await realpath(root);
  const linked = await Promise.all(
    index.listed.map((path) => realpath(join(root, path)).catch(() => [])),
  );
  const linkTargets = new Set(
    linked.flat().map((real) => relative(realRoot, real).replaceAll(sep, '/')),
  );
  const isReadable = !index.faults.some(({ kind }) => kind === 'no-directories');
  const findings = [
    ...indexFindings(index, folders),
    ...(await inheritanceFindings(theme.problems, root, bases)),
    ...(isReadable ? unlistedFindings(folders, index, linkTargets) : []),
    ...(await sizeFindings(root, folders, index, work)),
    ...nameFindings(folders),
    ...(await cacheFindings(root, folders)),
    ...(await hiddenCopies(root, theme.own.name, bases, folders)),
  ];
  return { name: theme.own.name, folder: root, kind: 'icon-theme', ...applyWaivers(findings, []) };
}
