// A check's result: its causes, the icons behind the chosen one, and one of those in detail.
import { BellOff, CheckCheck, CircleCheck, type LucideIcon } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { causesOf } from '../../../shared/checks/causes';
import {
  type CheckResult,
  type Finding,
  itemsOf,
  RULES,
  type Severity,
} from '../../../shared/checks/finding';
import { describePassedOver } from '../../../shared/layout/describe';
import { keyOfFinding, useChosenFinding } from '../../state/findings';
import { Panels } from '../../ui/panels';
import { SEVERITY_ICONS } from '../../ui/severity';
import { EmptyState } from '../../ui/states';
import { VirtualList } from '../../ui/virtual-list';
import { CauseItems, nameOf } from './cause-items';
import type { Shown } from './check-toolbar';
import { FindingDetail } from './finding-detail';
import { RuleHead, ruleMenu } from './rule-head';

const ICONS: Record<Severity | 'waived' | 'accepted', LucideIcon> = {
  ...SEVERITY_ICONS,
  waived: BellOff,
  accepted: CheckCheck,
};

interface Row {
  key: string;
  kind: keyof typeof ICONS;
  title: string;
  summary: string | undefined;
  items: Finding[];
}

function rowsOf({ findings, waived, accepted = [], kind }: CheckResult): Row[] {
  const asides: Row[] = [
    {
      key: 'accepted',
      kind: 'accepted',
      title: 'Accepted',
      summary: 'Known, and no longer failing the check.',
      items: itemsOf(accepted),
    },
    {
      key: 'waived',
      kind: 'waived',
      title: 'Waived',
      summary: 'Set aside, each with a reason.',
      items: waived,
    },
  ];
  return [
    ...causesOf(findings, kind).map(({ rule, severity, summary, items }) => ({
      key: `${rule} ${severity} ${items[0]?.cause}`,
      kind: severity,
      title: RULES[rule],
      summary,
      items,
    })),
    ...asides.filter(({ items }) => items.length > 0),
  ];
}

function CauseRow({ kind, title, summary, items }: Omit<Row, 'key'>): ReactNode {
  const [Icon, first] = [ICONS[kind], items[0] as Finding];
  return (
    <>
      <Icon
        size={14}
        className={`severity ${kind}`}
        role="img"
        aria-hidden={false}
        aria-label={kind}
      />
      <span className="stacked grow">
        <span className="clip" title={title}>
          {title}
        </span>
        <span className="muted">{summary ?? `${nameOf(first)}: ${first.message}`}</span>
      </span>
      <span className="count">{items.length}</span>
    </>
  );
}

export function Findings({ result, isWhole }: Shown): ReactNode {
  const rows = useMemo(() => rowsOf(result), [result]);
  const wanted = useChosenFinding();
  const isWanted = (item: Finding): boolean => keyOfFinding(item) === wanted.finding;
  const row =
    rows.find(({ key, items }) =>
      wanted.row ? key === wanted.row : wanted.finding && items.some(isWanted),
    ) ?? rows[0];
  const passedOver = describePassedOver(result.passedOver ?? []).join(' ');
  if (!row && !isWhole)
    return (
      <div className="empty waiting" role="status">
        Checking… Nothing found so far.
      </div>
    );
  if (!row)
    return (
      <EmptyState icon={CircleCheck} title="No findings">
        {result.name} passes every check. {passedOver}
      </EmptyState>
    );
  // Findings come and go above the chosen one. Once it has gone itself, the next takes its place.
  const kept = wanted.finding ? row.items.findIndex(isWanted) : -1;
  const selected = kept >= 0 ? kept : Math.min(wanted.index, row.items.length - 1);
  const canEdit = result.kind === 'theme';
  const pickRow = ({ key }: Row): void => useChosenFinding.setState({ row: key, index: 0 }, true);
  const pickItem = (index: number): void => {
    const finding = keyOfFinding(row.items[index] as Finding);
    useChosenFinding.setState({ row: row.key, finding, index });
  };
  const isOpen = ({ kind }: Row): boolean => canEdit && kind !== 'waived' && kind !== 'accepted';
  const { rule } = row.items[0] as Finding;
  return (
    <Panels
      name="checks"
      leftWidth={300}
      left={
        <div className="sidebar flush">
          <VirtualList
            label="Rules"
            className="causes"
            items={rows}
            keyOf={({ key }) => key}
            rowHeight={66}
            selected={rows.indexOf(row)}
            onSelect={pickRow}
            menu={(one) => (isOpen(one) ? ruleMenu(result, (one.items[0] as Finding).rule) : [])}
          >
            {({ key, ...shown }) => <CauseRow key={key} {...shown} />}
          </VirtualList>
          {passedOver && <p className="hint passed-over">{passedOver}</p>}
        </div>
      }
      right={
        <section className="sidebar right" aria-label="Finding">
          <FindingDetail finding={row.items[selected] as Finding} canEdit={canEdit} />
        </section>
      }
    >
      <div className="centre">
        {isOpen(row) && (
          <RuleHead key={`rule ${rule}`} rule={rule} result={result} isWhole={isWhole} />
        )}
        <CauseItems
          key={row.key}
          summary={row.summary}
          items={row.items}
          canEdit={isOpen(row)}
          isWhole={isWhole}
          selected={selected}
          onSelect={pickItem}
        />
      </div>
    </Panels>
  );
}
