import type { ReactNode } from 'react';
import { usePreviewMode } from '../state/preview-mode';
import { useView } from '../state/view';
import { useTheme } from '../state/workspace';
import { MarkLegend } from './marks';
import './badge.css';

const BADGES = { error: 'Error', warning: 'Warning', info: 'Note' };

/** What the small signs mean: the matrix's marks, or the gallery's badges. */
export function PreviewLegend(): ReactNode {
  const [mode, theme, isOn] = [usePreviewMode(), useTheme(), useView((view) => view.badges)];
  if (mode === 'matrix') return <MarkLegend />;
  return (
    theme &&
    isOn && (
      <span className="legend">
        {Object.entries(BADGES).map(([severity, label]) => (
          <span key={severity}>
            <span className="badge" data-severity={severity} />
            {label}
          </span>
        ))}
      </span>
    )
  );
}
