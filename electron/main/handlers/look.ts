import { surveyPalette } from '../../studio/palette-survey';
import type { Handlers } from '../context';

export const lookHandlers = {
  surveyPalette: ({ session }) =>
    session.jobs.run('palette', 'Reading colours', (work) =>
      surveyPalette(session.theme, session.reader, work),
    ),
} satisfies Partial<Handlers>;
