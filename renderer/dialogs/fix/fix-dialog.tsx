import { CircleCheck } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { RULES } from '../../../shared/checks/finding';
import { countFixes, type Fix } from '../../../shared/checks/fix-plan';
import { groupBy } from '../../../shared/layout/reading';
import { countOf } from '../../../shared/text';
import { call } from '../../bridge';
import { notify, notifyProblems } from '../../state/notices';
import { useCall } from '../../state/use-call';
import { useTarget } from '../../state/view';
import { FormDialog } from '../../ui/modal';
import { EmptyState, Pending } from '../../ui/states';
import { VirtualList } from '../../ui/virtual-list';
import { FileNotes } from '../file-notes';
import { FixRow } from './fix-row';

const ROW_HEIGHT = 68;

function RuleChoice({
  fixes,
  chosen,
  isShown,
  onShow,
  onChoose,
}: {
  fixes: readonly Fix[];
  chosen: number;
  isShown: boolean;
  onShow(): void;
  onChoose(on: boolean): void;
}): ReactNode {
  const { rule, label } = fixes[0] as Fix;
  return (
    <li className="fix-rule" data-shown={isShown || undefined}>
      <input
        type="checkbox"
        aria-label={`Fix: ${RULES[rule]}`}
        checked={chosen === fixes.length}
        ref={(box) => {
          if (box) box.indeterminate = chosen > 0 && chosen < fixes.length;
        }}
        onChange={() => onChoose(chosen < fixes.length)}
      />
      <button type="button" className="stacked grow" aria-current={isShown} onClick={onShow}>
        <span>{RULES[rule]}</span>
        <span className="muted">
          {label}: {chosen} of {fixes.length}
        </span>
      </button>
    </li>
  );
}

/** A dry run of every fix, to choose from. What is chosen is one step of undo. */
export function FixDialog(): ReactNode {
  const target = useTarget();
  const query = useCall('planFixes', [target], { live: false, job: 'fix-plan' });
  const [choices, setChoices] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [shownAt, setShownAt] = useState(0);
  const { fixes, problems = [] } = query.data ?? {};
  const rules = useMemo(() => [...groupBy(fixes ?? [], ({ rule }) => rule).values()], [fixes]);
  const isChosen = ({ key, isOptional }: Fix): boolean => choices.get(key) ?? !isOptional;
  const choose = (some: readonly Fix[], on: boolean): void =>
    setChoices(new Map([...choices, ...some.map(({ key }) => [key, on] as const)]));
  const chosen = fixes?.filter(isChosen) ?? [];
  const shown = rules[shownAt];
  const run = async (): Promise<void> => {
    const failed = await call('applyFixes', { target, keys: chosen.map(({ key }) => key) });
    const unforeseen = failed.filter(
      ({ message }) => !problems.some((known) => known.message === message),
    );
    if (unforeseen.length > 0) notifyProblems(unforeseen);
    else notify(`Made ${countFixes(chosen)}.`);
  };
  const label = chosen.length > 0 ? `Apply ${countOf(chosen.length, 'fix', 'fixes')}` : 'Apply';

  return (
    <FormDialog
      title="Fix all"
      className="large"
      job="fix-apply"
      action={{ label, disabled: chosen.length === 0, takesFocus: Boolean(shown), run }}
      footer={
        shown && (
          <span className="muted">Nothing has changed yet. One Undo reverses all of it.</span>
        )
      }
    >
      <div className="well fixes">
        {!fixes && <Pending query={query} doing="Working out the fixes…" job="fix-plan" />}
        {fixes?.length === 0 && (
          <EmptyState icon={CircleCheck} title="Nothing to fix">
            No finding has a fix that Artstack can make.
          </EmptyState>
        )}
        {shown && (
          <>
            <ul className="fix-rules" aria-label="Rules">
              {rules.map((own, at) => (
                <RuleChoice
                  key={own[0]?.rule}
                  fixes={own}
                  chosen={own.filter(isChosen).length}
                  isShown={own === shown}
                  onShow={() => setShownAt(at)}
                  onChoose={(on) => choose(own, on)}
                />
              ))}
            </ul>
            <VirtualList
              label="Fixes"
              items={shown}
              subject={shown[0]?.rule}
              keyOf={({ key }) => key}
              rowHeight={ROW_HEIGHT}
            >
              {(fix) => (
                <FixRow fix={fix} isChosen={isChosen(fix)} onChoose={(on) => choose([fix], on)} />
              )}
            </VirtualList>
          </>
        )}
      </div>
      <FileNotes
        label="What cannot be fixed"
        heading={`${countOf(problems.length, 'fix', 'fixes')} cannot be made`}
        notes={problems}
      />
    </FormDialog>
  );
}
