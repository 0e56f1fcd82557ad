import type { ReactNode } from 'react';
import { EMBEDS, type Embed, type ExportOptions } from '../../shared/export/options';
import { formatBytes, shippedBytes } from '../../shared/export/pack-size';
import { sortedScales } from '../../shared/theme/document';
import { PLATFORMS, PORT_RULES } from '../../shared/wx/target';
import { useCall } from '../state/use-call';
import { useWorkspace } from '../state/workspace';
import { scaleChoices } from '../ui/choices';
import { Checkbox, type Choice } from '../ui/controls';
import { clientChoices, Row } from '../ui/fields';
import { IdFields } from './export-id-fields';
import './export-pack.css';

const EMBED_LABELS: Record<Embed, { label: string; description: string }> = {
  exact: { label: 'Exact', description: 'The previewed pixels, crisp at every scale.' },
  lean: { label: 'Lean', description: 'Only the art. wx draws the SVGs, unfitted.' },
};

interface FieldsProps {
  options: ExportOptions;
  onChange(changes: Partial<ExportOptions>): void;
}

function EmbedChoice({ embed, options, onChange }: FieldsProps & { embed: Embed }): ReactNode {
  const { themeOnly, fit, clients, ports, scales } = options;
  const size = useCall('measurePack', [{ embed, themeOnly, fit, clients, ports, scales }], {
    job: `measure ${embed}`,
    exact: true,
  });
  const { label, description } = EMBED_LABELS[embed];
  return (
    <label title={size.error}>
      <input
        type="radio"
        name="embed"
        checked={embed === (options.embed ?? 'exact')}
        onChange={() => onChange({ embed })}
      />
      <strong>{label}</strong>
      <span className={size.data === undefined ? 'muted' : 'size'} aria-busy={size.isLoading}>
        {size.error
          ? 'Size not known'
          : size.data === undefined
            ? 'Measuring…'
            : formatBytes(shippedBytes(size.data, options.format, embed))}
      </span>
      <span className="muted about">{description}</span>
    </label>
  );
}

/** Some of a list. With all of them chosen the value is undefined, so that later ones count too. */
function Some<Value>({
  label,
  choices,
  chosen,
  onChange,
}: {
  label: string;
  choices: readonly Choice<Value>[];
  chosen: readonly Value[] | undefined;
  onChange(chosen: Value[] | undefined): void;
}): ReactNode {
  const all = choices.map(({ value }) => value);
  const isChosen = (value: Value): boolean => chosen?.includes(value) ?? true;
  const set = (value: Value, isOn: boolean): void => {
    const next = all.filter((other) => (other === value ? isOn : isChosen(other)));
    if (next.length > 0) onChange(next.length === all.length ? undefined : next);
  };
  return (
    <Row caption={label}>
      <div className="some" role="group" aria-label={label}>
        {choices.map(({ value, label: name }) => (
          <Checkbox
            key={name}
            label={name}
            checked={isChosen(value)}
            onChange={(isOn) => set(value, isOn)}
          />
        ))}
      </div>
    </Row>
  );
}

/** The options of the wx formats. */
export function PackFields({ options, onChange }: FieldsProps): ReactNode {
  const { theme, clients } = useWorkspace();
  const scales = sortedScales([...(theme?.document.scales ?? []), ...(options.scales ?? [])]);
  const isNarrowed = Boolean(options.ports ?? options.scales ?? options.clients);
  return (
    <>
      <Row caption="Holds">
        <div className="embeds" role="radiogroup" aria-label="Holds">
          {EMBEDS.map((embed) => (
            <EmbedChoice key={embed} embed={embed} options={options} onChange={onChange} />
          ))}
        </div>
      </Row>
      <details className="narrowing">
        <summary>
          {isNarrowed ? 'Narrowed to what the app uses' : 'Narrow it to what the app uses'}
        </summary>
        <Some
          label="Ports"
          choices={PLATFORMS.map((value) => ({ value, label: PORT_RULES[value].label }))}
          chosen={options.ports}
          onChange={(ports) => onChange({ ports })}
        />
        <Some
          label="Scales"
          choices={scaleChoices(scales)}
          chosen={options.scales}
          onChange={(some) => onChange({ scales: some })}
        />
        {clients.length > 1 && (
          <Some
            label="Clients"
            choices={clientChoices([...new Set([...clients, ...(options.clients ?? [])])])}
            chosen={options.clients}
            onChange={(some) => onChange({ clients: some })}
          />
        )}
      </details>
      <IdFields spelling={options} onChange={onChange} />
    </>
  );
}
