import type { FitOutcome } from '../fit/outcome';
import type { Layout, LayoutReport } from '../layout/layout';
import type { Use } from '../uses/uses';
import type { Size } from '../wx/size';
// What the main process tells the window.

import type { ColorUse, Hex } from '../color/recolor';
import type { Change } from '../diff/change';
import type { Problem } from '../errors';
import type { SvgNote } from '../svg/element';
import type { ThemeDocument } from '../theme/document';
import type { Drawing, Variant } from '../theme/drawing';
import type { Progress } from '../work';
import type { Bitmap } from '../wx/bitmap';
import type { Fallback } from '../wx/fallback';
import type { ArtClient, ArtId } from '../wx/ids';
import type { LayerRef, Mark, Recipe } from '../wx/recipe';

export interface LayerView extends LayerRef {
  enabled: boolean;
  /** How many of the listed IDs it is the first to have, and how many it has at all. */
  answers: number;
  has: number;
  unavailable?: string | undefined;
  needsAllowing?: string | undefined;
  problems: Problem[];
}

export interface OpenTheme {
  folder: string;
  document: ThemeDocument;
  undoLabel?: string | undefined;
  redoLabel?: string | undefined;
  /** Why the folder cannot be read now. What was last read is still shown. */
  unreadable?: string | undefined;
  /** Edits that could not be saved, and are held until they can. */
  unsaved?: { count: number; cause: string } | undefined;
}

/** A theme whose drawings lie where a layout says. */
export interface AppView {
  report: LayoutReport;
  /** Whether the app's own code loads them, so that clients and the palette play no part. */
  loadsItself: boolean;
  /** The side in DIPs that most of its icons fit in. */
  usualSide: number;
  /** A few icons of one size, from its largest set. */
  samples: ArtId[];
}

/** What a layout that is not saved yet would find. */
export interface LayoutPreview {
  layout: Layout;
  report: LayoutReport;
}

export interface Workspace {
  /** Changes whenever any picture may have. */
  revision: number;
  theme: OpenTheme | null;
  app?: AppView | undefined;
  layers: LayerView[];
  ids: ArtId[];
  /** For each of `ids`, the index of the first layer that has it, or -1. */
  owners: number[];
  clients: ArtClient[];
  recentThemes: { folder: string; name: string }[];
}

export interface PictureReply {
  status: Recipe['status'];
  bitmap?: Bitmap | undefined;
  error?: string | undefined;
  /** Only for cells. */
  marks?: Mark[];
  layer?: LayerRef;
  /** What an app draws where no layer answers. */
  fallback?: Fallback | undefined;
  /** Its true size, if it was reduced to fit the room that the window has for it. */
  fullSize?: Size | undefined;
}

export interface LayerVerdict {
  name: string;
  verdict: 'answers' | 'passed-over' | 'shadowed' | 'lacks' | 'off';
  reason: string;
}

export interface SvgComparison {
  designed: Bitmap;
  /** Absent if wx cannot read the file at all. */
  asWx?: Bitmap | undefined;
  exported: Bitmap;
  isDamaged: boolean;
  /** Whether the palette or the look is applied to it. wx is shown the file without them. */
  isStyled: boolean;
  /** What exports do about the damage, as a sentence. */
  outcome: string;
  faults: SvgNote[];
}

interface FitSide {
  bitmap: Bitmap;
  /** The share of its straight edges that fall between pixels. Absent for a picture too large to matter. */
  softShare?: number | undefined;
  outcome?: FitOutcome | undefined;
}

export interface FitComparison {
  /** The ID whose switch decides. */
  id: ArtId;
  isOn: boolean;
  unfitted: FitSide;
  fitted: FitSide;
}

export interface Detail {
  recipe: Recipe;
  bitmap?: Bitmap | undefined;
  layers: LayerVerdict[];
  drawings: Drawing[];
  svg?: SvgComparison | undefined;
  fitting?: FitComparison | undefined;
}

/** Where an app's code names an icon. */
export interface UsesOfId {
  uses: Use[];
  /** Whether nothing names it or could build its name. With no uses and this false, the code does not tell. */
  isUnused: boolean;
  codeFiles: number;
  problems: Problem[];
}

export interface ImportPreview {
  batch: number;
  /** `ownId` is what the file calls an icon that was given a standard ID. */
  items: { source: string; variant: Variant; ownId?: ArtId | undefined }[];
  problems: Problem[];
  /** The variant keys of the theme's drawings, to tell what would be replaced. */
  existing: string[];
}

export interface PaletteSurvey {
  colors: (ColorUse & { ids: ArtId[] })[];
  /** IDs with drawings in which the palette changes nothing, on either appearance. */
  unchanged: ArtId[];
  problems: Problem[];
}

/** What the pixel editor starts from. */
export interface Canvas {
  bitmap: Bitmap;
  /** The hash of the PNG that a stroke will replace; null if there is none yet. */
  expect: string | null;
  bind: Record<Hex, string>;
  /** The largest other drawing. */
  underlay?: Bitmap | undefined;
}

export interface Comparison {
  /** For each ID that differs, its largest change, how many cells changed and `describeCauses`; largest first. */
  rows: (Change & { cells: number; causes?: string })[];
  hasBaseline: boolean;
}

export interface Job extends Progress {
  name: string;
}
