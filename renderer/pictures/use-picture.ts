import { useCallback, useRef, useSyncExternalStore } from 'react';
import type { PictureReply } from '../../shared/studio/replies';
import type { PictureRef } from '../../shared/studio/requests';
import { isPictureCurrent, peekPicture, watchPicture } from './loader';

/** A picture from the main process. While a new one loads the last stays up, so nothing flickers. */
export function usePicture(ref: PictureRef): {
  reply: PictureReply | undefined;
  isLoading: boolean;
} {
  const key = JSON.stringify(ref);
  const watch = useCallback((notify: () => void) => watchPicture(key, notify), [key]);
  const current = useSyncExternalStore(watch, () => peekPicture(key));
  const shown = useRef(current);
  if (current) shown.current = current;
  return { reply: shown.current, isLoading: !isPictureCurrent(key) };
}
