import { realpath } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import type { CheckResult, Finding } from '../../shared/checks/finding';
import { applyWaivers } from '../../shared/checks/waivers';
import { ArtstackError } from '../../shared/errors';
import { compareProblems } from '../../shared/problems';
import { countOf } from '../../shared/text';
import type { Work } from '../../shared/work';
import { isWithin } from '../files/contain';
import { exists, isFolder } from '../files/probe';
import { readLimited } from '../files/read';
import { baseDirs } from '../freedesktop/base-dirs';
import { IconTheme } from '../freedesktop/icon-theme';
import { type IndexTheme, parseIndexTheme } from '../freedesktop/index-theme';
import { themeFolderNames } from '../freedesktop/installed';
import type { ChainProblem } from '../freedesktop/theme-chain';
import { type LookupProblem, passOver, type Report } from '../freedesktop/unreadable';
import { cacheFindings, nameFindings, searchedBy, unlistedFindings } from './folder-file-rules';
import { imageFindings } from './folder-image-rules';
import { pathsIn, type WalkedFolder, walkTheme } from './folder-walk';
import { colorSchemeFindings, repeatFindings } from './index-rules';
import { nearMatch } from './near-match';
import { notChecked } from './not-checked';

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
  report: Report,
): Promise<Finding[]> {
  const hasMissing = problems.some(({ parent }) => parent !== undefined);
  const known = hasMissing ? await themeFolderNames([dirname(root), ...bases], report) : [];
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

/** Where those of the paths that lead anywhere do lead. */
async function realPaths(paths: readonly string[], report: Report): Promise<string[]> {
  const reals = await Promise.all(
    paths.map((path) => realpath(path).catch(passOver(path, report))),
  );
  return reals.filter((real) => real !== undefined);
}

function unreadFindings(root: string, problems: readonly LookupProblem[]): Finding[] {
  const hiding = problems.filter(({ hidesIcons }) => hidesIcons).sort(compareProblems);
  const causes = new Map(hiding.map(({ file, message }) => [file, message]));
  return [...causes].map(([file, message]) =>
    notChecked(
      isWithin(root, file) ? relative(root, file).replaceAll(sep, '/') || '.' : file,
      message,
      file,
    ),
  );
}

/** Folders of one name in several bases merge, and the earlier base wins. */
async function hiddenCopies(
  root: string,
  name: string,
  bases: readonly string[],
  folders: readonly WalkedFolder[],
  report: Report,
): Promise<Finding[]> {
  const copies = [
    ...new Set(
      await realPaths(
        bases.map((base) => join(base, name)),
        report,
      ),
    ),
  ];
  const place = copies.indexOf(await realpath(root));
  const findings: Finding[] = [];
  for (const [at, copy] of place < 0 ? [] : copies.entries()) {
    if (at === place) continue;
    const theirs = new Set(
      (await walkTheme(copy, {}, report)).flatMap((folder) => pathsIn(folder, folder.images)),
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
  const unread: LookupProblem[] = [...theme.problems];
  const report: Report = (problem) => unread.push(problem);
  const folders = await walkTheme(root, work, report);
  const realRoot = await realpath(root);
  const linked = await realPaths(
    index.listed.map((path) => join(root, path)),
    report,
  );
  const isSearched = searchedBy(
    index,
    new Set(linked.map((real) => relative(realRoot, real).replaceAll(sep, '/'))),
  );
  const isReadable = !index.faults.some(({ kind }) => kind === 'no-directories');
  const findings = [
    ...indexFindings(index, folders),
    ...repeatFindings(index),
    ...colorSchemeFindings(index, theme.links),
    ...(await inheritanceFindings(theme.problems, root, bases, report)),
    ...(isReadable ? unlistedFindings(folders.filter((folder) => !isSearched(folder))) : []),
    ...(await imageFindings(realRoot, folders.filter(isSearched), index, work)),
    ...nameFindings(folders),
    ...(await cacheFindings(root, folders, report)),
    ...(await hiddenCopies(root, theme.own.name, bases, folders, report)),
    ...unreadFindings(root, unread),
  ];
  return { name: theme.own.name, folder: root, kind: 'icon-theme', ...applyWaivers(findings, []) };
}
