import { ArtstackError, unreachable } from '../../shared/errors';
import { documentEdit, layerEdit } from '../../shared/theme/document-edits';
import type { Operation } from '../../shared/theme/operations';
import type { Work } from '../../shared/work';
import { openLayers } from '../providers/open-layers';
import { Resolver } from '../providers/resolver';
import type { Edit } from '../storage/edit';
import type { Theme } from '../storage/theme';
import { adoptingIfNeeded, adoption } from './adopt';
import { aliasIds, assignDrawing, deleteDrawings, renameId, restoreDrawing } from './arrange';
import { takeFromLayers, takeFromLibrary } from './borrow';
import { adjust, clearKey, generateSizes, mend, paint } from './redraw';

/** Works out the changes that an operation makes, without saving them. */
export async function planEdit(
  theme: Theme,
  resolver: Resolver,
  operation: Operation,
  work: Work = {},
): Promise<Edit> {
  if (operation.type === 'set-layout' && theme.laidOut?.report.isInferred)
    return adoption(theme, operation.layout);
  return adoptingIfNeeded(theme, await planChanges(theme, resolver, operation, work));
}

async function planChanges(
  theme: Theme,
  resolver: Resolver,
  operation: Operation,
  work: Work,
): Promise<Edit> {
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
    case 'set-name':
    case 'set-scales':
    case 'set-size-hint':
    case 'set-colors':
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
      return adjust(theme, operation, work);
    case 'mend':
      return mend(theme, operation, work);
    case 'clear-color-key':
      return clearKey(theme, operation, work);
    case 'take-from-library':
      return takeFromLibrary(theme, operation.theme, operation.name, operation.id);
    case 'take-from-layers': {
      const builtin = await openLayers(undefined, [{ kind: 'builtin', enabled: true }]);
      const beneath = new Resolver(
        [...resolver.active.filter(({ kind }) => kind !== 'theme'), ...builtin],
        resolver.target,
      );
      return takeFromLayers(theme, beneath, operation.ids, work);
    }
    case 'mend-svgs':
    case 'write-sizes':
    case 'write-dark-twins':
    case 'redraw-bitmaps':
    case 'several':
      throw new ArtstackError('usage', `Artstack cannot apply “${operation.type}” yet.`);
    default:
      return unreachable(operation);
  }
}
