import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { setOfSource } from '../../../shared/sets/bundled';
import { countOf } from '../../../shared/text';
import { startImport } from '../../actions/drops';
import { call } from '../../bridge';
import { addLibrarySource, sourceTitle, useLibrary } from '../../state/library';
import { attempt, notifyProblems } from '../../state/notices';
import { Button, SearchField, Select } from '../../ui/controls';
import { baseName } from '../../ui/fields';
import { Menu } from '../../ui/menu';

async function openFolder(): Promise<void> {
  const folder = await call('pickFolder', { title: 'Choose the folder that holds index.theme' });
  if (folder) addLibrarySource(folder, baseName(folder));
}

async function openFile(): Promise<void> {
  const set = await call('openSetFile');
  if (!set) return;
  addLibrarySource(set.source, set.title);
  notifyProblems(set.problems);
}

export function LibraryToolbar({
  sources,
  count,
}: {
  sources: readonly string[];
  count: number | undefined;
}): ReactNode {
  const { search, source, opened } = useLibrary();
  const file = source !== null && opened.has(source) ? setOfSource(source) : undefined;
  const hasThemes = sources.some((other) => setOfSource(other) === undefined);
  return (
    <div className="toolbar">
      <SearchField
        label="Search icons"
        value={search}
        onChange={(value) => useLibrary.setState({ search: value })}
      />
      <Select<string | null>
        label="Source"
        value={source}
        choices={[
          { value: null, label: hasThemes ? 'All sets and themes' : 'All sets' },
          ...sources.map((value) => ({ value, label: sourceTitle(value) })),
        ]}
        onChange={(value) => useLibrary.setState({ source: value })}
      />
      <Menu
        entries={() => [
          { label: 'An Iconify JSON file…', run: () => attempt(openFile()) },
          { label: 'An icon theme’s folder…', run: () => attempt(openFolder()) },
        ]}
      >
        <Button icon={FolderOpen}>Open</Button>
      </Menu>
      {file !== undefined && (
        <Button onClick={() => startImport({ inputs: [file] })}>Import…</Button>
      )}
      <span className="grow" />
      <span className="count" role="status">
        {count !== undefined && countOf(count, 'icon')}
      </span>
    </div>
  );
}
