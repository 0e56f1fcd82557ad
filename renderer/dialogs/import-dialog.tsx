import { ImageOff } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { describeError } from '../../shared/errors';
import { isAbout, isCaveat } from '../../shared/import/caveat';
import { type Mapping, outcomesOf } from '../../shared/import/table';
import type { ImportPreview } from '../../shared/studio/replies';
import { countOf } from '../../shared/text';
import type { Drawing, Variant } from '../../shared/theme/drawing';
import { call } from '../bridge';
import type { ImportRequest } from '../state/dialogs';
import { revealId } from '../state/navigation';
import { notifyProblems } from '../state/notices';
import { Checkbox } from '../ui/controls';
import { FormDialog } from '../ui/modal';
import { EmptyState, JobProgress } from '../ui/states';
import { FileNotes } from './file-notes';
import { ImportTable } from './import/import-table';

/** Shows where each file will go, to be corrected before anything changes. */
export function ImportDialog({
  request,
  replacing,
}: {
  request: ImportRequest;
  replacing?: Drawing | undefined;
}): ReactNode {
  const [preview, setPreview] = useState<ImportPreview>();
  const [failure, setFailure] = useState<string>();
  const [rows, setRows] = useState<Mapping[]>([]);
  const [clearIds, setClearIds] = useState(false);
  const [keepsNames, setKeepsNames] = useState(false);
  useEffect(() => {
    const place = (variant: Variant): Variant =>
      replacing
        ? {
            ...variant,
            client: replacing.client,
            dark: replacing.dark,
            size: variant.format === 'svg' ? replacing.size : variant.size,
          }
        : variant;
    call('readImport', request).then(
      (read) => {
        setPreview(read);
        setRows(
          read.items.map(({ source, variant }, index) => ({
            index,
            source,
            variant: place(variant),
            isIncluded: true,
            group: variant.id,
          })),
        );
      },
      (error: unknown) => setFailure(describeError(error)),
    );
    return () => void call('cancelJob', 'import');
  }, [request, replacing]);

  const existing = useMemo(() => new Set(preview?.existing), [preview]);
  const existingIds = useMemo(
    () => new Set([...existing].map((key) => (JSON.parse(key) as string[])[0])),
    [existing],
  );
  const outcomes = outcomesOf(rows, existing).map((outcome) =>
    outcome === 'Adds' && replacing?.placed ? 'Replaces' : outcome,
  );
  const taken = rows.filter((_, at) => outcomes[at] === 'Adds' || outcomes[at] === 'Replaces');
  const replaced = outcomes.filter((outcome) => outcome === 'Replaces').length;
  const refused = preview?.problems.filter((problem) => !isCaveat(problem)) ?? [];
  const sources = new Set(taken.map(({ source }) => source));
  const caveats =
    preview?.problems.filter(isCaveat).filter((caveat) => isAbout(caveat, sources)) ?? [];
  const run = async (): Promise<void> => {
    const mapped = taken.map(({ index, variant }) => ({ index, slot: variant }));
    notifyProblems(
      await call('commitImport', {
        batch: preview?.batch ?? 0,
        rows: mapped,
        clearIds,
        replacing: replacing?.path,
      }),
    );
    if (taken[0]) revealId(taken[0].variant.id);
  };
  const label =
    taken.length === 0
      ? 'Import'
      : `Import ${countOf(taken.length, 'drawing')}${replaced > 0 ? `, replacing ${replaced}` : ''}`;
  const renamed = preview?.items.filter(({ ownId }) => ownId) ?? [];
  const keepNames = (keeps: boolean): void => {
    setKeepsNames(keeps);
    setRows(
      rows.map((row) => {
        const { ownId, variant } = preview?.items[row.index] ?? {};
        return ownId && variant
          ? { ...row, variant: { ...row.variant, id: keeps ? ownId : variant.id } }
          : row;
      }),
    );
  };
  const footer = taken.some(({ variant }) => existingIds.has(variant.id)) && (
    <Checkbox
      label="Delete the other drawings of these IDs"
      checked={clearIds}
      onChange={setClearIds}
    />
  );

  return (
    <FormDialog
      title="Import"
      className="large"
      footer={footer}
      action={{
        label,
        takesFocus: Boolean(preview),
        disabled: taken.length === 0 || taken.some(({ variant }) => variant.id === ''),
        run,
      }}
    >
      {renamed[0] && (
        <p className="inline">
          <span className="grow muted">
            {keepsNames
              ? 'Every file keeps its name, so none stands in for a standard ID.'
              : `${countOf(renamed.length, 'file is', 'files are')} renamed to a standard ID, as ${renamed[0].ownId} is to ${renamed[0].variant.id}.`}
          </span>
          <Checkbox label="Keep the files’ names" checked={keepsNames} onChange={keepNames} />
        </p>
      )}
      {preview && rows.length > 0 ? (
        <ImportTable rows={rows} batch={preview.batch} outcomes={outcomes} onChange={setRows} />
      ) : (
        <div className="well" style={{ height: 170 }}>
          {preview ? (
            <EmptyState icon={ImageOff} title="No images to import">
              Artstack reads SVG, PNG, ICO, ICNS, XPM, BMP, GIF, JPEG and WebP, and splits Iconify
              JSON files and SVG sprites.
            </EmptyState>
          ) : (
            <div className="empty" role="status">
              {failure ?? <JobProgress name="import">Reading images…</JobProgress>}
            </div>
          )}
        </div>
      )}
      <FileNotes
        label="Files that cannot be imported"
        heading={`${countOf(refused.length, 'file')} cannot be imported`}
        notes={refused}
      />
      <FileNotes
        label="Files that will look different"
        heading={`${countOf(caveats.length, 'file')} will look different`}
        notes={caveats}
      />
    </FormDialog>
  );
}
