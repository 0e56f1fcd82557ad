import { create } from 'zustand';
import { showTab } from './navigation';

export const SUBJECTS = {
  baseline: 'With the baseline',
  revision: 'With a git revision',
  upgrade: 'With format 2',
  fitting: 'Unfitted and fitted',
  scales: 'Two scales',
  ports: 'Two ports',
  versions: 'Two wx versions',
  appearances: 'Light and dark',
  layers: 'Two layers',
  themes: 'Two themes',
} as const;
export type Subject = keyof typeof SUBJECTS;

export const MODES = {
  'side-by-side': 'Side by side',
  swipe: 'Swipe',
  onion: 'Onion skin',
  blink: 'Blink',
  difference: 'Difference',
} as const;
export type Mode = keyof typeof MODES;

export interface Comparing {
  subject: Subject | undefined;
  /** Indices into the subject's choices. */
  picks: Partial<Record<Subject, [number, number]>>;
  otherThemes: string[];
  revision: string;
  mode: Mode;
}

export const useComparing = create<Comparing>(() => ({
  subject: undefined,
  picks: {},
  otherThemes: [],
  revision: 'HEAD',
  mode: 'side-by-side',
}));

export function showComparison(subject: Subject): void {
  useComparing.setState({ subject });
  showTab('compare');
}
