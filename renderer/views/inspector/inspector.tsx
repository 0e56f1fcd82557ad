import { Copy, Ellipsis, MousePointerClick, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { callSnippet } from '../../../shared/export/snippets';
import type { Detail } from '../../../shared/studio/replies';
import { clientLabel } from '../../../shared/wx/ids';
import { explainRecipe } from '../../../shared/wx/recipe';
import { type ArtRequest, formatScale } from '../../../shared/wx/request';
import { formatSize } from '../../../shared/wx/size';
import { runCommand } from '../../actions/commands';
import { copyText } from '../../actions/copy-text';
import { iconEntries } from '../../actions/icon-menu';
import { dragOut } from '../../actions/take-out';
import { MagnifiedStandIn } from '../../fallback/stand-in';
import { Magnified } from '../../pictures/magnified';
import { Suggestions } from '../../sets/suggestions';
import { useNavigation } from '../../state/navigation';
import { useCall } from '../../state/use-call';
import { useAppearance, useTarget, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { BreakableId } from '../../ui/breakable-id';
import { Button, IconButton } from '../../ui/controls';
import { MarkLegend } from '../../ui/marks';
import { Menu, RightClickMenu } from '../../ui/menu';
import { EmptyState, Pending } from '../../ui/states';
import { Drawings } from './drawings';
import { Fitting } from './fitting';
import { IconFindings } from './icon-findings';
import { Several } from './several';
import { SvgInWx } from './svg-in-wx';
import { Tags } from './tags';
import { Uses } from './uses';

const VERDICTS = {
  answers: 'Answers',
  'passed-over': 'Passed over',
  shadowed: 'Shadowed',
  lacks: 'No art',
  off: 'Off',
} as const;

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
  const fallback = recipe.status === 'drawn' ? undefined : recipe.fallback;
  const raw = recipe.status === 'drawn' && recipe.source.drawnByWx ? recipe.source : undefined;
  return (
    <>
      <section className="section">
        <div className="heading">
          <span className="stacked grow">
            <h2 className="title selectable" aria-label={id}>
              <BreakableId id={id} />
            </h2>
            <span className="muted">
              {[
                !app?.loadsItself && clientLabel(client),
                formatScale(scale),
                bitmap ? formatSize(bitmap) : fallback && formatSize(fallback.size),
              ]
                .filter(Boolean)
                .join(' · ')}
            </span>
          </span>
          {theme && (
            <IconButton
              icon={Pencil}
              label="Edit pixels"
              onClick={() => runCommand('edit-pixels')}
            />
          )}
          <Menu entries={iconEntries}>
            <IconButton icon={Ellipsis} label="Icon actions" />
          </Menu>
        </div>
        <RightClickMenu entries={iconEntries}>
          <div
            className="magnifier backdrop"
            draggable={bitmap !== undefined}
            onDragStart={(event) => dragOut(event, { id, client, scale })}
          >
            {bitmap ? (
              <Magnified bitmap={bitmap} room={192} label={`${id}, magnified`} />
            ) : fallback ? (
              <MagnifiedStandIn fallback={fallback} room={144} />
            ) : (
              <span className="muted">
                {recipe.status === 'broken' ? 'This file cannot be drawn' : 'No picture'}
              </span>
            )}
          </div>
        </RightClickMenu>
        {recipe.status === 'drawn' && recipe.marks.length > 0 && (
          <MarkLegend marks={recipe.marks} />
        )}
        <Tags id={id} />
      </section>
      <Suggestions id={id} />
      {theme && <IconFindings id={id} />}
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
    if (count > 1) return <Several />;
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
