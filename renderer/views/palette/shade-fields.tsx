import type { ReactNode } from 'react';
import { parseColor } from '../../../shared/color/parse';
import type { Shades } from '../../../shared/theme/document';
import { APPEARANCES } from '../../../shared/wx/request';
import { notify } from '../../state/notices';
import { CommitField, Swatch } from '../../ui/fields';

interface ShadeProps {
  /** What they are the shades of, for the fields' names. */
  of: string;
  shades: Shades;
  /** What shows while a shade is not set. */
  fallback: { light: string; dark?: string | undefined };
  onChange(shades: Shades): void;
}

/** A light and a dark value. Emptying one unsets it. */
export function ShadeFields({ of, shades, fallback, onChange }: ShadeProps): ReactNode {
  return APPEARANCES.map((appearance) => {
    const inherited = fallback[appearance] ?? shades.light ?? fallback.light;
    const set = (text: string): void => {
      const hex = (parseColor(text) ?? parseColor(`#${text}`))?.hex;
      if (text !== '' && !hex)
        notify(`“${text}” is not a colour. Try #3366cc or a CSS name.`, 'error');
      else onChange({ ...shades, [appearance]: hex });
    };
    return (
      <span key={appearance} className="inline tight">
        <Swatch
          label={`Pick ${of} on ${appearance}`}
          value={shades[appearance] ?? inherited}
          onChange={set}
        />
        <CommitField
          className="hex"
          label={`${of} on ${appearance}`}
          placeholder={inherited}
          value={shades[appearance] ?? ''}
          onChange={set}
        />
      </span>
    );
  });
}
