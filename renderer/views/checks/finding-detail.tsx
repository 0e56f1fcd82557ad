import { ArrowRight, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Finding, RULES, type WaivedFinding } from '../../../shared/checks/finding';
import type { PictureRef } from '../../../shared/studio/requests';
import { listOf } from '../../../shared/text';
import { formatOfPath } from '../../../shared/theme/drawing';
import { isContainedPath } from '../../../shared/theme/file-names';
import { wxART_OTHER } from '../../../shared/wx/constants';
import { type ArtId, clientLabel, idLabel } from '../../../shared/wx/ids';
import { type ArtRequest, formatScale } from '../../../shared/wx/request';
import { Magnified } from '../../pictures/magnified';
import { Thumb, useThumbSide } from '../../pictures/pixels';
import { usePicture } from '../../pictures/use-picture';
import { openDialog } from '../../state/dialogs';
import { revealRequest } from '../../state/navigation';
import { useTarget } from '../../state/view';
import { edit } from '../../state/workspace';
import { Button } from '../../ui/controls';
import '../../styles/line-up.css';

const LISTED_FILES = 50;
const LINE_UP_SIDE = 48;

function Picture({
  of,
  ground,
  caption,
  room,
}: {
  of: PictureRef;
  ground: string;
  caption: string;
  room: number;
}): ReactNode {
  const { reply } = usePicture(of);
  return (
    <figure className="stacked loose">
      <div className={`magnifier on-${ground}`} style={{ height: room + 20 }}>
        {reply?.bitmap ? (
          <Magnified bitmap={reply.bitmap} room={room} label={caption} />
        ) : (
          reply && <span>No picture</span>
        )}
      </div>
      <figcaption className="hint">{caption}</figcaption>
    </figure>
  );
}

/** The file that a finding is about, if it is an image in the checked folder. */
export function imageOf({ file }: Finding): string | undefined {
  return file !== undefined && isContainedPath(file) && formatOfPath(file) ? file : undefined;
}

function captionOf({ size, client, scale, appearance }: ArtRequest): string {
  const what = size ? `${size} px` : client === wxART_OTHER ? 'Its own size' : clientLabel(client);
  return `${what} at ${formatScale(scale)}, on ${appearance}`;
}

function Pair({ first, finding }: { first: PictureRef; finding: Finding }): ReactNode {
  const { example, against, file } = finding;
  const { width = 0, height = 0 } = usePicture(first).reply?.bitmap ?? {};
  const shared = { ground: example?.appearance ?? 'light', room: against ? 144 : 192 };
  const isDesign = against === file;
  // An SVG is drawn with as many pixels as what it is compared with.
  const side = (against && formatOfPath(against) === 'svg' && Math.max(width, height)) || 144;
  return (
    <>
      <Picture
        of={first}
        caption={against && isDesign ? 'As wx draws it' : example ? captionOf(example) : 'The file'}
        {...shared}
      />
      {against && (
        <Picture
          of={{ kind: 'checked-file', path: against, side: Math.min(side, 512) }}
          caption={isDesign ? 'As designed' : against}
          {...shared}
        />
      )}
    </>
  );
}

function Neighbour({ request, isOdd }: { request: ArtRequest; isOdd: boolean }): ReactNode {
  const side = useThumbSide(LINE_UP_SIDE);
  const room = { width: side, height: side };
  const label = idLabel(request.id);
  return (
    <li>
      <button
        type="button"
        title={label}
        aria-current={isOdd}
        onClick={() => revealRequest(request)}
      >
        <Thumb of={{ kind: 'cell', request, target: useTarget(), room }} box={LINE_UP_SIDE} />
        <span className="tile-label clip">{label}</span>
      </button>
    </li>
  );
}

/** An icon amid those that it was compared with. */
function LineUp({ example, others }: { example: ArtRequest; others: readonly ArtId[] }): ReactNode {
  const ids = others.toSpliced(Math.floor(others.length / 2), 0, example.id);
  return (
    <ul className={`line-up on-${example.appearance}`} aria-label="Beside its neighbours">
      {ids.map((id) => (
        <Neighbour key={id} request={{ ...example, id }} isOdd={id === example.id} />
      ))}
    </ul>
  );
}

function Pictures({ finding }: { finding: Finding }): ReactNode {
  const [{ example }, target, path] = [finding, useTarget(), imageOf(finding)];
  if (example && finding.neighbours)
    return <LineUp example={example} others={finding.neighbours} />;
  if (example) return <Pair first={{ kind: 'cell', request: example, target }} finding={finding} />;
  return path && <Pair first={{ kind: 'checked-file', path, side: 96 }} finding={finding} />;
}

export function FindingDetail({
  finding,
  canEdit,
}: {
  finding: Finding | WaivedFinding;
  canEdit: boolean;
}): ReactNode {
  const { rule, message, id, file, files, line, scales, example, fix } = finding;
  const waiver = 'waiver' in finding ? finding.waiver : undefined;
  return (
    <>
      <section className="section">
        <h2 className="title">{id ?? RULES[rule]}</h2>
        <Pictures finding={finding} />
        <p className="prose">{message}</p>
        {waiver && <p className="prose">Waived: {waiver.reason}</p>}
        <div className="inline wrap">
          {fix && !waiver && (
            <Button tone="primary" icon={Wrench} onClick={() => edit(fix.operation)}>
              {fix.label}
            </Button>
          )}
          {example && (
            <Button icon={ArrowRight} onClick={() => revealRequest(example)}>
              Show in preview
            </Button>
          )}
          {canEdit && !waiver && (
            <Button onClick={() => openDialog({ type: 'waive', finding })}>Waive…</Button>
          )}
          {waiver && (
            <Button onClick={() => edit({ type: 'unwaive', waiver })}>Withdraw waiver</Button>
          )}
        </div>
      </section>
      <section className="section">
        <dl>
          <dt>Rule</dt>
          <dd>{rule}</dd>
          {scales && scales.length > 0 && (
            <>
              <dt>Scales</dt>
              <dd>{listOf(scales.map(formatScale))}</dd>
            </>
          )}
          {file && <dt>{files && files.length > 1 ? 'Files' : 'File'}</dt>}
          {(files ?? (file ? [file] : [])).slice(0, LISTED_FILES).map((path) => (
            <dd key={path}>{path}</dd>
          ))}
          {line && (
            <>
              <dt>Line</dt>
              <dd>{line}</dd>
            </>
          )}
          {files && files.length > LISTED_FILES && (
            <dd>and {files.length - LISTED_FILES} more, listed in the report</dd>
          )}
        </dl>
      </section>
    </>
  );
}
