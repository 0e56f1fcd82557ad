import { SunMoon, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { swapAppearances } from '../../../shared/layout/corrections';
import {
  type LayoutGroup,
  type LayoutReport,
  LOADER_LABELS,
  LOADERS,
  type PatternSummary,
} from '../../../shared/layout/layout';
import { Pattern } from '../../../shared/layout/pattern';
import { countOf } from '../../../shared/text';
import { Thumb, useThumbSide } from '../../pictures/pixels';
import { IconButton, Select } from '../../ui/controls';
import { baseName, CommitField } from '../../ui/fields';

const LOADER_CHOICES = LOADERS.map((value) => ({ value, label: LOADER_LABELS[value].label }));

function PatternRow({
  summary: { pattern, files, examples },
  onChange,
}: {
  summary: PatternSummary;
  onChange(pattern: string): void;
}): ReactNode {
  const side = useThumbSide(20);
  const reader = new Pattern(pattern);
  return (
    <li className="pattern-row">
      <CommitField
        className="grow"
        label="Pattern"
        spellCheck={false}
        value={pattern}
        onChange={onChange}
      />
      <span className={files === 0 ? 'count warn' : 'count'}>{countOf(files, 'file')}</span>
      <span className="inline tight">
        <IconButton
          icon={SunMoon}
          label="Swap light and dark"
          disabled={!reader.tellsAppearance}
          onClick={() => onChange(swapAppearances(pattern))}
        />
        <IconButton icon={X} label="Remove pattern" onClick={() => onChange('')} />
      </span>
      <span className="examples">
        {examples.map((path) => (
          <span
            key={path}
            className={`chip ${reader.match(path)?.dark ? 'on-dark' : 'on-light'}`}
            title={path}
          >
            <Thumb of={{ kind: 'theme-file', path, side }} box={20} />
            <span className="clip">{baseName(path)}</span>
          </span>
        ))}
      </span>
    </li>
  );
}

/** Patterns whose files of one name are one icon, and how the app loads them. */
export function GroupCard({
  group: { icons, loader, patterns },
  onChange,
}: {
  group: LayoutReport['groups'][number];
  onChange(change: Partial<LayoutGroup>): void;
}): ReactNode {
  const sources = patterns.map(({ pattern }) => pattern);
  const replace = (at: number, pattern: string): void =>
    onChange({ patterns: [...new Set(sources.toSpliced(at, 1, pattern).filter(Boolean))] });
  return (
    <section className="layout-group" aria-label={sources[0]}>
      <div className="inline">
        <h3>{countOf(icons, 'icon')}</h3>
        <span className="muted grow clip" title={LOADER_LABELS[loader].description}>
          {LOADER_LABELS[loader].description}
        </span>
        <Select
          label="How the app loads them"
          value={loader}
          choices={LOADER_CHOICES}
          onChange={(value) => onChange({ loader: value })}
        />
      </div>
      <ul>
        {patterns.map((summary, at) => (
          <PatternRow
            key={summary.pattern}
            summary={summary}
            onChange={(pattern) => replace(at, pattern)}
          />
        ))}
      </ul>
      <CommitField
        className="quiet"
        label="Add a pattern"
        placeholder="Add a pattern for more files of these icons"
        spellCheck={false}
        value=""
        onChange={(pattern) => replace(sources.length, pattern)}
      />
    </section>
  );
}
