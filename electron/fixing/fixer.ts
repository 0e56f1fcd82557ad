// Chooses among the findings' fixes, and makes them on a draft.
import { type Finding, isAdvice, itemsOf, type RuleName } from '../../shared/checks/finding';
import type { Fix, FixedFile } from '../../shared/checks/fix-plan';
import { fixesOf } from '../../shared/checks/fixes';
import { groupBy } from '../../shared/layout/reading';
import { THEME_FILE } from '../../shared/theme/document';
import { isAppDrawing } from '../../shared/theme/occupant';
import type { Operation } from '../../shared/theme/operations';
import { mapWork, throwIfCancelled, type Work } from '../../shared/work';
import type { ArtId } from '../../shared/wx/ids';
import { drawingsByPath, type PlannedEdit, readDrawing } from '../editing/changes';
import { Draft } from '../editing/draft';
import { problemOf } from '../editing/each';
import { isPainted } from '../editing/painted-over';
import { planChanges } from '../editing/plan-edit';
import type { Resolver } from '../providers/resolver';
import { giveWay } from '../run-steps';
import type { Theme } from '../storage/theme';

export interface FixOptions {
  /** Only these. Naming a rule also asks for its optional fixes. */
  rules?: readonly string[] | undefined;
  ids?: readonly ArtId[] | undefined;
  /** Exactly the fixes with these keys, or all, optional or not. */
  keys?: ReadonlySet<string> | 'all' | undefined;
}

/** A fix that is to be made. */
interface Choice {
  finding: Finding;
  operation: Operation;
  fix: Fix;
}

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

export class Fixer {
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
      let icons = [...groupBy(due, ({ id = '' }) => id).values()];
      // One finding of each icon at a time, since its next may build on that.
      for (let turn = 0; icons.length > 0; turn++) {
        await this.fixTogether(
          icons.flatMap((own) => own[turn] ?? []),
          work,
        );
        icons = icons.filter((own) => own.length > turn + 1);
      }
    }
  }

  /** Only the planning goes side by side, so that the result is the same whichever ends first. */
  private async fixTogether(findings: readonly Finding[], work: Work): Promise<void> {
    const { draft, resolver } = this;
    const chosen: Choice[] = [];
    for (const finding of findings) {
      const choice = await this.choose(finding).catch(this.noteFailure(finding));
      if (choice) chosen.push(choice);
    }
    const edits = await mapWork(chosen, { ...work, label: 'Fixing' }, ({ finding, operation }) =>
      planChanges(draft.theme, resolver, operation, { signal: work.signal }).catch(
        this.noteFailure(finding),
      ),
    );
    for (const [at, choice] of chosen.entries()) {
      await giveWay();
      throwIfCancelled(work);
      const edit = edits[at];
      try {
        if (edit) this.add(choice, edit);
      } catch (error) {
        this.noteFailure(choice.finding)(error);
      }
    }
  }

  /** A finding's fix, unless it is not wanted or has been tried. */
  private async choose(finding: Finding): Promise<Choice | undefined> {
    const { label, operation } = finding.fix as NonNullable<Finding['fix']>;
    const { rule } = finding;
    const id = isThemeWide(operation) ? undefined : finding.id;
    const key = JSON.stringify([rule, id ?? (isThemeWide(operation) ? label : finding.file)]);
    const optional =
      isAdvice(rule) || (await isOptional(this.draft.theme, operation, this.options));
    const fix = this.fixes.get(key) ?? { key, rule, id, label, isOptional: optional, files: [] };
    if (!this.isWanted(key, rule, optional)) return void (optional && this.withheld.set(key, fix));
    const signature = JSON.stringify(operation);
    if (this.tried.has(signature) && !REPEATABLE.includes(operation.type)) return undefined;
    this.tried.add(signature);
    return { finding, operation, fix };
  }

  private add({ finding, fix }: Choice, edit: PlannedEdit): void {
    const { files, isPatched } = this.draft.add(edit);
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
    const earlier = this.fixes.get(fix.key) ?? fix;
    this.fixes.set(fix.key, { ...earlier, files: [...earlier.files, ...changed] });
    if (!this.findings.has(fix.key)) this.findings.set(fix.key, finding);
  }

  private noteFailure({ file, id, fix }: Finding): (error: unknown) => undefined {
    const icon = fix && isThemeWide(fix.operation) ? undefined : id;
    return (error) => void this.draft.problems.push(problemOf(file ?? icon ?? THEME_FILE, error));
  }

  private isWanted(key: string, rule: RuleName, optional: boolean): boolean {
    const { keys, rules } = this.options;
    return keys ? keys === 'all' || keys.has(key) : !optional || Boolean(rules?.includes(rule));
  }
}
