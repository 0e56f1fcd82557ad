import type { PaletteSurvey } from '../studio/replies';
import type { ArtId } from '../wx/ids';
import { gives, nothing } from './channel';

/** Which of a theme's own icons a stroke width and padding can reach. One that is broken is in no list. */
export interface LookSurvey {
  /** With a stroke-based SVG, with only other SVGs, and with only bitmaps. */
  stroked: ArtId[];
  filled: ArtId[];
  bitmaps: ArtId[];
  /** Those that opt out. */
  kept: ArtId[];
  /** Of the first two, those that also have bitmaps. */
  painted: ArtId[];
  /** The stroke width that most of the files have. */
  usualWidth?: number | undefined;
}

/** The look of a whole theme. */
export const LOOK_CHANNELS = {
  surveyPalette: gives<PaletteSurvey>()(nothing),
  surveyLook: gives<LookSurvey>()(nothing),
};
