import { countOf } from '../text';
import { describeNote, type SvgNote } from './element';

const MAX_CAUSES = 5;

/** Notes as sentences: each cause once, at its first place. */
export function summariseNotes(notes: readonly SvgNote[]): string {
  const byCause = new Map<string, { first: SvgNote; repeats: number }>();
  for (const note of notes) {
    const known = byCause.get(note.cause);
    if (known) known.repeats++;
    else byCause.set(note.cause, { first: note, repeats: 0 });
  }
  const sentences = [...byCause.values()]
    .slice(0, MAX_CAUSES)
    .map(
      ({ first, repeats }) =>
        `${describeNote(first)}${repeats > 0 ? ` (and in ${countOf(repeats, 'more place')})` : ''}.`,
    );
  const rest = byCause.size - MAX_CAUSES;
  return [...sentences, ...(rest > 0 ? [`And ${rest} more.`] : [])].join(' ');
}
