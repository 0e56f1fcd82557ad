import {
  Eraser,
  FlipHorizontal2,
  FlipVertical2,
  Minus,
  PaintBucket,
  Pencil,
  Pipette,
  Redo2,
  Square,
  SquareDashedMousePointer,
  Undo2,
} from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import type { RequestOf } from '../../../shared/ipc';
import { applyGesture, type Gesture, type Sheet, type Tool } from '../../../shared/paint/gesture';
import {
  boxPoints,
  CLEAR,
  flipBox,
  paintPoints,
  pixelAt,
  type Rgba,
  wholeOf,
} from '../../../shared/paint/tools';
import type { Box } from '../../../shared/svg/geometry';
import { sortedScales } from '../../../shared/theme/document';
import { clientLabel, idLabel } from '../../../shared/wx/ids';
import { formatScale } from '../../../shared/wx/request';
import { formatSize } from '../../../shared/wx/size';
import { isTyping } from '../../actions/drops';
import { call } from '../../bridge';
import { closeDialog } from '../../state/dialogs';
import { attempt } from '../../state/notices';
import { useTheme } from '../../state/workspace';
import { Banners } from '../../ui/banners';
import { Button, Checkbox, type Choice, IconButton, Segmented, Select } from '../../ui/controls';
import { Modal } from '../../ui/modal';
import { Board } from './board';
import { ColorPanel, LivePreview } from './editor-panel';
import { useCanvas } from './use-canvas';

type Start = RequestOf<'openCanvas'>;

const TOOLS: (Choice<Tool> & { key: string })[] = [
  { value: 'pencil', label: 'Pencil (B)', key: 'b', icon: Pencil },
  { value: 'eraser', label: 'Eraser (E)', key: 'e', icon: Eraser },
  { value: 'fill', label: 'Fill (G)', key: 'g', icon: PaintBucket },
  { value: 'picker', label: 'Picker (I, or hold Alt)', key: 'i', icon: Pipette },
  { value: 'line', label: 'Line (L)', key: 'l', icon: Minus },
  { value: 'rectangle', label: 'Rectangle (R; Shift fills it)', key: 'r', icon: Square },
  { value: 'select', label: 'Select and move (M)', key: 'm', icon: SquareDashedMousePointer },
];
const USUAL_SIDES = [16, 20, 24, 32, 48, 64];

function Workspace({
  start,
  onRestart,
}: {
  start: Start;
  onRestart(start: Start): void;
}): ReactNode {
  const { canvas, error, commit } = useCanvas(start);
  const theme = useTheme();
  const [tool, setTool] = useState<Tool>('pencil');
  const [color, setColor] = useState<Rgba>([0, 0, 0, 255]);
  const [selection, setSelection] = useState<Box>();
  const [gesture, setGesture] = useState<Gesture>();
  const [showsUnderlay, setShowsUnderlay] = useState(false);
  const base: Sheet | undefined = canvas && { bitmap: canvas.bitmap, selection };
  const sheet = base && gesture ? applyGesture(base, gesture) : base;
  const { slot, side } = start;

  const flip = (axis: 'horizontal' | 'vertical'): void =>
    base && commit(flipBox(base.bitmap, selection ?? wholeOf(base.bitmap), axis));
  const onKeyDown = (event: KeyboardEvent): void => {
    if (isTyping() || event.ctrlKey || event.metaKey) return;
    const picked = TOOLS.find(({ key }) => key === event.key);
    if (picked) setTool(picked.value);
    else if (event.key === 'Escape' && gesture) setGesture(undefined);
    else if (event.key === 'Escape' && selection) setSelection(undefined);
    else if (/^(Delete|Backspace)$/.test(event.key) && base && selection)
      commit(paintPoints(base.bitmap, boxPoints(selection, true), CLEAR));
    else return;
    event.preventDefault();
  };
  const release = (): void => {
    if (!gesture || !sheet) return;
    setGesture(undefined);
    setSelection(sheet.selection);
    commit(sheet.bitmap);
  };
  const { scale = 1 } = slot;
  const logical = Math.round(side / scale);
  const hasScales = (theme?.document.formatVersion ?? 1) > 1;
  const restartAt = (size: number, at: number): void =>
    onRestart({
      ...start,
      slot: { ...slot, scale: at === 1 ? undefined : at },
      side: Math.round(size * at),
    });
  const sides = [...new Set([...USUAL_SIDES, logical])]
    .sort((a, b) => a - b)
    .map((value) => ({ value, label: `${value} px` }));
  const scales = sortedScales([1, scale, ...(theme?.document.scales ?? [])]).map((value) => ({
    value,
    label: formatScale(value),
  }));

  return (
    <div className="editor" onKeyDown={onKeyDown}>
      <div className="toolbar">
        <h2 className="title clip">
          {idLabel(slot.id)}
          {slot.client && `, ${clientLabel(slot.client)}`}
        </h2>
        <Select
          label="Size"
          value={logical}
          choices={sides}
          onChange={(size) => restartAt(size, scale)}
        />
        {hasScales && (
          <Select
            label="Scale"
            value={scale}
            choices={scales}
            onChange={(at) => restartAt(logical, at)}
          />
        )}
        <Select
          label="Drawing for"
          value={slot.dark}
          choices={[
            { value: false, label: 'Main drawing' },
            { value: true, label: 'Dark drawing' },
          ]}
          onChange={(dark) => onRestart({ ...start, slot: { ...slot, dark } })}
        />
        <span className="grow" />
        <Segmented<Tool> label="Tool" value={tool} choices={TOOLS} onChange={setTool} />
        <span className="inline tight">
          <IconButton
            icon={FlipHorizontal2}
            label="Flip left to right"
            onClick={() => flip('horizontal')}
          />
          <IconButton
            icon={FlipVertical2}
            label="Flip top to bottom"
            onClick={() => flip('vertical')}
          />
          <IconButton
            icon={Undo2}
            label="Undo"
            disabled={!theme?.undoLabel}
            onClick={() => attempt(call('undo'))}
          />
          <IconButton
            icon={Redo2}
            label="Redo"
            disabled={!theme?.redoLabel}
            onClick={() => attempt(call('redo'))}
          />
        </span>
        <span className="grow" />
        {canvas?.underlay && (
          <Checkbox
            label="Larger drawing beneath"
            checked={showsUnderlay}
            onChange={setShowsUnderlay}
          />
        )}
        <Button tone="primary" onClick={closeDialog}>
          Done
        </Button>
      </div>
      <Banners />
      {error && (
        <div className="banner" role="alert">
          {error}
        </div>
      )}
      {sheet && (
        <div className="view" data-ground={slot.dark ? 'dark' : 'light'}>
          <Board
            sheet={sheet}
            underlay={showsUnderlay ? canvas?.underlay : undefined}
            isPressed={gesture !== undefined}
            onPress={(point, { altKey, shiftKey }) => {
              const picked = pixelAt(sheet.bitmap, point);
              if (tool !== 'picker' && !altKey)
                setGesture({ tool, color, path: [point], isFilled: shiftKey });
              else if (picked[3] > 0) setColor(picked);
            }}
            onDrag={(point, { shiftKey }) =>
              setGesture((now) => now && { ...now, path: [...now.path, point], isFilled: shiftKey })
            }
            onRelease={release}
          />
          <div className="sidebar right">
            <section className="section" aria-label="File">
              <h2>Painting</h2>
              <p className="hint">
                {formatSize(sheet.bitmap)}
                {hasScales && `, for ${logical} px at ${formatScale(scale)}`}.{' '}
                {canvas?.path ? `Saved in ${canvas.path}.` : 'The first stroke makes a new file.'}
              </p>
            </section>
            <ColorPanel color={color} bitmap={canvas?.bitmap ?? sheet.bitmap} onChange={setColor} />
            <LivePreview bitmap={sheet.bitmap} from={start.from} />
          </div>
        </div>
      )}
    </div>
  );
}

export function PixelEditor({ start: first }: { start: Start }): ReactNode {
  const [start, setStart] = useState(first);
  const key = useMemo(() => JSON.stringify(start), [start]);
  return (
    <Modal className="full" label="Pixel editor">
      <Workspace key={key} start={start} onRestart={setStart} />
    </Modal>
  );
}
