import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { type Change, groupChanges } from '../../../shared/diff/change';
import { CORRECTIONS } from '../../../shared/diff/corrections';
import { ArtstackError, errorCode } from '../../../shared/errors';
import { countOf } from '../../../shared/text';
import { THEME_FILE } from '../../../shared/theme/document';
import { approveEdit, baselineSide } from '../../diff/baseline';
import { diffSides } from '../../diff/diff';
import { iconThemeSide } from '../../diff/icon-theme-side';
import { checkOut } from '../../diff/revision';
import { EMPTY_SIDE, resolverSide, type Side, unreadOf } from '../../diff/side';
import { exists } from '../../files/probe';
import { writeAtomically } from '../../files/write';
import { listInstalledThemes } from '../../freedesktop/installed';
import { openIconTheme } from '../../providers/icon-theme-layer';
import type { Resolver } from '../../providers/resolver';
import { diffHtml, diffJUnit, diffText } from '../../reports/diff-report';
import { saveEdit } from '../../storage/edit';
import { OwnFiles } from '../../storage/own-files';
import { type Theme, themeFolder } from '../../storage/theme';
import { addThemeOptions, type ThemeOptions } from '../open';
import { openThemeOrPack } from '../open-pack';
import { addCommand, collect } from '../options';
import { EXIT, printProblems, printWarning, visible, withTerminalWork } from '../output';
import { addReportOptions, printReport, type ReportOptions } from '../report-options';

/** The kinds of change that fail at each `--fail-on` level. */
const FAILING: Record<string, Change['kind'][]> = {
  any: ['added', 'changed', 'removed'],
  changed: ['changed', 'removed'],
  removed: ['removed'],
  never: [],
};

export function register(program: Command): void {
  const command = addCommand(
    program,
    'diff',
    'list what draws differently in two themes, apps or icon themes, or since a baseline or a git revision',
  )
    .argument('<old>', 'the earlier theme; given alone, the theme to compare with its baseline')
    .argument('[new]', 'the later theme')
    .option('--id <id>', 'only this ID (repeatable)', collect)
    .option('--against <revision>', 'compare with the same folder at a git revision, such as main')
    .option('--approve', 'make the differences found the theme’s baseline');
  addThemeOptions(addReportOptions(command, Object.keys(FAILING))).action(runDiff);
}

type DiffOptions = ThemeOptions &
  ReportOptions & { id?: string[]; approve?: boolean; against?: string };

/** One of the two things compared. An icon theme has no `theme` or `resolver`. */
interface Subject {
  name: string;
  folder: string;
  side: Side;
  theme?: Theme;
  resolver?: Resolver;
  isPack?: boolean;
}

async function openSubject(path: string, options: DiffOptions): Promise<Subject> {
  const has = (name: string): Promise<boolean> => exists(join(themeFolder(path), name));
  const isInstalled =
    !/[/\\]/.test(path) &&
    !(await exists(path)) &&
    (await listInstalledThemes()).some(({ name }) => name === path);
  if (isInstalled || (!(await has(THEME_FILE)) && (await has('index.theme')))) {
    const icons = await openIconTheme(isInstalled ? path : resolve(path));
    return {
      name: icons.own.name,
      folder: icons.own.folders[0] as string,
      side: await iconThemeSide(icons),
    };
  }
  const { theme, resolver, isPack } = await openThemeOrPack(path, options);
  return {
    name: theme.document.name,
    folder: theme.folder,
    side: resolverSide(resolver),
    theme,
    resolver,
    isPack,
  };
}

/** What `now` is compared with: another folder, a revision or its baseline. */
async function openEarlier(
  now: Subject,
  path: string | undefined,
  options: DiffOptions,
): Promise<Subject> {
  const { against, approve } = options;
  if (now.isPack && path === undefined)
    throw new ArtstackError(
      'usage',
      'A pack has no baseline. Compare it with a theme or another pack.',
    );
  const folder = against
    ? await withTerminalWork((work) => checkOut(now.folder, against, work))
    : path;
  if (folder !== undefined) {
    const old = await openSubject(folder, { ...options, isQuiet: Boolean(against) });
    if (!old.theme !== !now.theme)
      throw new ArtstackError(
        'usage',
        'An icon theme can be compared only with another icon theme.',
      );
    return { ...old, name: against ?? old.name };
  }
  if (against) return { name: against, folder: now.folder, side: EMPTY_SIDE };
  if (!now.resolver)
    throw new ArtstackError(
      'usage',
      'An icon theme has no baseline. Give two of them, or --against a git revision.',
    );
  const { target } = now.resolver;
  const side = await baselineSide(now.folder, target);
  if (side.ids.length === 0 && !approve)
    printWarning(
      `there is no baseline for ${target.platform} with wx ${target.wx} yet; --approve makes one, or --against compares with a git revision`,
    );
  return { name: 'its baseline', folder: now.folder, side: { ...side, isBaseline: true } };
}

async function runDiff(
  oldPath: string,
  newPath: string | undefined,
  options: DiffOptions,
): Promise<void> {
  if (options.approve && (newPath || options.against))
    throw new ArtstackError('usage', '--approve takes one theme.');
  if (options.against && newPath) throw new ArtstackError('usage', '--against takes one folder.');
  const { theme, resolver, ...now } = await openSubject(newPath ?? oldPath, options);
  const old = await openEarlier({ ...now, theme, resolver }, newPath && oldPath, options);
  const [before, after] = [old.side, now.side];
  const title = `${now.name} against ${old.name}`;

  const { report, approve } = options;
  if (report) await new OwnFiles([theme, old.theme]).refuse([report]);

  const changes = await withTerminalWork(async (work) => {
    const found = await diffSides(before, after, { ids: options.id }, work);
    const html = report && (await diffHtml(title, found, [before, after], work));
    const ids = groupChanges(found).map(({ id }) => id);
    const writeReport = async (): Promise<void> => {
      if (report && html) await writeAtomically(report, html);
    };
    if (approve && theme && resolver) {
      await approveEdit(theme.folder, resolver.target, after, ids, work)
        .then((edit) => saveEdit(theme.folder, edit, work))
        .catch(async (error: unknown) => {
          // A refusal still gets its report, but a cancel must change nothing.
          if (errorCode(error) !== 'cancelled') await writeReport();
          throw error;
        });
      process.stderr.write(`Approved ${countOf(ids.length, 'ID')}.\n`);
    }
    await writeReport();
    return found;
  });
  const problems = [
    ...(old.resolver?.problems() ?? []),
    ...(resolver?.problems() ?? []),
    ...before.problems,
    ...after.problems,
  ];
  printProblems(problems);
  const corrections = Object.fromEntries(
    changes.flatMap(({ correction }) =>
      correction ? [[correction, CORRECTIONS[correction]]] : [],
    ),
  );
  const unread = [before, after].flatMap(unreadOf);
  const fails = ({ kind }: Change): boolean =>
    !options.approve && (FAILING[options.failOn] ?? []).includes(kind);
  printReport(
    options,
    { changes, corrections, problems },
    {
      text: () => diffText(changes.map((change) => ({ ...change, id: visible(change.id) }))),
      junit: () => diffJUnit(title, changes, fails, unread),
    },
  );
  if (changes.some(fails)) process.exitCode = EXIT.found;
  else if (unread.length > 0) process.exitCode = EXIT.badInput;
}
