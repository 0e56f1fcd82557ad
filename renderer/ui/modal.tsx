import { type FormEvent, type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import { describeError, errorCode } from '../../shared/errors';
import { closeDialog, useDialog } from '../state/dialogs';
import { Button } from './controls';
import { JobProgress } from './states';

/** The platform's own modal: it traps the focus, closes on Escape, and gives the focus back. */
export function Modal({
  className = '',
  label,
  children,
}: {
  className?: string;
  label: string;
  children: ReactNode;
}): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector<HTMLInputElement>('[data-first]')?.focus();
    element?.querySelector<HTMLInputElement>('input[data-first]')?.select();
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} className={className} aria-label={label} onCancel={closeDialog}>
      {children}
    </dialog>
  );
}

interface FormDialogProps {
  title: string;
  className?: string;
  /** Without an action the dialog has only Close. It closes when `run` succeeds, unless `stays`. */
  action?: {
    label: string;
    disabled?: boolean;
    stays?: boolean;
    takesFocus?: boolean;
    run(): Promise<unknown> | undefined;
  };
  /** The job that the action starts, to show its progress. */
  job?: string;
  footer?: ReactNode;
  children: ReactNode;
}

export function FormDialog({
  title,
  className,
  action,
  job,
  footer,
  children,
}: FormDialogProps): ReactNode {
  const [state, setState] = useState<{ isBusy?: boolean; error?: string }>({});
  const heading = useId();
  const submit = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    if (!action || action.disabled || state.isBusy) return;
    const { dialog } = useDialog.getState();
    setState({ isBusy: true });
    try {
      await action.run();
      setState({});
      // The action may have opened the next dialog.
      if (!action.stays && useDialog.getState().dialog === dialog) closeDialog();
    } catch (error) {
      setState(errorCode(error) === 'cancelled' ? {} : { error: describeError(error) });
    }
  };
  return (
    <Modal className={className} label={title}>
      <form onSubmit={submit} aria-labelledby={heading}>
        <h2 id={heading}>{title}</h2>
        <div className="dialog-body">{children}</div>
        {state.error && (
          <p className="dialog-error" role="alert">
            {state.error}
          </p>
        )}
        <div className="dialog-footer">
          <span className="grow inline">
            {state.isBusy && job ? <JobProgress name={job} /> : footer}
          </span>
          {!(state.isBusy && job) && (
            <Button onClick={closeDialog}>{action && !action.stays ? 'Cancel' : 'Close'}</Button>
          )}
          {action && (
            <Button
              key={String(action.takesFocus)}
              autoFocus={action.takesFocus}
              type="submit"
              tone="primary"
              disabled={action.disabled || state.isBusy}
            >
              {action.label}
            </Button>
          )}
        </div>
      </form>
    </Modal>
  );
}
