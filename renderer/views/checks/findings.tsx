// A check's result: its causes, the icons behind the chosen one, and one of those in detail.
import {
  BellOff,
  CheckCheck,
  CircleCheck,
  CircleX,
  Info,
  type LucideIcon,
  TriangleAlert,
} from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { causesOf } from '../../../shared/checks/causes';
import {
  type CheckResult,
  type Finding,
  itemsOf,
  RULES,
  type Severity,
} from '../../../shared/checks/finding';
import { describePassedOver } from '../../../shared/layout/describe';
import { EmptyState } from '../../ui/states';
import { VirtualList } from '../../ui/virtual-list';
import { CauseItems, nameOf } from './cause-items';
import { FindingDetail } from './finding-detail';

const ICONS: Record<Severity | 'waived' | 'accepted', LucideIcon> = {
  error: CircleX,
  warning: TriangleAlert,
  info: Info,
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

export function Findings({ result }: { result: CheckResult }): ReactNode {
  const rows = useMemo(() => rowsOf(result), [result]);
  const [rowKey, setRowKey] = useState<string>();
  const [wanted, setWanted] = useState(0);
  const row = rows.find(({ key }) => key === rowKey) ?? rows[0];
  const passedOver = describePassedOver(result.passedOver ?? []).join(' ');
  if (!row)
    return (
      <EmptyState icon={CircleCheck} title="No findings">
        {result.name} passes every check. {passedOver}
      </EmptyState>
    );
  const selected = Math.min(wanted, row.items.length - 1);
  const canEdit = result.kind === 'theme';
  const pickRow = ({ key }: Row): void => {
    setRowKey(key);
    setWanted(0);
  };
  return (
    <div className="view">
      <div className="sidebar flush broad">
        <VirtualList
          label="Rules"
          className="causes"
          items={rows}
          keyOf={({ key }) => key}
          rowHeight={66}
          selected={rows.indexOf(row)}
          onSelect={pickRow}
        >
          {({ key, ...shown }) => <CauseRow key={key} {...shown} />}
        </VirtualList>
        {passedOver && <p className="hint passed-over">{passedOver}</p>}
      </div>
      <CauseItems
        key={row.key}
        summary={row.summary}
        items={row.items}
        canEdit={canEdit && row.kind !== 'waived' && row.kind !== 'accepted'}
        selected={selected}
        onSelect={setWanted}
      />
      <section className="sidebar right" aria-label="Finding">
        <FindingDetail finding={row.items[selected] as Finding} canEdit={canEdit} />
      </section>
    </div>
  );
}
