// What fixing would do, as the command line and the window show it.
import type { Problem } from '../errors';
import { countOf } from '../text';
import type { Bitmap } from '../wx/bitmap';
import type { ArtId } from '../wx/ids';
import type { Appearance } from '../wx/request';
import type { RuleName } from './finding';

export interface FixedFile {
  path: string;
  action: 'change' | 'add' | 'delete';
  /** What is done to an SVG, in words. */
  steps?: string[] | undefined;
}

/** What is done about one rule for one icon. */
export interface Fix {
  key: string;
  rule: RuleName;
  /** None if it changes the whole theme. */
  id?: ArtId | undefined;
  label: string;
  /** Whether it deletes art or is a matter of taste, and so has to be asked for. */
  isOptional: boolean;
  files: FixedFile[];
}

export interface FixSummary {
  fixes: Fix[];
  problems: Problem[];
}

export interface FixPictures {
  before?: Bitmap | undefined;
  after?: Bitmap | undefined;
  appearance: Appearance;
}

const VERBS: Record<FixedFile['action'], string> = {
  change: 'Changes',
  add: 'Adds',
  delete: 'Deletes',
};

/** "Changes art/pin.svg: arc flags separated". */
export function describeFixedFile({ path, action, steps = [] }: FixedFile): string {
  return `${VERBS[action]} ${path}${steps.length > 0 ? `: ${steps.join(', ')}` : ''}`;
}

/** "3 fixes in 5 files". */
export function countFixes(fixes: readonly Fix[]): string {
  const paths = new Set(fixes.flatMap(({ files }) => files.map(({ path }) => path)));
  return `${countOf(fixes.length, 'fix', 'fixes')} in ${countOf(paths.size, 'file')}`;
}
