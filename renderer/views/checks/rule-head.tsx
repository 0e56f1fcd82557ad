import { BellOff, Wrench } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import {
  type CheckResult,
  type Finding,
  itemsOf,
  RULES,
  type RuleName,
} from '../../../shared/checks/finding';
import { countFixes } from '../../../shared/checks/fix-plan';
import { countOf } from '../../../shared/text';
import { call } from '../../bridge';
import { openDialog } from '../../state/dialogs';
import { attempt, notify, notifyProblems } from '../../state/notices';
import { currentTarget } from '../../state/view';
import { Button } from '../../ui/controls';
import type { MenuEntry } from '../../ui/menu';
import type { Shown } from './check-toolbar';

async function fixRule(rule: RuleName): Promise<void> {
  const { fixes, problems } = await call('fixRule', { target: currentTarget(), rule });
  if (fixes.length > 0) notify(`Made ${countFixes(fixes)}. One Undo reverses all of it.`);
  else if (problems.length === 0) notify('No fix would change anything here.');
  notifyProblems(problems);
}

/** A waiver that names no icon and no file covers the rule. */
function waiveRule({ rule, severity, message }: Finding): void {
  openDialog({ type: 'waive', finding: { rule, severity, message } });
}

function findingsUnder({ findings }: CheckResult, rule: RuleName): Finding[] {
  return itemsOf(findings).filter((item) => item.rule === rule);
}

export function ruleMenu(result: CheckResult, rule: RuleName): MenuEntry[] {
  const items = findingsUnder(result, rule);
  return [
    {
      label: 'Fix rule',
      disabled: !items.some(({ fix }) => fix),
      run: () => attempt(fixRule(rule)),
    },
    { label: 'Waive rule…', run: () => waiveRule(items[0] as Finding) },
  ];
}

/** A rule, with what acts on all its findings, whatever their cause or severity. */
export function RuleHead({ rule, result, isWhole }: Shown & { rule: RuleName }): ReactNode {
  const [isFixing, setFixing] = useState(false);
  const items = useMemo(() => findingsUnder(result, rule), [result, rule]);
  const fixable = items.filter(({ fix }) => fix).length;
  const fix = (): void => {
    if (isFixing) return;
    setFixing(true);
    attempt(fixRule(rule).finally(() => setFixing(false)));
  };
  return (
    <div className="rule-head" aria-busy={isFixing}>
      <span className="stacked grow">
        <h2 className="title clip">{RULES[rule]}</h2>
        <span className="muted clip">
          {countOf(items.length, 'finding')}
          {isWhole ? '' : ' so far'}
          {fixable > 0 &&
            `, ${fixable === items.length && fixable > 1 ? 'all' : fixable} with a fix`}
        </span>
      </span>
      {fixable > 0 && (
        <Button icon={Wrench} title="Make every fix that this rule has" onClick={fix}>
          {isFixing ? 'Fixing…' : 'Fix rule'}
        </Button>
      )}
      <Button
        icon={BellOff}
        title="Set this rule aside for every icon, later ones too"
        onClick={() => waiveRule(items[0] as Finding)}
      >
        Waive rule…
      </Button>
    </div>
  );
}
