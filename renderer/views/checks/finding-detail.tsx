import { ArrowRight, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Finding, RULES, type WaivedFinding } from '../../../shared/checks/finding';
import type { PictureRef } from '../../../shared/studio/requests';
import { listOf } from '../../../shared/text';
import { clientLabel } from '../../../shared/wx/ids';
import { type ArtRequest, formatScale } from '../../../shared/wx/request';
import { Magnified } from '../../pictures/magnified';
import { usePicture } from '../../pictures/use-picture';
import { openDialog } from '../../state/dialogs';
import { revealRequest } from '../../state/navigation';
import { useTarget } from '../../state/view';
import { edit } from '../../state/workspace';
import { Button } from '../../ui/controls';

const LISTED_FILES = 50;

function Picture({ of, ground }: { of: PictureRef; ground: string }): ReactNode {
  const { reply } = usePicture(of);
  return (
    <div className={`magnifier on-${ground}`}>
      {reply?.bitmap ? (
        <Magnified bitmap={reply.bitmap} room={192} label="The picture in question" />
      ) : (
        reply && <span>No picture</span>
      )}
    </div>
  );
}

function Example({ request }: { request: ArtRequest }): ReactNode {
  return (
    <>
      <Picture of={{ kind: 'cell', request, target: useTarget() }} ground={request.appearance} />
      <p className="hint">
        {request.size
          ? `${request.size} px`
          : `${clientLabel(request.client)} at ${formatScale(request.scale)}`}
        , on {request.appearance}
      </p>
    </>
  );
}

export function FindingDetail({
  finding,
  canEdit,
}: {
  finding: Finding | WaivedFinding;
  canEdit: boolean;
}): ReactNode {
  const { rule, message, id, file, files, scales, example, fix } = finding;
  const waiver = 'waiver' in finding ? finding.waiver : undefined;
  return (
    <>
      <section className="section">
        <h2 className="title">{id ?? RULES[rule]}</h2>
        {example && <Example request={example} />}
        {!example && !canEdit && file && /\.(png|svg|xpm)$/.test(file) && (
          <Picture of={{ kind: 'checked-file', path: file, side: 96 }} ground="light" />
        )}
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
          {file && <dt>{files ? 'Files' : 'File'}</dt>}
          {(files ?? (file ? [file] : [])).slice(0, LISTED_FILES).map((path) => (
            <dd key={path}>{path}</dd>
          ))}
          {files && files.length > LISTED_FILES && (
            <dd>and {files.length - LISTED_FILES} more, listed in the report</dd>
          )}
        </dl>
      </section>
    </>
  );
}
