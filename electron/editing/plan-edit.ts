import { ArtstackError, unreachable } from '../../shared/errors';
import { THEME_FILE } from '../../shared/theme/document';
import { documentEdit, layerEdit } from '../../shared/theme/document-edits';
import type { DocumentOperation, Operation, OperationOf } from '../../shared/theme/operations';
import type { Work } from '../../shared/work';
import { openLayers } from '../providers/open-layers';
import { Resolver } from '../providers/resolver';
import type { Theme } from '../storage/theme';
import { upgradeEdit } from '../storage/upgrade';
import { adoptingIfNeeded, adoption } from './adopt';
import { withLayout } from './app-places';
import { aliasIds, assignDrawing, deleteDrawings, renameId, restoreDrawing } from './arrange';
import { takeFromLayers, takeFromLibrary } from './borrow';
import type { PlannedEdit } from './changes';
import { writeDarkTwins } from './dark-twins';
import { Draft } from './draft';
import { problemOf } from './each';
import { borrowIntoApp } from './into-app';
import { mendSvgs, redrawBitmaps, writeSizes } from './mend-art';
import { generateSizes, paint, retouch } from './redraw';

/** Works out the changes that an operation makes, without saving them. */
export async function planEdit(
  theme: Theme,
  resolver: Resolver,
  operation: Operation,
  work: Work = {},
): Promise<PlannedEdit> {
  if (operation.type === 'set-layout' && theme.laidOut?.report.isInferred)
    return adoption(theme, operation.layout);
  return readyToSave(theme, await planChanges(theme, resolver, operation, work));
}

/** An edit with what theme.json needs for it. */
export function readyToSave(theme: Theme, edit: PlannedEdit): PlannedEdit {
  return adoptingIfNeeded(theme, withLayout(theme, edit));
}

async function planSeveral(
  theme: Theme,
  resolver: Resolver,
  { operations }: OperationOf<'several'>,
  work: Work,
): Promise<PlannedEdit> {
  const draft = new Draft(theme);
  const labels = new Set<string>();
  for (const operation of operations) {
    try {
      const edit = await planChanges(draft.theme, resolver, operation, work);
      draft.add(edit);
      labels.add(edit.label);
    } catch (error) {
      draft.problems.push(problemOf(subjectsOf(operation)[0] ?? THEME_FILE, error));
    }
  }
  return draft.edit(labels.size === 1 ? [...labels].join() : 'Fix');
}

function format2Edit({ document }: Theme, operation: DocumentOperation, what: string): PlannedEdit {
  if (document.formatVersion === 1)
    throw new ArtstackError('usage', `Upgrade the theme first: format 1 has no ${what}.`);
  return documentEdit(operation);
}

/** The files or IDs that an operation is about. */
function subjectsOf(operation: Operation): string[] {
  if ('paths' in operation) return operation.paths;
  if ('path' in operation) return [operation.path];
  return ('ids' in operation && operation.ids) || [];
}

/** The same, without what theme.json needs: for one of several edits that are saved together. */
export async function planChanges(
  theme: Theme,
  resolver: Resolver,
  operation: Operation,
  work: Work,
): Promise<PlannedEdit> {
  switch (operation.type) {
    case 'add-layer':
    case 'remove-layer':
    case 'move-layer':
    case 'switch-layer':
      return layerEdit(operation);
    case 'set-layout':
      if (!theme.laidOut)
        throw new ArtstackError(
          'usage',
          'This theme keeps its drawings in art/, and has no layout to change.',
        );
      return documentEdit(operation);
    case 'upgrade':
      return upgradeEdit(theme);
    case 'set-fit':
      return format2Edit(theme, operation, 'grid fitting');
    case 'set-look':
    case 'follow-look':
      return format2Edit(theme, operation, 'stroke width or padding');
    case 'set-icon-role':
      return format2Edit(theme, operation, 'roles for single icons');
    case 'tag':
      return format2Edit(theme, operation, 'tags');
    case 'set-name':
    case 'set-scales':
    case 'set-size-hint':
    case 'set-colors':
    case 'set-color-rules':
    case 'set-role':
    case 'derive-dark':
    case 'save-preset':
    case 'delete-preset':
    case 'waive':
    case 'unwaive':
      return documentEdit(operation);
    case 'delete-drawings':
      return deleteDrawings(theme, operation);
    case 'delete-ids':
      return aliasIds(theme, { ids: operation.ids, target: null });
    case 'alias':
      return aliasIds(theme, operation);
    case 'assign-drawing':
      return assignDrawing(theme, operation);
    case 'rename-id':
      return renameId(theme, operation);
    case 'restore':
      return restoreDrawing(theme, operation);
    case 'paint':
      return paint(theme, operation);
    case 'generate-sizes':
      return generateSizes(theme, operation, work);
    case 'nudge':
    case 'pad':
    case 'centre':
      return retouch(theme, operation.paths, operation, work);
    case 'mend': {
      const { path, fault } = operation;
      if (fault !== 'svg') return retouch(theme, [path], { type: fault }, work);
      const { files, problems: [problem] = [] } = await mendSvgs(theme, { paths: [path] }, work);
      if (problem) throw new ArtstackError('usage', problem.message);
      return { label: 'Fix drawing', files };
    }
    case 'clear-color-key':
      return retouch(theme, operation.paths, { type: 'color-key', color: operation.color }, work);
    case 'take-from-library':
      return borrowIntoApp(theme, (into) =>
        takeFromLibrary(into, operation.theme, operation.name, operation.id),
      );
    case 'take-from-layers': {
      const builtin = await openLayers(undefined, [{ kind: 'builtin', enabled: true }]);
      const beneath = new Resolver(
        [...resolver.active.filter(({ kind }) => kind !== 'theme'), ...builtin],
        resolver.target,
      );
      return borrowIntoApp(theme, (into) => takeFromLayers(into, beneath, operation.ids, work));
    }
    case 'mend-svgs':
      return mendSvgs(theme, operation, work);
    case 'write-sizes':
      return writeSizes(theme, operation, work);
    case 'write-dark-twins':
      return writeDarkTwins(theme, operation, work);
    case 'redraw-bitmaps':
      return redrawBitmaps(theme, operation, work);
    case 'several':
      return planSeveral(theme, resolver, operation, work);
    default:
      return unreachable(operation);
  }
}
