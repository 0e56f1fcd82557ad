import { Package } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigation } from '../state/navigation';
import { changeView, useView } from '../state/view';
import { useTheme } from '../state/workspace';
import { Button } from '../ui/controls';
import './lean-banner.css';

/** Stays up while the pictures are a lean pack's, and not the theme's own. */
export function LeanBanner(): ReactNode {
  const [isLean, theme] = [useView((view) => view.lean), useTheme()];
  const showsCells = useNavigation(({ tab }) => tab !== 'compare' && tab !== 'library');
  if (!isLean || !theme || !showsCells) return null;
  return (
    <div className="banner note" role="status">
      <Package size={14} />
      <span className="grow">
        This is what a lean pack draws: wx paints the SVGs itself, without fitting them to the pixel
        grid.
      </span>
      <Button onClick={() => changeView({ lean: false })}>Show exact pixels</Button>
    </div>
  );
}
