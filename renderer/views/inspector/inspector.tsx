import { Copy, Ellipsis, MousePointerClick, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { callSnippet } from '../../../shared/export/snippets';
import { COMMANDS, type CommandName, MENUS } from '../../../shared/studio/commands';
import type { Detail } from '../../../shared/studio/replies';
import { countOf } from '../../../shared/text';
import { clientLabel } from '../../../shared/wx/ids';
import { explainRecipe } from '../../../shared/wx/recipe';
import { type ArtRequest, formatScale } from '../../../shared/wx/request';
import { formatSize } from '../../../shared/wx/size';
import { commandEntries, isAvailable, runCommand } from '../../actions/commands';
import { copyText } from '../../actions/copy-text';
import { Magnified } from '../../pictures/magnified';
import { useNavigation } from '../../state/navigation';
import { useCall } from '../../state/use-call';
import { useAppearance, useTarget, useView } from '../../state/view';
import { useTheme, useWorkspace } from '../../state/workspace';
import { Button, IconButton } from '../../ui/controls';
import { MarkLegend } from '../../ui/marks';
import { Menu } from '../../ui/menu';
import { EmptyState, Pending } from '../../ui/states';
import { Drawings } from './drawings';
import { Fitting } from './fitting';
import { SvgInWx } from './svg-in-wx';
import { Uses } from './uses';

const VERDICTS = {
  answers: 'Answers',
  'passed-over': 'Passed over',
  shadowed: 'Shadowed',
  lacks: 'No art',
  off: 'Off',
} as const;
const BULK_COMMANDS: CommandName[] = [
  'copy-into-theme',
  'generate-sizes',
  'centre-ids',
  'alias-id',
  'delete-ids',
];

function CopyCall({ request }: { request: ArtRequest }): ReactNode {
  const code = callSnippet(request, 'cpp');
  const argumentsAt = code.indexOf('(') + 1;
  const copy = (language: 'cpp' | 'python'): void =>
    copyText(callSnippet(request, language), 'the call.');
  return (
    <section className="section" aria-label="In your app">
      <h2>In your app</h2>
      <code>
        {code.slice(0, argumentsAt)}
        <wbr />
        {code.slice(argumentsAt)}
      </code>
      <div className="inline">
        <Button icon={Copy} onClick={() => copy('cpp')}>
          Copy C++
        </Button>
        <Button icon={Copy} onClick={() => copy('python')}>
          Copy Python
        </Button>
      </div>
    </section>
  );
}

function CellDetail({ detail }: { detail: Detail }): ReactNode {
  const { theme, app } = useWorkspace();
  const { recipe, bitmap, svg } = detail;
  const layers = app?.loadsItself && detail.layers.length === 1 ? [] : detail.layers;
  const { id, client, scale } = recipe.request;
  const raw = recipe.status === 'drawn' && recipe.source.drawnByWx ? recipe.source : undefined;
  return (
    <>
      <section className="section">
        <div className="heading">
          <span className="stacked grow">
            <h2 className="title clip" title={id}>
              {id}
            </h2>
            <span className="muted">
              {[
                !app?.loadsItself && clientLabel(client),
                formatScale(scale),
                bitmap && formatSize(bitmap),
              ]
                .filter(Boolean)
                .join(' · ')}
            </span>
          </span>
          {theme && (
            <>
              <IconButton
                icon={Pencil}
                label="Edit pixels"
                onClick={() => runCommand('edit-pixels')}
              />
              <Menu entries={() => commandEntries(MENUS.Icon)}>
                <IconButton icon={Ellipsis} label="Icon actions" />
              </Menu>
            </>
          )}
        </div>
        <div className="magnifier backdrop">
          {bitmap ? (
            <Magnified bitmap={bitmap} room={192} label={`${id}, magnified`} />
          ) : (
            <span className="muted">
              {recipe.status === 'broken' ? 'This file cannot be drawn' : 'No picture'}
            </span>
          )}
        </div>
        {recipe.status === 'drawn' && recipe.marks.length > 0 && (
          <MarkLegend marks={recipe.marks} />
        )}
      </section>
      <section className="section" aria-label="Why this picture">
        <h2>Why this picture</h2>
        <p className="prose">{explainRecipe(recipe).join(' ')}</p>
        <ul className="verdicts">
          {layers.map(({ name, verdict, reason }, at) => (
            <li key={`${name} ${layers.slice(0, at).length}`} data-verdict={verdict}>
              <span className="tag">{VERDICTS[verdict]}</span>
              <span>
                {name}
                {verdict !== 'answers' && <span className="muted"> {reason}</span>}
              </span>
            </li>
          ))}
        </ul>
      </section>
      {detail.fitting && <Fitting fitting={detail.fitting} />}
      {app && <Uses key={id} id={id} />}
      {theme && <Drawings detail={detail} />}
      {svg && (
        <SvgInWx
          svg={svg}
          isRaw={raw !== undefined}
          appFile={detail.drawings.find(({ path }) => path === raw?.name)}
        />
      )}
      {!app?.loadsItself && <CopyCall request={recipe.request} />}
    </>
  );
}

function Several({ count }: { count: number }): ReactNode {
  const theme = useTheme();
  return (
    <section className="section">
      <h2 className="title">{countOf(count, 'icon')} selected</h2>
      {theme ? (
        BULK_COMMANDS.map((name) => (
          <Button key={name} disabled={!isAvailable(name)} onClick={() => runCommand(name)}>
            {COMMANDS[name].label}
          </Button>
        ))
      ) : (
        <p className="hint">Create or open a theme to edit icons.</p>
      )}
    </section>
  );
}

export function Inspector(): ReactNode {
  const [focus, count] = [
    useNavigation((state) => state.focus),
    useNavigation((state) => state.selected.length),
  ];
  const [target, appearance, size] = [
    useTarget(),
    useAppearance(),
    useView((view) => view.size ?? undefined),
  ];
  const query = useCall(
    'getDetail',
    focus && count < 2 ? [{ request: { ...focus, size, appearance }, target }] : null,
  );
  const body = (): ReactNode => {
    if (count > 1) return <Several count={count} />;
    if (!focus)
      return (
        <EmptyState icon={MousePointerClick} title="Select an icon">
          See its pixels, where they come from, and why.
        </EmptyState>
      );
    return query.data ? (
      <CellDetail detail={query.data} />
    ) : (
      <Pending query={query} doing="Drawing…" />
    );
  };
  return (
    <section className="sidebar right" aria-label="Inspector" aria-busy={query.isLoading}>
      {body()}
    </section>
  );
}
