import { Fragment, type ReactNode } from 'react';

/** Folders before this many are left out: they say where the app is, not how it names its files. */
const PLAIN_FOLDERS = 2;

/** A path pattern with its tokens picked out. It wraps after a slash. */
export function PatternText({ pattern }: { pattern: string }): ReactNode {
  const folders = pattern.slice(0, pattern.indexOf('{')).split('/').slice(0, -1);
  const hidden = folders.slice(0, -PLAIN_FOLDERS).join('/');
  const shown = hidden ? `…${pattern.slice(hidden.length)}` : pattern;
  return (
    <code className="pattern">
      {Array.from(shown.matchAll(/\{[^{}]*\}|[^{/]*\/|[^{/]+|./g), ({ 0: part, index }) => (
        <Fragment key={index}>
          {/^\{./.test(part) ? <b>{part}</b> : part}
          <wbr />
        </Fragment>
      ))}
    </code>
  );
}
