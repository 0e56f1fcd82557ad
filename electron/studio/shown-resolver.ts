import type { Target } from '../../shared/wx/target';
import type { Resolver } from '../providers/resolver';
import { leanResolver } from '../shipped/lean-preview';
import type { Session } from './session';

/** What a window's cells are drawn from: its stack, or a lean pack of that. Edits and checks never use this. */
export function shownResolver(session: Session, target: Target): Resolver {
  const resolver = session.resolver(target);
  return session.settings.value.view.lean ? leanResolver(resolver) : resolver;
}
