import {
  ArrowDownToLine,
  Droplet,
  type LucideIcon,
  Maximize2,
  Minimize2,
  SquareDashed,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { MARKS, type Mark } from '../../shared/wx/recipe';

export const MARK_STYLES: Record<Mark, { label: string; icon: LucideIcon }> = {
  enlarged: { label: 'Enlarged', icon: Maximize2 },
  shrunk: { label: 'Shrunk', icon: Minimize2 },
  padded: { label: 'Padded', icon: SquareDashed },
  undersized: { label: 'Too small', icon: ArrowDownToLine },
  soft: { label: 'Soft edges', icon: Droplet },
};

export function MarkIcon({ mark }: { mark: Mark }): ReactNode {
  const { icon: Icon } = MARK_STYLES[mark];
  return <Icon size={11} className={`mark ${mark}`} />;
}

export function MarkLegend({ marks = MARKS }: { marks?: readonly Mark[] }): ReactNode {
  return (
    <span className="legend">
      {marks.map((mark) => (
        <span key={mark}>
          <MarkIcon mark={mark} />
          {MARK_STYLES[mark].label}
        </span>
      ))}
    </span>
  );
}
