import type { ReactNode } from 'react';
import {
  exportedId,
  type IdCase,
  type IdSpelling,
  MAX_PREFIX_LENGTH,
} from '../../shared/export/ids';
import { isStandardId } from '../../shared/wx/ids';
import { useWorkspace } from '../state/workspace';
import { type Choice, Select } from '../ui/controls';
import { CommitField, Row } from '../ui/fields';

const CASES: Choice<IdCase>[] = [
  { value: 'keep', label: 'Spelt as they are' },
  { value: 'upper', label: 'UPPER CASE' },
  { value: 'lower', label: 'lower case' },
  { value: 'upper-snake', label: 'UPPER_SNAKE_CASE' },
  { value: 'snake', label: 'snake_case' },
  { value: 'kebab', label: 'kebab-case' },
];

/** How an app spells the custom IDs. Nothing, for a theme that has none. */
export function IdFields({
  spelling,
  onChange,
}: {
  spelling: IdSpelling;
  onChange(changes: IdSpelling): void;
}): ReactNode {
  const example = useWorkspace(({ ids, owners }) =>
    ids.find((id, at) => !isStandardId(id) && (owners[at] ?? -1) >= 0),
  );
  if (example === undefined) return null;
  const spelt = exportedId(example, spelling);
  return (
    <Row
      caption="Custom IDs"
      hint={
        spelt !== example && (
          <>
            The app asks for <code>{example}</code> as <code>{spelt}</code>.
          </>
        )
      }
    >
      <CommitField
        className="grow"
        label="ID prefix"
        placeholder="A prefix, such as ART_"
        spellCheck={false}
        maxLength={MAX_PREFIX_LENGTH}
        value={spelling.idPrefix ?? ''}
        onChange={(text) => onChange({ idPrefix: text || undefined })}
      />
      <Select
        label="ID case"
        value={spelling.idCase ?? 'keep'}
        choices={CASES}
        onChange={(idCase) => onChange({ idCase: idCase === 'keep' ? undefined : idCase })}
      />
    </Row>
  );
}
