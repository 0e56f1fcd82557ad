// Turns a theme's findings into one edit.
import { type Finding, isAdvice, itemsOf, type RuleName } from '../../shared/checks/finding';
import type { Fix, FixedFile, FixSummary } from '../../shared/checks/fix-plan';
import { fixesOf } from '../../shared/checks/fixes';
import { groupBy } from '../../shared/layout/reading';
import { compareText } from '../../shared/text';
import { THEME_FILE } from '../../shared/theme/document';
import { isAppDrawing } from '../../shared/theme/occupant';
import type { Operation } from '../../shared/theme/operations';
import { mapWork, type Work } from '../../shared/work';
import type { ArtId } from '../../shared/wx/ids';
import { checkTheme } from '../checks/check-theme';
import {
  drawingsByPath,
  type PendingTheme,
  type PlannedEdit,
  readDrawing,
} from '../editing/changes';
import { Draft, PendingReader } from '../editing/draft';
import { problemOf } from '../editing/each';
import { isPainted } from '../editing/painted-over';
import { planChanges, readyToSave } from '../editing/plan-edit';
import { openLayers } from '../providers/open-layers';
import { Resolver } from '../providers/resolver';
import type { Theme } from '../storage/theme';

export interface FixOptions {
  /** Only these. Naming a rule also asks for its optional fixes. */
  rules?: readonly string[] | undefined;
  ids?: readonly ArtId[] | undefined;
  /** Exactly the fixes with these keys, or all, optional or not. */
  keys?: ReadonlySet<string> | 'all' | undefined;
}

export interface FixPlan extends FixSummary {
  edit: PlannedEdit;
  /** Optional fixes that were not asked for. */
  withheld: Fix[];
  /** A finding behind each fix, by its key. */
  findings: ReadonlyMap<string, Finding>;
  before: Resolver;
  after: Resolver;
}

/** A fix can bring a finding to light, so the result is checked again, up to this often. */
const MAX_ROUNDS = 6;
/** These put a file right, where the others add, remove or restyle. */
const REPAIRS: readonly Operation['type'][] = [
  'mend',
  'mend-svgs',
  'clear-color-key',
  'redraw-bitmaps',
];
/** What these do depends on what the icon has by then. Any other is tried once. */
const REPEATABLE: readonly Operation['type'][] = ['write-sizes', 'write-dark-twins'];

const isThemeWide = (operation: Operation): boolean =>
  !('paths' in operation || 'path' in operation || 'ids' in operation);

async function isOptional(
  theme: Theme,
  operation: Operation,
  { ids }: FixOptions,
): Promise<boolean> {
  if (operation.type === 'redraw-bitmaps') {
    const drawings = operation.paths.flatMap((path) => drawingsByPath(theme).get(path) ?? []);
    const files = await Promise.all(drawings.map((drawing) => readDrawing(theme, drawing)));
    return files.some(({ bytes }) => isPainted(bytes));
  }
  // Whoever names icons does not expect the others to change.
  return (
    /^(delete-|take-|upgrade|set-fit)/.test(operation.type) ||
    (isThemeWide(operation) && Boolean(ids?.length))
  );
}

async function resolverOf(theme: PendingTheme, { entries, target }: Resolver): Promise<Resolver> {
  const [own] = await openLayers(theme, []);
  const stack = entries.map((entry) => (entry.kind === 'theme' && own ? own : entry));
  return new Resolver(stack, target, theme, new PendingReader(theme));
}

class Fixer {
  readonly draft: Draft;
  readonly fixes = new Map<string, Fix>();
  readonly withheld = new Map<string, Fix>();
  readonly findings = new Map<string, Finding>();
  private readonly tried = new Set<string>();

  constructor(
    private readonly theme: Theme,
    private readonly resolver: Resolver,
    private readonly options: FixOptions,
  ) {
    this.draft = new Draft(theme);
  }

  /** Kinds of fix take turns, in the order that `fixesOf` gives. Within one, icons go side by side. */
  async fix(findings: readonly Finding[], work: Work): Promise<void> {
    // No palette reaches the art of an app that loads its own files.
    const isIdle = ({ fix }: Finding): boolean =>
      fix?.operation.type === 'derive-dark' && isAppDrawing(this.theme.laidOut?.drawings[0]);
    const items = itemsOf(findings).filter(
      (item) => !isIdle(item) && fixesOf([item], this.options).length > 0,
    );
    const types = [...new Set(fixesOf(items).map((operation) => operation.type))];
    const checked = this.draft.theme;
    await this.fixKinds(
      items,
      types.filter((type) => REPAIRS.includes(type)),
      work,
    );
    // An SVG that wx drew black may need no dark twin once it is mended, so that is checked first.
    if (this.draft.theme === checked)
      await this.fixKinds(
        items,
        types.filter((type) => !REPAIRS.includes(type)),
        work,
      );
  }

  private async fixKinds(
    items: readonly Finding[],
    types: readonly string[],
    work: Work,
  ): Promise<void> {
    for (const type of types) {
      const due = items.filter(({ fix }) => fix?.operation.type === type);
      const icons = [...groupBy(due, ({ id = '' }) => id).values()];
      await mapWork(icons, { ...work, label: 'Fixing' }, async (own) => {
        for (const item of own) await this.apply(item, { signal: work.signal });
      });
    }
  }

  private async apply(finding: Finding, work: Work): Promise<void> {
    const { label, operation } = finding.fix as NonNullable<Finding['fix']>;
    const { draft, options } = this;
    const { rule } = finding;
    const id = isThemeWide(operation) ? undefined : finding.id;
    const key = JSON.stringify([rule, id ?? (isThemeWide(operation) ? label : finding.file)]);
    const signature = JSON.stringify(operation);
    try {
      const optional = isAdvice(rule) || (await isOptional(draft.theme, operation, options));
      const fix = this.fixes.get(key) ?? { key, rule, id, label, isOptional: optional, files: [] };
      if (!this.isWanted(key, rule, optional))
        return void (optional && this.withheld.set(key, fix));
      if (this.tried.has(signature) && !REPEATABLE.includes(operation.type)) return;
      this.tried.add(signature);
      const { files, isPatched } = draft.add(
        await planChanges(draft.theme, this.resolver, operation, work),
      );
      const known = drawingsByPath(this.theme);
      const changed = files.map(
        ({ path, bytes, steps }): FixedFile => ({
          path,
          action: !bytes ? 'delete' : known.has(path) ? 'change' : 'add',
          steps,
        }),
      );
      if (isPatched) changed.push({ path: THEME_FILE, action: 'change' });
      if (changed.length === 0) return;
      this.fixes.set(key, { ...fix, files: [...fix.files, ...changed] });
      if (!this.findings.has(key)) this.findings.set(key, finding);
    } catch (error) {
      draft.problems.push(problemOf(finding.file ?? id ?? THEME_FILE, error));
    }
  }

  private isWanted(key: string, rule: RuleName, optional: boolean): boolean {
    const { keys, rules } = this.options;
    return keys ? keys === 'all' || keys.has(key) : !optional || Boolean(rules?.includes(rule));
  }
}

/** Checks a theme or an app and works out its fixes. Nothing is written. */
export async function planFixes(
  theme: Theme,
  before: Resolver,
  options: FixOptions = {},
  work: Work = {},
): Promise<FixPlan> {
  const fixer = new Fixer(theme, before, options);
  const { draft } = fixer;
  let after = before;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const checked = draft.theme;
    await fixer.fix((await checkTheme(checked, after, work)).findings, work);
    if (draft.theme === checked) break;
    after = await resolverOf(draft.theme, before);
  }
  const byRule = groupBy([...fixer.fixes.values()], ({ rule }) => rule);
  const fixes = [...byRule.values()].flatMap((own) =>
    own.sort((a, b) => compareText(a.key, b.key)),
  );
  const problems = new Map(draft.problems.map((problem) => [problem.message, problem]));
  return {
    edit: readyToSave(theme, draft.edit('Fix all')),
    fixes,
    problems: [...problems.values()].sort((a, b) => compareText(a.file, b.file)),
    withheld: [...fixer.withheld.values()],
    findings: fixer.findings,
    before,
    after,
  };
}
