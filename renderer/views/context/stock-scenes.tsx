// wx's own dialogs. They ask by GetBitmap and GetIcon, and not for bundles.
import { type ReactNode, useContext } from 'react';
import {
  wxART_BUTTON,
  wxART_CMN_DIALOG,
  wxART_HELP_BROWSER,
  wxART_MESSAGE_BOX,
} from '../../../shared/wx/constants';
import type { ArtClient, ArtId } from '../../../shared/wx/ids';
import { square } from '../../../shared/wx/size';
import { PORT_RULES } from '../../../shared/wx/target';
import { Art, SimulationContext } from './art';
import { Rows, standard, withPicked } from './entries';
import { Tools } from './toolbar';

const LIST_SIDE = 16;

/** Their lists hold 16 px bitmaps, which on Windows stay 16 px at every scale. */
function ImageList({
  client,
  entries,
}: {
  client: ArtClient;
  entries: [ArtId, string][];
}): ReactNode {
  const { logicalPixelsAreDips } = PORT_RULES[useContext(SimulationContext).target.platform];
  const imposed = logicalPixelsAreDips ? undefined : square(LIST_SIDE);
  return <Rows client={client} entries={entries} size={LIST_SIDE} imposed={imposed} asBitmap />;
}

export function MessageDialog(): ReactNode {
  return (
    <div className="sim-panel sim-message">
      <div className="sim-buttons">
        <Art id={standard('WARNING')} client={wxART_MESSAGE_BOX} asBitmap />
        <span>Save changes?</span>
      </div>
      <div className="sim-buttons">
        {['ERROR', 'QUESTION', 'INFORMATION'].map((name) => (
          <Art key={name} id={standard(name)} client={wxART_MESSAGE_BOX} asBitmap />
        ))}
      </div>
      <span className="sim-button">OK</span>
    </div>
  );
}

export function FileDialog(): ReactNode {
  return (
    <div className="sim-panel">
      <div className="sim-bar">
        {['LIST_VIEW', 'REPORT_VIEW', 'GO_DIR_UP', 'GO_HOME', 'NEW_DIR'].map((name) => (
          <span key={name} className="sim-tool">
            <Art id={standard(name)} client={wxART_BUTTON} control="button" asBitmap />
          </span>
        ))}
      </div>
      <ImageList
        client={wxART_CMN_DIALOG}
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

export function HelpBrowser(): ReactNode {
  return (
    <div className="sim-panel">
      <Tools
        ids={['HELP_SIDE_PANEL', 'GO_BACK', 'GO_FORWARD', 'GO_TO_PARENT', 'HELP_SETTINGS'].map(
          standard,
        )}
        isWxs
      />
      <ImageList
        client={wxART_HELP_BROWSER}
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
