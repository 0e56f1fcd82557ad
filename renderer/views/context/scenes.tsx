import { type ReactNode, useContext } from 'react';
import {
  wxART_BUTTON,
  wxART_FRAME_ICON,
  wxART_LIST,
  wxART_MENU,
} from '../../../shared/wx/constants';
import type { Control } from '../../../shared/wx/disabled';
import { scaleSize, square } from '../../../shared/wx/size';
import type { Platform } from '../../../shared/wx/target';
import { Art, SimulationContext } from './art';
import { Rows, type SceneProps, standard, withPicked } from './entries';
import { FileDialog, HelpBrowser, MessageDialog } from './stock-scenes';
import { Tools } from './toolbar';

function Toolbar({ picked }: SceneProps): ReactNode {
  const usual = ['NEW', 'FILE_OPEN', 'FILE_SAVE', 'COPY', 'DELETE', 'FIND'];
  return (
    <Tools
      ids={withPicked(
        picked,
        usual.map((name) => [name, '']),
      ).map(([id]) => id)}
    />
  );
}

function MenuScene({ picked }: SceneProps): ReactNode {
  return (
    <div className="sim-panel sim-menu">
      <Rows
        client={wxART_MENU}
        control="menu"
        entries={withPicked(picked, [
          ['UNDO', 'Undo'],
          ['CUT', 'Cut'],
          ['COPY', 'Copy'],
          ['PASTE', 'Paste'],
          ['FIND', 'Find…'],
        ])}
      />
    </div>
  );
}

function Buttons({ picked }: SceneProps): ReactNode {
  return (
    <div className="sim-buttons">
      {withPicked(picked, [
        ['CROSS_MARK', 'Cancel'],
        ['FILE_SAVE', 'Save'],
      ]).map(([id, label]) => (
        <span key={id} className="sim-button">
          <Art id={id} client={wxART_BUTTON} control="button" />
          <span className="clip">{label}</span>
        </span>
      ))}
    </div>
  );
}

function TitleBar({ picked }: SceneProps): ReactNode {
  const { target, scale } = useContext(SimulationContext);
  // Windows brings whatever it is given to the size of its small icons.
  const imposed = target.platform === 'msw' ? scaleSize(square(16), scale) : undefined;
  return (
    <div className="sim-panel sim-title">
      <Art id={picked[0] ?? standard('EDIT')} client={wxART_FRAME_ICON} imposed={imposed} />
      <span className="grow clip">Notes</span>
      <span className="sim-caption-buttons">–&emsp;□&emsp;×</span>
    </div>
  );
}

function List({ picked }: SceneProps): ReactNode {
  return (
    <div className="sim-panel">
      <Rows
        client={wxART_LIST}
        entries={withPicked(picked, [
          ['FOLDER_OPEN', 'Project'],
          ['NORMAL_FILE', 'Readme'],
          ['CDROM', 'Archive'],
          ['REMOVABLE', 'Backup'],
        ])}
      />
    </div>
  );
}

export interface SceneEntry {
  title: string;
  Scene(props: SceneProps): ReactNode;
  /** The kind of control in it that can be disabled, if any. */
  control?: Control;
  /** Whether wx fills it with standard IDs of its own choosing. */
  isStock?: boolean;
  /** What the picture alone would mislead about, on every port or on one. */
  notes?: Partial<Record<Platform | 'all', string>>;
}

export const SCENES: SceneEntry[] = [
  { title: 'Toolbar', Scene: Toolbar, control: 'toolbar' },
  {
    title: 'Menu',
    Scene: MenuScene,
    control: 'menu',
    notes: { gtk: 'GTK hides menu icons unless the desktop sets gtk-menu-images.' },
  },
  { title: 'Buttons', Scene: Buttons, control: 'button' },
  { title: 'Title bar', Scene: TitleBar },
  {
    title: 'Generic message box',
    Scene: MessageDialog,
    isStock: true,
    notes: {
      all: 'This is wxGenericMessageDialog. The native wxMessageBox and wxMessageDialog never use the theme.',
    },
  },
  {
    title: 'Generic file dialog',
    Scene: FileDialog,
    control: 'button',
    isStock: true,
    notes: { all: 'This is wxGenericFileDialog. The native wxFileDialog never uses the theme.' },
  },
  { title: 'List', Scene: List },
  { title: 'Help browser', Scene: HelpBrowser, control: 'toolbar', isStock: true },
];
