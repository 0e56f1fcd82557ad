import { createElement, Fragment, type ReactNode } from 'react';

/** An ID that wraps between its words. */
export function BreakableId({ id }: { id: string }): ReactNode {
  const words = id.split(/(?<=[_/])(?=[^_/])|(?<=[a-z])(?=[A-Z][a-z])/);
  const breaks = words.flatMap((word) => [createElement('wbr'), word]).slice(1);
  return createElement(Fragment, null, ...breaks);
}
