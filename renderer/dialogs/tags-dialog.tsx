import { type ReactNode, useState } from 'react';
import { countOf } from '../../shared/text';
import { MAX_TAG_LENGTH, tagsOf } from '../../shared/theme/document';
import { type ArtId, idLabel } from '../../shared/wx/ids';
import { call } from '../bridge';
import { allTags } from '../state/tags';
import { useWorkspace } from '../state/workspace';
import { Checkbox } from '../ui/controls';
import { Row, TextField } from '../ui/fields';
import { FormDialog } from '../ui/modal';

/** Adds and removes tags. One that only some of the icons have is left so, unless it is switched. */
export function TagsDialog({ ids }: { ids: readonly ArtId[] }): ReactNode {
  const { theme, app } = useWorkspace();
  const [text, setText] = useState('');
  const [switched, setSwitched] = useState<ReadonlyMap<string, boolean>>(new Map());
  const counts = new Map(allTags(theme?.document).map((tag) => [tag, 0]));
  for (const tag of ids.flatMap((id) => (theme ? tagsOf(theme.document, id) : [])))
    counts.set(tag, (counts.get(tag) ?? 0) + 1);

  const typed = text
    .split(',')
    .map((tag) => tag.trim())
    .filter(Boolean);
  const switchedTo = (on: boolean): string[] =>
    [...switched.keys()].filter((tag) => switched.get(tag) === on);
  const [add, remove] = [[...typed, ...switchedTo(true)], switchedTo(false)];
  const apply = async (): Promise<void> => {
    const long = typed.find((tag) => tag.length > MAX_TAG_LENGTH);
    if (long) throw new Error(`A tag has at most ${MAX_TAG_LENGTH} characters: “${long}”.`);
    await call('edit', { type: 'tag', ids: [...ids], add, remove });
  };
  const saving = app?.report.isInferred ? ' Saving them writes a theme.json into the app.' : '';
  return (
    <FormDialog
      title={`Tags of ${ids.length === 1 ? idLabel(ids[0] as ArtId) : countOf(ids.length, 'icon')}`}
      action={{ label: 'Apply', disabled: add.length + remove.length === 0, run: apply }}
    >
      <Row caption="Add" hint={`Separate tags with commas. The gallery groups by them.${saving}`}>
        <TextField className="grow" label="New tags" value={text} onChange={setText} data-first />
      </Row>
      {counts.size > 0 && (
        <Row caption="In use">
          <ul className="tag-choices">
            {[...counts].map(([tag, count]) => {
              const isMixed = !switched.has(tag) && count > 0 && count < ids.length;
              return (
                <li key={tag} className="inline">
                  <Checkbox
                    label={tag}
                    checked={switched.get(tag) ?? count === ids.length}
                    isMixed={isMixed}
                    onChange={(on) => setSwitched(new Map(switched).set(tag, on))}
                  />
                  {isMixed && (
                    <span className="count">
                      {count} of {ids.length}
                    </span>
                  )}
                </li>
              );
            })}
          </ul>
        </Row>
      )}
    </FormDialog>
  );
}
