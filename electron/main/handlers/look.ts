import { surveyLook } from '../../look/survey-look';
import { surveyPalette } from '../../studio/palette-survey';
import type { Handlers } from '../context';

export const lookHandlers = {
  surveyPalette: ({ session }) =>
    session.jobs.run('palette', 'Reading colours', (work) =>
      surveyPalette(session.theme, session.reader, work),
    ),
  surveyLook: ({ session }) =>
    session.jobs.run('look', 'Reading strokes', (work) =>
      surveyLook(session.theme, session.reader, work),
    ),
} satisfies Partial<Handlers>;
