import { ListChecks } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { call } from '../../bridge';
import { useCheckPhase, useFindings } from '../../state/findings';
import { attempt } from '../../state/notices';
import { useCall } from '../../state/use-call';
import { useTheme } from '../../state/workspace';
import { Button, Select } from '../../ui/controls';
import { baseName } from '../../ui/fields';
import { EmptyState, NewThemeButton, Pending } from '../../ui/states';
import { CheckActions, CheckProgress } from './check-toolbar';
import { Findings } from './findings';
import './checks.css';

export function ChecksView(): ReactNode {
  const theme = useTheme();
  const [iconTheme, setIconTheme] = useState<string | null>(null);
  const installed =
    useCall('listIconThemes', [], { live: false }).data?.themes.map(({ name }) => name) ?? [];
  const asked = useCall('checkIconTheme', iconTheme ? [iconTheme] : null, {
    job: 'checks',
    exact: true,
    live: false,
  });
  useEffect(() => (iconTheme ? () => attempt(call('leaveIconTheme')) : undefined), [iconTheme]);
  const [phase, live] = [useCheckPhase(), useFindings()];
  const followed = {
    // Another theme's findings are never shown, even for a moment.
    data: phase !== 'failed' && live.result?.folder === theme?.folder ? live.result : undefined,
    error: phase === 'failed' ? live.error : undefined,
    isLoading: phase === 'checking',
    retry: () => attempt(call('checkAgain')),
  };
  const query = iconTheme ? asked : followed;
  const { data: result, isLoading } = query;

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
    if (result) return <Findings key={result.folder} result={result} isWhole={!isLoading} />;
    if (theme || iconTheme) return <Pending query={query} doing="Checking…" job="checks" />;
    return (
      <EmptyState icon={ListChecks} title="Nothing to check yet" actions={<NewThemeButton />}>
        Open an app or a theme to find icons that will be blurry, the wrong size or invisible, or
        choose an installed icon theme above.
      </EmptyState>
    );
  };
  return (
    <div className="centre" aria-busy={isLoading}>
      <div className="toolbar">
        <Select<string | null>
          label="Check"
          value={iconTheme}
          choices={subjects}
          onChange={setIconTheme}
        />
        <Button onClick={() => attempt(pickFolder())}>Icon theme folder…</Button>
        <span className="muted grow check-progress">
          {result && <CheckProgress result={result} isWhole={!isLoading} />}
        </span>
        {result && <CheckActions result={result} isWhole={!isLoading} />}
      </div>
      {body()}
    </div>
  );
}
