import type { Look } from '../../shared/theme/document';
import type { Resolver } from '../providers/resolver';

const latest: WeakMap<Resolver, { key: string; tried: Resolver }> = new WeakMap();

/** The same stack under a look that is not saved yet, as while a slider is dragged. */
export function tryLook(resolver: Resolver, look: Look | undefined): Resolver {
  const { theme } = resolver;
  if (!look || !theme || theme.document.formatVersion === 1) return resolver;
  const [key, known] = [JSON.stringify(look), latest.get(resolver)];
  if (known?.key === key) return known.tried;
  const tried = resolver.withTheme({ ...theme, document: { ...theme.document, look } });
  latest.set(resolver, { key, tried });
  return tried;
}
