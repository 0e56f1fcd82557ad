import type { LucideIcon } from 'lucide-react';
import { Search } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  icon?: LucideIcon;
  tone?: 'primary' | 'quiet';
}

export function Button({
  icon: Icon,
  tone,
  children,
  className = '',
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button type="button" className={`button ${tone ?? ''} ${className}`} {...rest}>
      {Icon && <Icon size={14} />}
      {children}
    </button>
  );
}

/** A button that is only an icon. Its label is its name and its tooltip. */
export function IconButton({
  label,
  ...rest
}: ButtonProps & { label: string; icon: LucideIcon }): ReactNode {
  return <Button tone="quiet" className="square" aria-label={label} title={label} {...rest} />;
}

export interface Choice<Value> {
  value: Value;
  label: string;
  icon?: LucideIcon;
}

interface ChoiceProps<Value> {
  label: string;
  value: Value;
  choices: readonly Choice<Value>[];
  onChange(value: Value): void;
}

/** Values may be of any plain type: they are matched as JSON. */
export function Select<Value>({ label, value, choices, onChange }: ChoiceProps<Value>): ReactNode {
  const keyOf = (item: Value): string => JSON.stringify(item) ?? '';
  const pick = (key: string): void =>
    onChange((choices.find((choice) => keyOf(choice.value) === key) as Choice<Value>).value);
  return (
    <select
      aria-label={label}
      title={label}
      value={keyOf(value)}
      onChange={(event) => pick(event.target.value)}
    >
      {choices.map((choice) => (
        <option key={keyOf(choice.value)} value={keyOf(choice.value)}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}

/** Radio buttons drawn as one control. */
export function Segmented<Value extends string>({
  label,
  value,
  choices,
  onChange,
}: ChoiceProps<Value>): ReactNode {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {choices.map(({ icon: Icon, ...choice }) => (
        <label key={choice.value} title={Icon && choice.label}>
          <input
            type="radio"
            name={name}
            aria-label={choice.label}
            checked={choice.value === value}
            onChange={() => onChange(choice.value)}
          />
          {Icon ? <Icon size={14} /> : choice.label}
        </label>
      ))}
    </div>
  );
}

export function Checkbox({
  label,
  checked,
  isMixed = false,
  onChange,
}: {
  label: ReactNode;
  checked: boolean;
  isMixed?: boolean;
  onChange(checked: boolean): void;
}): ReactNode {
  return (
    <label className="checkbox">
      <input
        ref={(input) => void (input && Object.assign(input, { indeterminate: isMixed }))}
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}

export function SearchField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange(value: string): void;
}): ReactNode {
  return (
    <span className="search">
      <Search size={13} />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </span>
  );
}
