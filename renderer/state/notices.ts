import { create } from 'zustand';
import { describeError, errorCode, type Problem } from '../../shared/errors';
import { countOf } from '../../shared/text';

export interface Notice {
  key: number;
  text: string;
  tone: 'plain' | 'error';
}

const PLAIN_MS = 4000;
let nextKey = 0;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismiss(key: number): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.filter((notice) => notice.key !== key),
  }));
}

/** An error stays until it is dismissed. */
export function notify(text: string, tone: Notice['tone'] = 'plain'): void {
  const key = nextKey++;
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.text !== text).slice(-2), { key, text, tone }],
  }));
  if (tone === 'plain') setTimeout(() => dismiss(key), PLAIN_MS);
}

export function notifyProblems(problems: readonly Problem[]): void {
  const [first] = problems;
  if (first)
    notify(
      `${first.message}${problems.length > 1 ? ` (and ${countOf(problems.length - 1, 'other file')})` : ''}`,
      'error',
    );
}

/** Starts an action, and tells the user if it fails. */
export function attempt(action: Promise<unknown>): void {
  action.catch(
    (error: unknown) => errorCode(error) !== 'cancelled' && notify(describeError(error), 'error'),
  );
}
