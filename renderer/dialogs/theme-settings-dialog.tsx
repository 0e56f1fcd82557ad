import { type ReactNode, useState } from 'react';
import { describeError } from '../../shared/errors';
import { clientLabel } from '../../shared/wx/ids';
import { formatScale, MAX_LOGICAL_SIZE } from '../../shared/wx/request';
import { PORT_RULES } from '../../shared/wx/target';
import { useTarget } from '../state/view';
import { edit, useWorkspace } from '../state/workspace';
import { Checkbox } from '../ui/controls';
import { CommitField, Row, SizeField } from '../ui/fields';
import { FormDialog } from '../ui/modal';
import { readScale } from './name-dialogs';

export function ThemeSettingsDialog(): ReactNode {
  const { theme, clients } = useWorkspace();
  const port = PORT_RULES[useTarget().platform];
  const [mistake, setMistake] = useState<string>();
  if (!theme) return null;
  const { name, scales, sizeHints, formatVersion, fit = true } = theme.document;
  const setScales = (text: string): void => {
    try {
      edit({
        type: 'set-scales',
        scales: text
          .replace(/\s+%/g, '%')
          .split(/[\s,;]+/)
          .filter((part, at) => part || at === 0)
          .map(readScale),
      });
      setMistake(undefined);
    } catch (error) {
      setMistake(describeError(error));
    }
  };
  return (
    <FormDialog
      title="Theme settings"
      className="medium"
      footer={<span className="muted">Changes are saved as you make them.</span>}
    >
      <Row caption="Name">
        <CommitField
          className="grow"
          label="Name"
          value={name}
          maxLength={200}
          onChange={(text) => text && edit({ type: 'set-name', name: text })}
        />
      </Row>
      {formatVersion > 1 && (
        <Row
          caption="Pixel grid"
          hint="Moves straight edges onto whole pixels at each size. No file changes, and each icon has its own switch."
        >
          <Checkbox
            label="Fit SVGs to the pixel grid"
            checked={fit}
            onChange={(on) => edit({ type: 'set-fit', on })}
          />
        </Row>
      )}
      <Row
        caption="Scales"
        hint={
          mistake ? (
            <span className="warn" role="alert">
              {mistake}
            </span>
          ) : (
            'The display scales that are previewed, checked and exported.'
          )
        }
      >
        <CommitField
          className="grow"
          label="Scales"
          value={scales.map(formatScale).join(', ')}
          onChange={setScales}
        />
      </Row>
      <Row
        caption="Icon sizes"
        hint={`At 100%. An empty size follows each port’s own; those shown are for ${port.label}.`}
      >
        <div className="hint-grid">
          {clients.map((client) => (
            <span key={client} className="inline">
              <SizeField
                label={`${clientLabel(client)} size`}
                placeholder={String(port.sizeHints.get(client) ?? 'None')}
                value={sizeHints[client]}
                max={MAX_LOGICAL_SIZE}
                onChange={(size) => edit({ type: 'set-size-hint', client, size })}
              />
              <span className="clip">{clientLabel(client)}</span>
            </span>
          ))}
        </div>
      </Row>
    </FormDialog>
  );
}
