import { type ReactNode, useContext } from 'react';
import {
  wxART_BUTTON,
  wxART_CMN_DIALOG,
  wxART_FRAME_ICON,
  wxART_HELP_BROWSER,
  wxART_LIST,
  wxART_MENU,
  wxART_MESSAGE_BOX,
  wxART_TOOLBAR,
} from '../../../shared/wx/constants';
import type { ArtClient, ArtId } from '../../../shared/wx/ids';
import { useCall } from '../../state/use-call';
import { Art, SimulationContext } from './art';

/** `picked` are the IDs selected in the preview. Where there are any, scenes show them. */
interface SceneProps {
  picked: readonly ArtId[];
}

type Entry = readonly [name: string, label: string];

const standard = (name: string): ArtId => `wxART_${name}`;

function withPicked(picked: readonly ArtId[], usual: readonly Entry[]): [ArtId, string][] {
  const known = usual.map(([name, label]): [ArtId, string] => [standard(name), label]);
  const label = (id: ArtId): string =>
    id
      .replace(/wxART_|.*\//, '')
      .replace(/[_-]/g, ' ')
      .toLowerCase()
      .replace(/^./, (letter) => letter.toUpperCase());
  const extra = picked
    .filter((id) => !known.some(([other]) => other === id))
    .map((id): [ArtId, string] => [id, label(id)]);
  return [...extra, ...known].slice(0, usual.length);
}

function Rows({
  entries,
  client,
  size,
}: {
  entries: [ArtId, string][];
  client: ArtClient;
  size?: number;
}): ReactNode {
  return entries.map(([id, label]) => (
    <div key={id} className="sim-row">
      <Art id={id} client={client} size={size} />
      <span className="clip">{label}</span>
    </div>
  ));
}

function Toolbar({ picked }: SceneProps): ReactNode {
  const { target, scale, appearance } = useContext(SimulationContext);
  const ids = withPicked(
    picked,
    ['NEW', 'FILE_OPEN', 'FILE_SAVE', 'COPY', 'DELETE', 'FIND'].map((name) => [name, '']),
  ).map(([id]) => id);
  const size = useCall('getToolbarSize', [{ ids, scale, appearance, target }]).data;
  return (
    <>
      <div className="sim-bar">
        {size &&
          ids.map((id) => (
            <span key={id} className="sim-tool">
              <Art id={id} client={wxART_TOOLBAR} imposed={size.width > 0 ? size : undefined} />
            </span>
          ))}
      </div>
      {size && size.width > 0 && (
        <p className="sim-note">
          wx gives every tool {size.width} px, the size that most of them prefer.
        </p>
      )}
    </>
  );
}

function MenuScene({ picked }: SceneProps): ReactNode {
  return (
    <div className="sim-panel sim-menu">
      <Rows
        client={wxART_MENU}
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
          <Art id={id} client={wxART_BUTTON} />
          <span className="clip">{label}</span>
        </span>
      ))}
    </div>
  );
}

function TitleBar({ picked }: SceneProps): ReactNode {
  return (
    <div className="sim-panel sim-title">
      <Art id={picked[0] ?? standard('EDIT')} client={wxART_FRAME_ICON} />
      <span className="grow clip">Notes</span>
      <span className="sim-caption-buttons">–&emsp;□&emsp;×</span>
    </div>
  );
}

function MessageBox(): ReactNode {
  return (
    <div className="sim-panel sim-message">
      <div className="sim-buttons">
        <Art id={standard('WARNING')} client={wxART_MESSAGE_BOX} />
        <span>Save changes?</span>
      </div>
      <div className="sim-buttons">
        {['ERROR', 'QUESTION', 'INFORMATION'].map((name) => (
          <Art key={name} id={standard(name)} client={wxART_MESSAGE_BOX} />
        ))}
      </div>
      <span className="sim-button">OK</span>
    </div>
  );
}

function FileDialog(): ReactNode {
  return (
    <div className="sim-panel">
      <div className="sim-bar">
        {['LIST_VIEW', 'REPORT_VIEW', 'GO_DIR_UP', 'GO_HOME', 'NEW_DIR'].map((name) => (
          <span key={name} className="sim-tool">
            <Art id={standard(name)} client={wxART_BUTTON} />
          </span>
        ))}
      </div>
      <Rows
        client={wxART_CMN_DIALOG}
        size={16}
        entries={withPicked(
          [],
          [
            ['HARDDISK', 'Disk'],
            ['FOLDER', 'Documents'],
            ['NORMAL_FILE', 'notes.txt'],
            ['EXECUTABLE_FILE', 'setup'],
          ],
        )}
      />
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

function HelpBrowser(): ReactNode {
  return (
    <div className="sim-panel">
      <div className="sim-bar">
        {['HELP_SIDE_PANEL', 'GO_BACK', 'GO_FORWARD', 'GO_TO_PARENT', 'HELP_SETTINGS'].map(
          (name) => (
            <span key={name} className="sim-tool">
              <Art id={standard(name)} client={wxART_TOOLBAR} />
            </span>
          ),
        )}
      </div>
      <Rows
        client={wxART_HELP_BROWSER}
        size={16}
        entries={withPicked(
          [],
          [
            ['HELP_BOOK', 'User guide'],
            ['HELP_FOLDER', 'Getting started'],
            ['HELP_PAGE', 'Installing'],
          ],
        )}
      />
    </div>
  );
}

/** `isStock` marks those that wx fills with standard IDs of its own choosing. */
export const SCENES: { title: string; isStock?: boolean; Scene(props: SceneProps): ReactNode }[] = [
  { title: 'Toolbar', Scene: Toolbar },
  { title: 'Menu', Scene: MenuScene },
  { title: 'Buttons', Scene: Buttons },
  { title: 'Title bar', Scene: TitleBar },
  { title: 'Message box', Scene: MessageBox, isStock: true },
  { title: 'File dialog', Scene: FileDialog, isStock: true },
  { title: 'List', Scene: List },
  { title: 'Help browser', Scene: HelpBrowser, isStock: true },
];
