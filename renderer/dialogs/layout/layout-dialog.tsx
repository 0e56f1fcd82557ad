import { type ReactNode, useState } from 'react';
import { describeError, errorCode } from '../../../shared/errors';
import { withGroup, withoutException, withPath } from '../../../shared/layout/corrections';
import { summariseLayout } from '../../../shared/layout/describe';
import type { Layout } from '../../../shared/layout/layout';
import { patternFault } from '../../../shared/layout/pattern';
import type { LayoutPreview } from '../../../shared/studio/replies';
import { call } from '../../bridge';
import { useWorkspace } from '../../state/workspace';
import { Button } from '../../ui/controls';
import { FormDialog } from '../../ui/modal';
import { JobProgress } from '../../ui/states';
import { GroupCard } from './group-card';
import { Exceptions, PassedOverList } from './other-paths';

function LayoutForm({ current }: { current: LayoutPreview }): ReactNode {
  const [{ layout, report }, setDraft] = useState(current);
  const [state, setState] = useState<{ isBusy?: boolean; error?: string; isEdited?: boolean }>({});
  const tryOut = async (next: Layout, inferAgain = false): Promise<void> => {
    const fault = next.groups.flatMap(({ patterns }) => patterns.map(patternFault)).find(Boolean);
    if (fault) return setState({ ...state, error: `Not changed: ${fault}.` });
    setState({ ...state, isBusy: true, error: undefined });
    try {
      setDraft(await call('previewLayout', { layout: next, inferAgain }));
      setState({ isEdited: !inferAgain });
    } catch (error) {
      setState({
        ...state,
        error: errorCode(error) === 'cancelled' ? undefined : describeError(error),
      });
    }
  };
  // The largest first, since the order only matters to matching.
  const groups = report.groups
    .map((group, at) => ({ group, at }))
    .sort((a, b) => b.group.icons - a.group.icons);
  const mayInfer = current.report.isInferred && !state.isEdited;
  return (
    <FormDialog
      title={`Layout: ${summariseLayout(report)}`}
      className="large"
      action={{
        label: current.report.isInferred ? 'Save as theme.json' : 'Save',
        disabled: state.isBusy,
        run: () => call('edit', { type: 'set-layout', layout }),
      }}
      footer={
        state.isBusy ? (
          <JobProgress name="layout" />
        ) : (
          <>
            <Button
              title="Work the patterns out from the files again"
              onClick={() => void tryOut(layout, true)}
            >
              Infer again
            </Button>
            {state.error && (
              <span className="grow warn" role="alert">
                {state.error}
              </span>
            )}
          </>
        )
      }
    >
      <p className="muted">
        In each group, files with the same <code>{'{id}'}</code> are one icon. Saving writes
        theme.json and moves nothing.
      </p>
      <fieldset className="layout-groups" disabled={state.isBusy} aria-busy={state.isBusy}>
        {groups.map(({ group, at }) => (
          <GroupCard
            key={at}
            group={group}
            onChange={(change) => void tryOut(withGroup(layout, at, change))}
          />
        ))}
        <Exceptions
          files={layout.files}
          onRemove={(path) => void tryOut(withoutException(layout, path))}
        />
        <PassedOverList
          paths={report.passedOver}
          onChoose={(path, list) => void tryOut(withPath(layout, path, list), mayInfer)}
        />
      </fieldset>
    </FormDialog>
  );
}

export function LayoutDialog(): ReactNode {
  const { theme, app } = useWorkspace();
  const layout = theme?.document.layout;
  return layout && app && <LayoutForm current={{ layout, report: app.report }} />;
}
