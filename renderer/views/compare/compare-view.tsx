import { CheckCheck, CircleCheck, FileDown, GitCompare, Info, Stamp } from 'lucide-react';
import type { ReactNode } from 'react';
import { call } from '../../bridge';
import { SUBJECTS, type Subject, useComparing } from '../../state/comparing';
import { showTab } from '../../state/navigation';
import { attempt, notify } from '../../state/notices';
import { useCall } from '../../state/use-call';
import { changeView, useAppearance, useScales, useTarget, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { scaleChoices } from '../../ui/choices';
import { Button, Select } from '../../ui/controls';
import { CommitField, clientChoices } from '../../ui/fields';
import { EmptyState, Pending } from '../../ui/states';
import { Differences } from './differences';
import type { StageSide } from './stage';
import { choicesFor, sideOf, subjectsFor } from './subject';

async function addOtherTheme(): Promise<void> {
  const folder = await call('pickFolder', { title: 'Choose a theme to compare with' });
  if (folder)
    useComparing.setState(({ otherThemes, picks }) => ({
      otherThemes: [folder, ...otherThemes],
      picks: { ...picks, themes: [1, 0] },
    }));
}

async function upgrade(): Promise<void> {
  await call('edit', { type: 'upgrade' });
  useComparing.setState({ subject: undefined });
  showTab('preview');
  notify('Upgraded to format 2. If the theme has a baseline, approve the new pictures in Compare.');
}

export function CompareView(): ReactNode {
  const [workspace, scales, target, appearance, view] = [
    useWorkspace(),
    useScales(),
    useTarget(),
    useAppearance(),
    useView(),
  ];
  const { subject: chosen, picks, ...others } = useComparing();
  const subjects = subjectsFor(workspace);
  const subject = subjects.find((value) => value === chosen) ?? (subjects[0] as Subject);
  const { choices, first } = choicesFor(subject, workspace, scales, others);
  const pair = (picks[subject] ?? first).map((index) => Math.min(index, choices.length - 1)) as [
    number,
    number,
  ];
  const sides =
    choices.length < 2
      ? undefined
      : (pair.map((index) => ({
          spec: sideOf(choices[index]?.value ?? {}, target),
          label: choices[index]?.label ?? '',
        })) as [StageSide, StageSide]);
  const isWhole = ['baseline', 'revision', 'upgrade', 'themes'].includes(subject);
  const hasChoice = !['baseline', 'revision', 'upgrade', 'fitting', 'appearances'].includes(
    subject,
  );
  const scope = isWhole
    ? {}
    : { clients: [view.client], scales: [view.scale], appearances: [appearance] };
  const query = useCall(
    'compare',
    sides ? [{ before: sides[0].spec, after: sides[1].spec, scope }] : null,
    { job: 'compare', exact: true },
  );
  const rows = query.data?.rows ?? [];
  const approve =
    subject === 'baseline'
      ? (ids: string[]): void => attempt(call('approve', { ids, target }))
      : undefined;
  const approveAll = (): void => approve?.(rows.map(({ id }) => id));
  const pickSide = (at: 0 | 1): ReactNode => (
    <Select
      label={at === 0 ? 'First' : 'Second'}
      value={pair[at]}
      choices={choices.map(({ label }, value) => ({ value, label }))}
      onChange={(index) =>
        useComparing.setState({ picks: { ...picks, [subject]: pair.with(at, index) } })
      }
    />
  );
  const chooseTheme = subject === 'themes' && (
    <Button onClick={() => attempt(addOtherTheme())}>Choose a theme…</Button>
  );

  const body = (): ReactNode => {
    if (!sides)
      return (
        <EmptyState
          icon={GitCompare}
          title="There is nothing to compare with yet"
          actions={chooseTheme}
        >
          {subject === 'themes'
            ? 'Choose another theme’s folder, such as an earlier version.'
            : `This needs at least ${SUBJECTS[subject].toLowerCase()}.`}
        </EmptyState>
      );
    if (!query.data) return <Pending query={query} doing="Comparing…" job="compare" />;
    if (approve && !query.data.hasBaseline) {
      const action = (
        <Button tone="primary" disabled={rows.length === 0} onClick={approveAll}>
          Approve the theme as it is
        </Button>
      );
      return (
        <EmptyState icon={Stamp} title="No baseline yet" actions={action}>
          A baseline records how every icon draws now, on this port and wx version. Later changes
          then show here and in CI.
        </EmptyState>
      );
    }
    if (rows.length === 0)
      return (
        <EmptyState icon={CircleCheck} title="No differences">
          {approve
            ? 'Every icon draws as it did when it was approved.'
            : 'Every icon has the same pixels on both sides.'}
        </EmptyState>
      );
    return <Differences rows={rows} sides={sides} onApprove={approve} />;
  };
  return (
    <div className="centre" aria-busy={query.isLoading}>
      <div className="toolbar">
        <Select
          label="Compare"
          value={subject}
          choices={subjects.map((value) => ({ value, label: SUBJECTS[value] }))}
          onChange={(value) => useComparing.setState({ subject: value })}
        />
        {subject === 'revision' && (
          <CommitField
            label="Revision"
            title="A branch, a tag or a commit"
            spellCheck={false}
            value={others.revision}
            onChange={(text) => useComparing.setState({ revision: text || 'HEAD' })}
          />
        )}
        {sides && hasChoice && (
          <>
            {pickSide(0)}
            <span className="muted">and</span>
            {pickSide(1)}
            {chooseTheme}
          </>
        )}
        {!isWhole && (
          <>
            <span className="muted">for</span>
            <Select
              label="Client"
              value={view.client}
              choices={clientChoices(workspace.clients)}
              onChange={(client) => changeView({ client })}
            />
          </>
        )}
        {!isWhole && subject !== 'scales' && (
          <Select
            label="Scale"
            value={view.scale}
            choices={scaleChoices(scales)}
            onChange={(scale) => changeView({ scale })}
          />
        )}
        <span className="grow" />
        {rows.length > 0 && (
          <Button
            icon={FileDown}
            onClick={() =>
              attempt(
                call('saveReport', 'comparison').then((path) => path && notify(`Saved ${path}`)),
              )
            }
          >
            Save report…
          </Button>
        )}
        {subject === 'upgrade' && (
          <Button tone="primary" onClick={() => attempt(upgrade())}>
            Upgrade
          </Button>
        )}
        {approve && query.data?.hasBaseline && rows.length > 0 && (
          <Button icon={CheckCheck} onClick={approveAll}>
            Approve all
          </Button>
        )}
      </div>
      {subject === 'upgrade' && (
        <p className="strip muted">
          <Info size={13} />
          Each icon keeps one design on every monitor, and SVGs are fitted to the pixel grid. Only
          theme.json changes, and Undo takes it back.
        </p>
      )}
      {body()}
    </div>
  );
}
