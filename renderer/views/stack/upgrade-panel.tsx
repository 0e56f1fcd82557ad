import type { ReactNode } from 'react';
import { showComparison } from '../../state/comparing';
import { Button } from '../../ui/controls';

export function UpgradePanel(): ReactNode {
  return (
    <section className="section" aria-label="Upgrade">
      <h2>Sharper icons</h2>
      <p className="hint">
        This theme is in format 1. Upgraded, its SVGs are fitted to the pixel grid, and each icon
        keeps its design on every monitor.
      </p>
      <Button onClick={() => showComparison('upgrade')}>See what would change…</Button>
    </section>
  );
}
