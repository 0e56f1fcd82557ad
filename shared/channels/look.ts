import type { PaletteSurvey } from '../studio/replies';
import { gives, nothing } from './channel';

/** The look of a whole theme. */
export const LOOK_CHANNELS = {
  surveyPalette: gives<PaletteSurvey>()(nothing),
};
