import {
  type ReactNode,
  type RefObject,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { Group, Panel, type PanelImperativeHandle, Separator } from 'react-resizable-panels';
import { changePanel, panelKey, type Side, usePanel, useShownPanels } from '../state/panels';
import './panels.css';

const [MIN_WIDTH, MAX_WIDTH, MIN_CENTRE] = [180, 560, 360];

interface SideProps {
  view: string;
  side: Side;
  usualWidth: number;
  handle: RefObject<PanelImperativeHandle | null>;
  children: ReactNode;
}

function SidePanel({ view, side, usualWidth, handle, children }: SideProps): ReactNode {
  const key = panelKey(view, side);
  const { width = usualWidth, folded } = usePanel(key);
  const size = folded ? 0 : Math.max(MIN_WIDTH, width);
  const [firstSize] = useState(size);
  const applied = useRef(size);
  useEffect(() => {
    if (applied.current !== size) handle.current?.resize(size);
    applied.current = size;
  }, [size, handle]);
  useLayoutEffect(() => {
    useShownPanels.setState({ [side]: key });
    return () => useShownPanels.setState({ [side]: undefined });
  }, [side, key]);

  const edge = (
    <Separator
      className="panel-edge"
      aria-label={`Resize the ${side} panel`}
      disableDoubleClick
      onDoubleClick={() => changePanel(key, { width: undefined, folded: false })}
    />
  );
  return (
    <>
      {side === 'right' && edge}
      <Panel
        id={key}
        className="panel"
        panelRef={handle}
        collapsible
        defaultSize={firstSize}
        minSize={side === 'left' ? MIN_WIDTH : MIN_WIDTH + 60}
        maxSize={MAX_WIDTH}
        groupResizeBehavior="preserve-pixel-size"
        inert={folded}
      >
        {children}
      </Panel>
      {side === 'left' && edge}
    </>
  );
}

interface PanelsProps {
  /** The view's name, under which its panels are remembered. */
  name: string;
  left?: ReactNode;
  right?: ReactNode;
  leftWidth?: number;
  children: ReactNode;
}

/** A view's centre, between side panels that resize and fold. */
export function Panels({ name, left, right, leftWidth = 236, children }: PanelsProps): ReactNode {
  const handles = {
    left: useRef<PanelImperativeHandle>(null),
    right: useRef<PanelImperativeHandle>(null),
  };
  const [rightWidth] = useState(() => Math.round(Math.min(360, Math.max(288, innerWidth / 5))));
  const group = useRef<HTMLDivElement>(null);
  const remember = (shares: Record<string, number>): void => {
    const room = [...(group.current?.querySelectorAll(':scope > [data-panel]') ?? [])].reduce(
      (sum, panel) => sum + panel.getBoundingClientRect().width,
      0,
    );
    for (const side of ['left', 'right'] as const) {
      const share = shares[panelKey(name, side)];
      if (share === undefined) continue;
      const width = Math.round((share * room) / 100);
      changePanel(panelKey(name, side), width > 0 ? { width, folded: false } : { folded: true });
    }
  };
  return (
    <Group
      className="panels"
      elementRef={group}
      resizeTargetMinimumSize={{ fine: 7, coarse: 20 }}
      onLayoutChanged={(shares, { isUserInteraction }) => isUserInteraction && remember(shares)}
    >
      {left && (
        <SidePanel view={name} side="left" usualWidth={leftWidth} handle={handles.left}>
          {left}
        </SidePanel>
      )}
      <Panel id={`${name}-centre`} className="panel" minSize={MIN_CENTRE}>
        {children}
      </Panel>
      {right && (
        <SidePanel view={name} side="right" usualWidth={rightWidth} handle={handles.right}>
          {right}
        </SidePanel>
      )}
    </Group>
  );
}
