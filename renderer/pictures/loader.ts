import { describeError } from '../../shared/errors';
import { Lru } from '../../shared/lru';
import type { PictureReply } from '../../shared/studio/replies';
import type { PictureRef } from '../../shared/studio/requests';
import { call } from '../bridge';
import { useWorkspace } from '../state/workspace';

/** Small batches, few at a time: what scrolls out of view before its turn is never asked for. */
const BATCH_SIZE = 32;
const MAX_IN_FLIGHT = 3;

const loaded: Lru<string, { reply: PictureReply; revision: number }> = new Lru(48 * 2 ** 20);
const watchers = new Map<string, Set<() => void>>();
const wanted = new Set<string>();
let inFlight = 0;
let isScheduled = false;

function schedule(): void {
  if (isScheduled) return;
  isScheduled = true;
  queueMicrotask(() => {
    isScheduled = false;
    while (inFlight < MAX_IN_FLIGHT && wanted.size > 0) void load([...wanted].slice(0, BATCH_SIZE));
  });
}

async function load(keys: string[]): Promise<void> {
  const { revision } = useWorkspace.getState();
  for (const key of keys) wanted.delete(key);
  inFlight++;
  const replies = await call(
    'getPictures',
    keys.map((key) => JSON.parse(key) as PictureRef),
  ).catch((error: unknown) =>
    keys.map((): PictureReply => ({ status: 'broken', error: describeError(error) })),
  );
  inFlight--;
  for (const [at, key] of keys.entries()) {
    const reply = replies[at] as PictureReply;
    if ((loaded.get(key)?.revision ?? 0) > revision) continue;
    loaded.set(key, { reply, revision }, (reply.bitmap?.data.length ?? 0) + 2048);
    for (const notify of watchers.get(key) ?? []) notify();
  }
  schedule();
}

useWorkspace.subscribe((now, before) => {
  if (now.revision === before.revision) return;
  for (const key of watchers.keys()) wanted.add(key);
  schedule();
});

/** The last reply for a reference, given as JSON. It may be of an earlier revision. */
export function peekPicture(key: string): PictureReply | undefined {
  return loaded.get(key)?.reply;
}

/** Whether a reference has a reply for the theme as it now is. */
export function isPictureCurrent(key: string): boolean {
  return loaded.get(key)?.revision === useWorkspace.getState().revision;
}

/** Keeps a picture current for as long as it is watched. Returns the function that stops. */
export function watchPicture(key: string, notify: () => void): () => void {
  const others = watchers.get(key) ?? new Set();
  watchers.set(key, others.add(notify));
  if (!isPictureCurrent(key)) wanted.add(key);
  schedule();
  return () => {
    others.delete(notify);
    if (others.size > 0) return;
    watchers.delete(key);
    wanted.delete(key);
  };
}
