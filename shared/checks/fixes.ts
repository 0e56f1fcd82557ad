import type { Operation } from '../theme/operations';
import { type Finding, itemsOf } from './finding';

/** A file is put right before others are made from it, and deleted when nothing needs it. */
const LAST: readonly string[] = [
  'redraw-bitmaps',
  'write-sizes',
  'write-dark-twins',
  'delete-drawings',
];

/** Joins operations that differ only in their list of files or IDs, and drops repeats. */
export function mergeOperations(operations: readonly Operation[]): Operation[] {
  const merged = new Map<string, { operation: Operation; subjects: Set<string> }>();
  for (const operation of operations) {
    const key = JSON.stringify({ ...operation, paths: undefined, ids: undefined });
    const entry = merged.get(key) ?? { operation, subjects: new Set() };
    merged.set(key, entry);
    const own = 'paths' in operation ? operation.paths : 'ids' in operation ? operation.ids : [];
    for (const subject of own ?? []) entry.subjects.add(subject);
  }
  return [...merged.values()]
    .map(({ operation, subjects }): Operation => {
      if ('paths' in operation) return { ...operation, paths: [...subjects] };
      return 'ids' in operation && operation.ids ? { ...operation, ids: [...subjects] } : operation;
    })
    .sort((a, b) => LAST.indexOf(a.type) - LAST.indexOf(b.type));
}

/** What mends these findings, in the order to do it. An empty or absent list narrows nothing. */
export function fixesOf(
  findings: readonly Finding[],
  only: { rules?: readonly string[] | undefined; ids?: readonly string[] | undefined } = {},
): Operation[] {
  const allows = (list: readonly string[] | undefined, value: string | undefined): boolean =>
    !list?.length || (value !== undefined && list.includes(value));
  return mergeOperations(
    itemsOf(findings)
      .filter(({ rule, id }) => allows(only.rules, rule) && allows(only.ids, id))
      .flatMap(({ fix }) => fix?.operation ?? []),
  );
}
