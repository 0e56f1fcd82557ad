import { Check, CheckCheck, CircleCheck, FileDown, GitCompare, Info, Stamp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { describeOwnSize } from '../../../shared/diff/change';
import type { Comparison } from '../../../shared/studio/replies';
import { countOf } from '../../../shared/text';
import { clientLabel, idLabel } from '../../../shared/wx/ids';
import { formatScale } from '../../../shared/wx/request';
import { call } from '../../bridge';
import { IdThumb } from '../../pictures/id-thumb';
import { SUBJECTS, type Subject, useComparing } from '../../state/comparing';
import { revealId, showTab } from '../../state/navigation';
import { attempt, notify } from '../../state/notices';
import { useCall } from '../../state/use-call';
import { changeView, useAppearance, useScales, useTarget, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { scaleChoices } from '../../ui/choices';
import { Button, Select } from '../../ui/controls';
import { CommitField, clientChoices } from '../../ui/fields';
import { Panels } from '../../ui/panels';
import { EmptyState, Pending } from '../../ui/states';
import { VirtualList } from '../../ui/virtual-list';
import { Stage, type StageSide } from './stage';
import { choicesFor, sideOf, subjectsFor } from './subject';

type Row = Comparison['rows'][number];

function describeRow({ kind, pixels }: Row): string {
  return {
    added: 'Only in the second',
    removed: 'Only in the first',
    changed: countOf(pixels, 'pixel differs', 'pixels differ'),
  }[kind];
}

function formatDistance(distance: number): string {
  const percent = Math.round((distance / 255) * 100);
  return percent < 1 ? '<1%' : `${percent}%`;
}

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

function Differences({
  rows,
  sides,
  onApprove,
}: {
  rows: Row[];
  sides: [StageSide, StageSide];
  onApprove: ((ids: string[]) => void) | undefined;
}): ReactNode {
  const [wanted, setWanted] = useState(0);
  const selected = Math.min(wanted, rows.length - 1);
  const row = rows[selected] as Row;
  const { id, client, size, scale, appearance } = row;
  const where = [
    !size && clientLabel(client),
    describeOwnSize(row) || (sides[0].spec.scale === undefined && formatScale(scale)),
    sides[0].spec.appearance === undefined && appearance,
  ]
    .filter(Boolean)
    .join(', ');
  const baselineWords = { added: 'New', removed: 'Removed', changed: undefined };
  const list = (
    <div className="sidebar flush">
      <h2 className="list-heading">
        {countOf(rows.length, 'icon differs', 'icons differ')}, largest first
      </h2>
      <VirtualList
        label="Differences"
        items={rows}
        keyOf={(item) => item.id}
        rowHeight={44}
        selected={selected}
        onSelect={(_, index) => setWanted(index)}
        onActivate={(item) => onApprove?.([item.id])}
        menu={(item) => [
          ...(onApprove ? [{ label: 'Approve', run: () => onApprove([item.id]) }] : []),
          { label: 'Show in preview', run: () => revealId(item.id) },
        ]}
      >
        {(item) => (
          <>
            <IdThumb id={item.id} side={24} />
            <span className="stacked grow">
              <span className="clip">{idLabel(item.id)}</span>
              <span className="clip muted">
                {item.correction
                  ? 'Corrected model of wx'
                  : (onApprove && baselineWords[item.kind]) || describeRow(item)}
              </span>
            </span>
            <span className="amount" title="How far the inked pixels differ, on average">
              {formatDistance(item.distance)}
            </span>
          </>
        )}
      </VirtualList>
    </div>
  );
  return (
    <Panels name="compare" left={list}>
      <div className="centre">
        <div className="toolbar">
          <h2 className="title clip">{id}</h2>
          <span className="muted clip grow">
            {where}
            {row.cells > 1 && `: the largest of ${row.cells} changed cells`}
          </span>
          {onApprove && (
            <Button icon={Check} title="Or press Enter in the list" onClick={() => onApprove([id])}>
              Approve
            </Button>
          )}
        </div>
        {row.causes && (
          <p className="strip muted">
            <Info size={13} />
            {row.causes}
          </p>
        )}
        <Stage request={{ id, client, size, scale, appearance }} sides={sides} />
      </div>
    </Panels>
  );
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
