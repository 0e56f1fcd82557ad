import type { ArgumentsOf, Bridge, ChannelName, Outcome, ReplyOf } from '../shared/ipc';

export const bridge: Bridge<File> = (window as unknown as { artstack: Bridge<File> }).artstack;

/** Calls the main process. A failure is thrown as an Error with the outcome's `code`. */
export async function call<Name extends ChannelName>(
  name: Name,
  ...request: ArgumentsOf<Name>
): Promise<ReplyOf<Name>> {
  const outcome = await (bridge[name] as (...values: unknown[]) => Promise<Outcome<ReplyOf<Name>>>)(
    ...request,
  );
  if (outcome.ok) return outcome.value;
  throw Object.assign(new Error(outcome.message), { code: outcome.code });
}
