import {
  BellOff,
  CircleCheck,
  CircleX,
  FileDown,
  Info,
  ListChecks,
  type LucideIcon,
  TriangleAlert,
} from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import {
  type CheckResult,
  countBySeverity,
  type Finding,
  groupFindings,
  RULES,
  type Severity,
} from '../../../shared/checks/finding';
import { idLabel } from '../../../shared/wx/ids';
import { call } from '../../bridge';
import { IdThumb } from '../../pictures/id-thumb';
import { summariseFindings, useLastCheck } from '../../state/last-check';
import { revealRequest } from '../../state/navigation';
import { attempt, notify } from '../../state/notices';
import { useCall } from '../../state/use-call';
import { useTarget } from '../../state/view';
import { useTheme, useWorkspace } from '../../state/workspace';
import { Button, Select } from '../../ui/controls';
import { baseName } from '../../ui/fields';
import { EmptyState, NewThemeButton, Pending } from '../../ui/states';
import { VirtualList } from '../../ui/virtual-list';
import { FindingDetail } from './finding-detail';

const ICONS: Record<Severity | 'waived', LucideIcon> = {
  error: CircleX,
  warning: TriangleAlert,
  info: Info,
  waived: BellOff,
};

function SeverityIcon({ kind }: { kind: keyof typeof ICONS }): ReactNode {
  const Icon = ICONS[kind];
  return (
    <Icon
      size={14}
      className={`severity ${kind}`}
      role="img"
      aria-hidden={false}
      aria-label={kind}
    />
  );
}

function Findings({ result }: { result: CheckResult }): ReactNode {
  const groups = useMemo(
    () => [
      ...groupFindings(result.findings).map(({ rule, severity, findings }) => ({
        key: rule + severity,
        title: RULES[rule] as string,
        kind: severity as keyof typeof ICONS,
        findings,
      })),
      ...(result.waived.length > 0
        ? [
            {
              key: 'waived',
              title: 'Waived',
              kind: 'waived' as const,
              findings: result.waived as Finding[],
            },
          ]
        : []),
    ],
    [result],
  );
  const [groupKey, setGroupKey] = useState<string>();
  const [wanted, setWanted] = useState(0);
  const group = groups.find(({ key }) => key === groupKey) ?? groups[0];
  if (!group)
    return (
      <EmptyState icon={CircleCheck} title="No findings">
        {result.name} passes every check.
      </EmptyState>
    );
  const selected = Math.min(wanted, group.findings.length - 1);
  const pickGroup = (key: string): void => {
    setGroupKey(key);
    setWanted(0);
  };
  return (
    <div className="view">
      <div className="sidebar flush broad">
        <VirtualList
          label="Rules"
          items={groups}
          keyOf={({ key }) => key}
          rowHeight={34}
          selected={groups.indexOf(group)}
          onSelect={({ key }) => pickGroup(key)}
        >
          {({ title, kind, findings }) => (
            <>
              <SeverityIcon kind={kind} />
              <span className="clip grow" title={title}>
                {title}
              </span>
              <span className="count">{findings.length}</span>
            </>
          )}
        </VirtualList>
      </div>
      <div className="centre">
        <VirtualList
          key={group.key}
          label="Findings"
          items={group.findings}
          keyOf={({ id, file }, at) => `${id} ${file} ${at}`}
          rowHeight={52}
          selected={selected}
          onSelect={(_, index) => setWanted(index)}
          onActivate={({ example }) => example && revealRequest(example)}
        >
          {({ id, file, message }) => (
            <>
              {id !== undefined && <IdThumb id={id} side={24} />}
              <span className="stacked grow">
                <span className="clip">
                  {id === undefined ? (file ?? result.name) : idLabel(id)}
                </span>
                <span className="clip muted">{message}</span>
              </span>
            </>
          )}
        </VirtualList>
      </div>
      <section className="sidebar right" aria-label="Finding">
        <FindingDetail
          finding={group.findings[selected] as Finding}
          canEdit={result.kind === 'theme'}
        />
      </section>
    </div>
  );
}

export function ChecksView(): ReactNode {
  const [theme, target] = [useTheme(), useTarget()];
  const [iconTheme, setIconTheme] = useState<string | null>(null);
  const installed =
    useCall('listIconThemes', [], { live: false }).data?.themes.map(({ name }) => name) ?? [];
  const query = useCall(
    'runChecks',
    theme || iconTheme ? [{ target, iconTheme: iconTheme ?? undefined }] : null,
    { job: 'checks', exact: true, live: !iconTheme },
  );
  const result = query.data;
  useEffect(() => {
    if (result?.kind === 'theme')
      useLastCheck.setState({
        counts: countBySeverity(result.findings),
        revision: useWorkspace.getState().revision,
      });
  }, [result]);

  const subjects = [
    { value: null, label: theme?.document.name ?? 'Choose an icon theme' },
    ...[...new Set([...installed, iconTheme ?? []].flat())].map((value) => ({
      value,
      label: `Icon theme: ${baseName(value)}`,
    })),
  ];
  const pickFolder = async (): Promise<void> =>
    setIconTheme(
      (await call('pickFolder', { title: 'Choose the folder that holds index.theme' })) ??
        iconTheme,
    );
  const body = (): ReactNode => {
    if (result) return <Findings key={result.folder} result={result} />;
    if (theme || iconTheme) return <Pending query={query} doing="Checking…" job="checks" />;
    return (
      <EmptyState icon={ListChecks} title="Nothing to check yet" actions={<NewThemeButton />}>
        Open a theme to find icons that will be blurry, the wrong size or invisible, or choose an
        installed icon theme above.
      </EmptyState>
    );
  };
  return (
    <div className="centre" aria-busy={query.isLoading}>
      <div className="toolbar">
        <Select<string | null>
          label="Check"
          value={iconTheme}
          choices={subjects}
          onChange={setIconTheme}
        />
        <Button onClick={() => attempt(pickFolder())}>Icon theme folder…</Button>
        <span className="muted grow">
          {result &&
            (query.isLoading
              ? 'Checking again…'
              : summariseFindings(countBySeverity(result.findings)))}
        </span>
        {result && (
          <Button
            icon={FileDown}
            onClick={() =>
              attempt(call('saveReport', 'checks').then((path) => path && notify(`Saved ${path}`)))
            }
          >
            Save report…
          </Button>
        )}
      </div>
      {body()}
    </div>
  );
}
