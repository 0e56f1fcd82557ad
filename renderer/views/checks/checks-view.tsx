import { CheckCheck, FileDown, ListChecks, Wrench } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { gatherByCause } from '../../../shared/checks/causes';
import { countBySeverity, itemsOf } from '../../../shared/checks/finding';
import { runCommand } from '../../actions/commands';
import { call } from '../../bridge';
import { summariseFindings, useLastCheck } from '../../state/last-check';
import { attempt, notify } from '../../state/notices';
import { useCall } from '../../state/use-call';
import { useTarget } from '../../state/view';
import { useTheme, useWorkspace } from '../../state/workspace';
import { Button, Select } from '../../ui/controls';
import { baseName } from '../../ui/fields';
import { EmptyState, NewThemeButton, Pending } from '../../ui/states';
import { Findings } from './findings';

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
  const counts = useMemo(
    () => result && countBySeverity(gatherByCause(result.findings, result.kind)),
    [result],
  );
  useEffect(() => {
    if (result?.kind === 'theme')
      useLastCheck.setState({ counts, revision: useWorkspace.getState().revision });
  }, [result, counts]);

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
  const acceptAll = async (): Promise<void> => {
    notify(
      `Listed in ${await call('acceptFindings')}. Commit it, and only new findings will fail.`,
    );
    query.retry();
  };
  const body = (): ReactNode => {
    if (result) return <Findings key={result.folder} result={result} />;
    if (theme || iconTheme) return <Pending query={query} doing="Checking…" job="checks" />;
    return (
      <EmptyState icon={ListChecks} title="Nothing to check yet" actions={<NewThemeButton />}>
        Open an app or a theme to find icons that will be blurry, the wrong size or invisible, or
        choose an installed icon theme above.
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
          {counts && (query.isLoading ? 'Checking again…' : summariseFindings(counts))}
        </span>
        {result?.kind === 'theme' && itemsOf(result.findings).some(({ fix }) => fix) && (
          <Button icon={Wrench} onClick={() => runCommand('fix-all')}>
            Fix all…
          </Button>
        )}
        {result?.kind === 'theme' && result.findings.some(({ rule }) => rule !== 'not-checked') && (
          <Button
            icon={CheckCheck}
            title="List today’s findings in a file, so that only new ones fail"
            disabled={query.isLoading}
            onClick={() => attempt(acceptAll())}
          >
            Accept all
          </Button>
        )}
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
