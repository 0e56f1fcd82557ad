import { type ReactNode, useState } from 'react';
import { type ExportOptions, USUAL_PATTERN } from '../../shared/export/options';
import { patternFault } from '../../shared/layout/pattern';
import { LIMITS } from '../../shared/limits';
import { parseScale } from '../../shared/wx/request';
import { useWorkspace } from '../state/workspace';
import { Checkbox } from '../ui/controls';
import { CommitField, Row } from '../ui/fields';

function listIn(text: string, parse: (part: string) => number | undefined): number[] | undefined {
  const values = text.split(/[\s,]+/).flatMap((part) => parse(part) ?? []);
  return values.length > 0 ? values : undefined;
}

function parseSize(text: string): number | undefined {
  return /^[1-9]\d*$/.test(text) && Number(text) <= LIMITS.renderSide ? Number(text) : undefined;
}

/** The options of an export in an app's own layout. */
export function FilesFields({
  options,
  onChange,
}: {
  options: ExportOptions;
  onChange(changes: Partial<ExportOptions>): void;
}): ReactNode {
  const [fault, setFault] = useState<string>();
  const { app, theme } = useWorkspace();
  const setPattern = (pattern: string): void => {
    setFault(patternFault(pattern));
    if (!patternFault(pattern)) onChange({ pattern });
  };
  return (
    <>
      <Row
        caption="Pattern"
        hint={
          fault && (
            <span className="warn" role="alert">
              Not changed: {fault}.
            </span>
          )
        }
      >
        <CommitField
          className="grow"
          label="Pattern"
          spellCheck={false}
          value={options.pattern ?? USUAL_PATTERN}
          onChange={setPattern}
        />
      </Row>
      <Row caption="Sizes">
        <CommitField
          className="grow"
          label="Sizes"
          placeholder="Each icon’s own, or such as 16, 24"
          value={options.sizes?.join(', ') ?? ''}
          onChange={(text) => onChange({ sizes: listIn(text, parseSize) })}
        />
        <CommitField
          className="grow"
          label="Scales"
          placeholder="Scales, such as 1, 1.5, 2"
          value={options.scales?.join(', ') ?? ''}
          onChange={(text) => onChange({ scales: listIn(text, parseScale) })}
        />
      </Row>
      {app?.loadsItself && (
        <Row caption="">
          <Checkbox
            label="Fit SVGs to the pixel grid"
            checked={options.fit ?? theme?.document.fit ?? false}
            onChange={(fit) => onChange({ fit })}
          />
        </Row>
      )}
    </>
  );
}
