import { useEffect, useRef, useState } from 'react';
import { describeError } from '../../../shared/errors';
import type { ReplyOf, RequestOf } from '../../../shared/ipc';
import { hasSamePixels } from '../../../shared/pixels/compare';
import type { Bitmap } from '../../../shared/wx/bitmap';
import { call } from '../../bridge';
import { useWorkspace } from '../../state/workspace';

type Canvas = ReplyOf<'openCanvas'>;

interface OpenCanvas {
  canvas: Canvas | undefined;
  error: string | undefined;
  /** Shows a gesture's result at once, and saves it as one undo step. */
  commit(bitmap: Bitmap): void;
}

/** The pixels being edited. They follow the theme, so undo and outside changes show here too. */
export function useCanvas(start: RequestOf<'openCanvas'>): OpenCanvas {
  const [canvas, setCanvas] = useState<Canvas>();
  const [error, setError] = useState<string>();
  const [saving, setSaving] = useState(0);
  const revision = useWorkspace((workspace) => workspace.revision);
  const isHeld = useWorkspace((workspace) => workspace.theme?.unsaved !== undefined);
  /** Resolves to the hash that the next stroke expects on disk. */
  const expected = useRef<Promise<string | null>>(Promise.resolve(null));

  useEffect(() => {
    // While strokes are on their way or held, the disk is behind the screen.
    if (revision === 0 || saving > 0 || isHeld) return undefined;
    let isWanted = true;
    call('openCanvas', start).then(
      (opened) => {
        if (!isWanted) return;
        expected.current = Promise.resolve(opened.expect);
        setCanvas(opened);
      },
      (failure: unknown) => setError(describeError(failure)),
    );
    return () => {
      isWanted = false;
    };
  }, [start, revision, saving, isHeld]);

  const commit = (bitmap: Bitmap): void => {
    if (!canvas || hasSamePixels(bitmap, canvas.bitmap)) return;
    setCanvas({ ...canvas, bitmap });
    setError(undefined);
    setSaving((count) => count + 1);
    const before = expected.current;
    expected.current = call('hashCanvas', bitmap);
    // Sent as soon as the hash is known, so that an undo pressed next queues behind this stroke.
    before
      .then((expect) =>
        call('edit', { type: 'paint', slot: start.slot, bitmap, expect, bind: canvas.bind }),
      )
      .catch((failure: unknown) => setError(describeError(failure)))
      .finally(() => setSaving((count) => count - 1));
  };
  return { canvas, error, commit };
}
