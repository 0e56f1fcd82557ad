import type { ReactNode } from 'react';
import { LOADER_LABELS } from '../../../shared/layout/layout';
import type { AppView } from '../../../shared/studio/replies';
import { countOf } from '../../../shared/text';
import { runCommand } from '../../actions/commands';
import { Button } from '../../ui/controls';
import { PatternText } from '../../ui/pattern-text';

const SHOWN = 5;

/** Where an app's icons were found, in brief. */
export function LayoutPanel({ app: { report } }: { app: AppView }): ReactNode {
  const patterns = report.groups
    .flatMap((group) => group.patterns)
    .sort((a, b) => b.files - a.files);
  const [main] = report.groups.toSorted((a, b) => b.icons - a.icons);
  const notes = [
    patterns.length > SHOWN && `And ${countOf(patterns.length - SHOWN, 'more pattern')}.`,
    main &&
      `${LOADER_LABELS[main.loader].label}${report.groups.some(({ loader }) => loader !== main.loader) ? ', for the most part' : ''}.`,
    report.passedOver.length > 0 &&
      `${countOf(report.passedOver.length, 'path was', 'paths were')} passed over.`,
  ];
  return (
    <section className="section" aria-label="Layout">
      <div className="heading">
        <h2>Layout</h2>
        <span
          className="tag"
          title={
            report.isInferred
              ? 'Worked out from the files. Nothing has been written.'
              : 'Saved in theme.json'
          }
        >
          {report.isInferred ? 'Inferred' : 'Saved'}
        </span>
      </div>
      <ul className="pattern-list">
        {patterns.slice(0, SHOWN).map(({ pattern, files, examples }) => (
          <li key={pattern} title={[pattern, ...examples].join('\n')}>
            <PatternText pattern={pattern} />
            <span className="count">{files}</span>
          </li>
        ))}
      </ul>
      <p className="hint">{notes.filter(Boolean).join(' ')}</p>
      <Button onClick={() => runCommand('layout')}>Review layout…</Button>
    </section>
  );
}
