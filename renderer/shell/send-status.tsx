import { CircleAlert, Radio } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { openDialog } from '../state/dialogs';
import { useSending, useSent } from '../state/sending';
import { useCall } from '../state/use-call';
import { useWorkspace } from '../state/workspace';
import { Button } from '../ui/controls';

/** While sending is on, has the pack written after each change, and says how that went. */
export function SendStatus(): ReactNode {
  const sending = useSending();
  const folder = useWorkspace((workspace) => workspace.theme?.folder);
  const request = folder && sending?.isOn ? { folder, sending } : undefined;
  const { data, error, isLoading } = useCall('sendPack', request ? [request] : null, {
    exact: true,
  });
  useEffect(() => useSent.setState({ sent: data, error }), [data, error]);
  if (!request) return null;
  const isLacking = Boolean(error ?? data?.problems.length);
  const outcome = error ? 'Not sent' : isLacking ? 'Sent in part' : 'Sent to the app';
  return (
    <Button
      tone="quiet"
      icon={isLacking ? CircleAlert : Radio}
      className={isLacking ? 'warn' : ''}
      title={error ?? request.sending.file}
      aria-busy={isLoading}
      onClick={() => openDialog({ type: 'send' })}
    >
      {isLoading ? 'Sending…' : outcome}
    </Button>
  );
}
