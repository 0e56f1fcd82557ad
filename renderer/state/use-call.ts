import { useEffect, useState } from 'react';
import { describeError, errorCode } from '../../shared/errors';
import type { ArgumentsOf, ChannelName, ReplyOf } from '../../shared/ipc';
import { call } from '../bridge';
import { useWorkspace } from './workspace';

export interface Query<Data> {
  /** The latest answer, kept while the next is on its way. */
  data?: Data | undefined;
  error?: string | undefined;
  isLoading: boolean;
  retry(): void;
}

interface QueryOptions {
  /** Whether to ask again when the workspace changes. */
  live?: boolean;
  /** Whether the answer to one request must never be shown for another, even for a moment. */
  exact?: boolean;
  /** The job that answers. It is cancelled when no one is waiting any more. */
  job?: string;
}

/** Asks the main process, again whenever the request changes. `null` asks nothing. A late reply is dropped. */
export function useCall<Name extends ChannelName>(
  name: Name,
  request: ArgumentsOf<Name> | null,
  { live = true, exact = false, job }: QueryOptions = {},
): Query<ReplyOf<Name>> {
  const revision = useWorkspace((workspace) => (live ? workspace.revision : 0));
  const [tries, setTries] = useState(0);
  const key = JSON.stringify([request, revision, tries]);
  const [answer, setAnswer] = useState<{ key?: string; data?: ReplyOf<Name>; error?: string }>({});

  useEffect(() => {
    const [asked] = JSON.parse(key) as [ArgumentsOf<Name> | null];
    if (!asked) return undefined;
    let isWanted = true;
    call(name, ...asked).then(
      (data) => isWanted && setAnswer({ key, data }),
      (error: unknown) =>
        isWanted &&
        setAnswer({
          key,
          error: errorCode(error) === 'cancelled' ? 'Cancelled.' : describeError(error),
        }),
    );
    return () => {
      isWanted = false;
      if (job) void call('cancelJob', job);
    };
  }, [name, key, job]);

  const isCurrent = answer.key === key;
  const isUsable = request && (!exact || answer.key?.startsWith(`[${JSON.stringify(request)},`));
  return {
    data: isUsable ? answer.data : undefined,
    error: isCurrent ? answer.error : undefined,
    isLoading: request !== null && !isCurrent,
    retry: () => setTries(tries + 1),
  };
}
