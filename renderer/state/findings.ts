// The open theme's findings. The main process keeps them up to date without being asked.
import { create } from 'zustand';
import {
  type CheckResult,
  type Finding,
  itemsOf,
  type Severity,
} from '../../shared/checks/finding';
import { countCauses, type LiveCheckState, resultOfReport } from '../../shared/checks/live';
import { describeError } from '../../shared/errors';
import { groupBy } from '../../shared/layout/reading';
import { countOf } from '../../shared/text';
import type { ArtId } from '../../shared/wx/ids';
import { call } from '../bridge';
import { showTab, useNavigation } from './navigation';
import { attempt } from './notices';
import { currentTarget, useTarget, useView } from './view';
import { useWorkspace } from './workspace';

interface Found {
  /** What is known so far. See `useCheckPhase` for whether that is all. */
  result: CheckResult | undefined;
  /** Each icon's findings, worst first, less the waived and the accepted. */
  byId: ReadonlyMap<ArtId, readonly Finding[]>;
  /** Of causes, as the Checks view lists them. */
  counts: Record<Severity, number> | undefined;
}

const NONE: readonly Finding[] = [];

function indexed(result: CheckResult | undefined): Found {
  const items = itemsOf(result?.findings ?? []).filter(({ id }) => id !== undefined);
  return {
    result,
    byId: groupBy(items, ({ id }) => id as ArtId),
    counts: result && countCauses(result),
  };
}

export const useFindings = create<LiveCheckState & Found>(() => ({
  serial: 0,
  revision: 0,
  target: undefined,
  phase: 'idle',
  ...indexed(undefined),
}));

/** An icon's findings, worst first. */
export function useIconFindings(id: ArtId): readonly Finding[] {
  return useFindings(({ byId }) => byId.get(id) ?? NONE);
}

/** `done` only if the findings are whole, and of the theme and target that are shown now. */
export function useCheckPhase(): LiveCheckState['phase'] {
  const { platform, wx } = useTarget();
  const shown = useWorkspace(({ theme, revision }) => (theme ? revision : undefined));
  return useFindings(({ phase, revision, target }) => {
    if (shown === undefined) return 'idle';
    const isCurrent = revision === shown && target?.platform === platform && target.wx === wx;
    return isCurrent ? phase : 'checking';
  });
}

/** What is chosen in the Checks view. It outlasts the view, and the checks that come after. */
export const useChosenFinding = create<{ row?: string; finding?: string; index: number }>(() => ({
  index: 0,
}));

export function keyOfFinding({ rule, id, file, line, message }: Finding): string {
  return JSON.stringify([rule, id, file, line, message]);
}

/** Goes to one of an icon's findings in the Checks view. */
export function revealFinding(finding: Finding): void {
  useChosenFinding.setState({ finding: keyOfFinding(finding), index: 0 }, true);
  showTab('checks');
}

async function receiveReports(): Promise<never> {
  for (;;) {
    const { json, ...state } = await call('nextFindings', useFindings.getState().serial);
    useFindings.setState(json ? { ...state, ...indexed(resultOfReport(json)) } : state);
  }
}

export function followFindings(): void {
  let told = '';
  const tell = (): void => {
    const wish = { target: currentTarget(), isShown: useNavigation.getState().tab === 'checks' };
    if (JSON.stringify(wish) === told) return;
    told = JSON.stringify(wish);
    attempt(call('keepChecked', wish));
  };
  useView.subscribe(tell);
  useNavigation.subscribe(tell);
  tell();
  receiveReports().catch((error: unknown) =>
    useFindings.setState({ phase: 'failed', error: describeError(error) }),
  );
}

export function summariseFindings({ error, warning, info }: Record<Severity, number>): string {
  const parts = [
    error > 0 && countOf(error, 'error'),
    warning > 0 && countOf(warning, 'warning'),
    info > 0 && countOf(info, 'note'),
  ];
  return parts.filter(Boolean).join(', ') || 'No findings';
}
