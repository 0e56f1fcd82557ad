import { FileQuestion, Wrench } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { areAlike, fixOfAll, isAboutIcon } from '../../../shared/checks/causes';
import { type Finding, RULES, type WaivedFinding } from '../../../shared/checks/finding';
import type { PictureRef } from '../../../shared/studio/requests';
import { idLabel } from '../../../shared/wx/ids';
import { square } from '../../../shared/wx/size';
import { Thumb, useThumbSide } from '../../pictures/pixels';
import { openDialog } from '../../state/dialogs';
import { revealRequest } from '../../state/navigation';
import { useTarget } from '../../state/view';
import { edit } from '../../state/workspace';
import { BreakableId } from '../../ui/breakable-id';
import { Button } from '../../ui/controls';
import type { MenuEntry } from '../../ui/menu';
import { VirtualList } from '../../ui/virtual-list';
import { imageOf } from './finding-detail';

/** The fault itself, on the background where it shows. */
function FindingThumb({ finding, box }: { finding: Finding; box: number }): ReactNode {
  const [target, side] = [useTarget(), useThumbSide(box)];
  const [{ example }, path] = [finding, imageOf(finding)];
  const of: PictureRef | undefined = example
    ? { kind: 'cell', request: example, target, room: square(side) }
    : path === undefined
      ? undefined
      : { kind: 'checked-file', path, side };
  return (
    <span className={`finding-thumb ${of ? `on-${example?.appearance ?? 'light'}` : 'muted'}`}>
      {of ? <Thumb of={of} box={box} /> : <FileQuestion size={box} viewBox="-9 -9 42 42" />}
    </span>
  );
}

export function nameOf({ id, file, rule }: Finding): string {
  return id === undefined ? (file ?? RULES[rule]) : idLabel(id);
}

function FindingRow({ finding }: { finding: Finding }): ReactNode {
  const { id, file, line, message } = finding;
  const place = id !== undefined && !isAboutIcon(finding) && file;
  return (
    <>
      <FindingThumb finding={finding} box={32} />
      <span className="stacked grow">
        <span className="clip">
          {nameOf(finding)}
          {place && <span className="muted">{` · ${place}${line ? `:${line}` : ''}`}</span>}
        </span>
        <span className="clip muted">{message}</span>
      </span>
    </>
  );
}

function findingMenu(finding: Finding | WaivedFinding, canEdit: boolean): MenuEntry[] {
  const { fix, example } = finding;
  const waiver = 'waiver' in finding ? finding.waiver : undefined;
  return [
    fix && !waiver && { label: fix.label, run: () => edit(fix.operation) },
    example && { label: 'Show in preview', run: () => revealRequest(example) },
    canEdit && { label: 'Waive…', run: () => openDialog({ type: 'waive', finding }) },
    waiver && { label: 'Withdraw waiver', run: () => edit({ type: 'unwaive', waiver }) },
  ].filter((entry) => typeof entry === 'object');
}

/** The icons, files or lines behind one cause: as tiles where the same is said of each. */
export function CauseItems({
  summary,
  items,
  canEdit,
  isWhole,
  selected,
  onSelect,
}: {
  summary: string | undefined;
  items: Finding[];
  canEdit: boolean;
  /** Until then, “these” would mean only some. */
  isWhole: boolean;
  selected: number;
  onSelect(index: number): void;
}): ReactNode {
  const isGroup = canEdit && summary !== undefined;
  const fix = useMemo(() => fixOfAll(items), [items]);
  const fixable = items.filter((item) => item.fix).length;
  const isTiled = isGroup && areAlike(items) && items.every(isAboutIcon);
  const waiveAll = (): void =>
    openDialog({ type: 'waive', finding: { ...(items[0] as Finding), items } });
  return (
    <>
      {summary && (
        <div className="cause-head">
          <p className="prose grow">{summary}</p>
          {isGroup && fix && (
            <Button
              icon={Wrench}
              title={fix.label}
              disabled={!isWhole}
              onClick={() => edit(fix.operation)}
            >
              Fix {fixable === items.length ? 'these' : `${fixable} of these`}
            </Button>
          )}
          {isGroup && (
            <Button disabled={!isWhole} onClick={waiveAll}>
              Waive these…
            </Button>
          )}
        </div>
      )}
      <VirtualList
        label="Findings"
        className={isTiled ? 'tiles' : ''}
        items={items}
        keyOf={({ id, file }, at) => `${id} ${file} ${at}`}
        rowHeight={isTiled ? 104 : 52}
        tileWidth={isTiled ? 124 : undefined}
        selected={selected}
        onSelect={(_, index) => onSelect(index)}
        menu={(finding) => findingMenu(finding, canEdit)}
        onActivate={({ example }) => example && revealRequest(example)}
      >
        {(finding) =>
          isTiled ? (
            <>
              <FindingThumb finding={finding} box={48} />
              <span className="tile-name">
                <BreakableId id={nameOf(finding)} />
              </span>
            </>
          ) : (
            <FindingRow finding={finding} />
          )
        }
      </VirtualList>
    </>
  );
}
