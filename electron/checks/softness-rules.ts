// How crisp the SVGs come out, scale by scale, and whether what was painted over one still holds.
import { join } from 'node:path';
import type { Finding, ScaleSoftness } from '../../shared/checks/finding';
import { sampleOf } from '../../shared/layout/reading';
import { type Softness, softShare } from '../../shared/pixels/softness';
import { isFitted, sortedScales, THEME_FILE } from '../../shared/theme/document';
import { mapWork, type Work } from '../../shared/work';
import { wxART_MENU, wxART_OTHER, wxART_TOOLBAR } from '../../shared/wx/constants';
import type { ArtId } from '../../shared/wx/ids';
import { type ArtRequest, formatScale } from '../../shared/wx/request';
import { hasSourceChanged } from '../editing/painted-over';
import type { ArtReader } from '../pictures/art-file';
import { unlessBroken } from '../pictures/faults';
import { softnessOfSvg } from '../pictures/softness';
import { isLoadedByApp, loadedDrawings } from '../providers/app-bundle';
import type { Resolver } from '../providers/resolver';
import { giveWay } from '../run-steps';
import type { Theme } from '../storage/theme';
import { placeOf } from './checked-icon';

/** A share of a set is known well enough from this many of its icons. */
const SAMPLE = 100;
const NOTICEABLE = 0.1;
const LEAST_FOR_AN_APP = 5;

interface Measured {
  request: ArtRequest;
  softness: Softness;
}

/** Broken files have findings of their own. */
async function measure(
  resolver: Resolver,
  id: ArtId,
  isApps: boolean,
  scales: readonly number[],
): Promise<Measured[]> {
  await giveWay();
  const requests = (isApps ? [wxART_OTHER] : [wxART_MENU, wxART_TOOLBAR]).flatMap((client) =>
    scales.map((scale): ArtRequest => ({ id, client, scale, appearance: 'light' })),
  );
  const cells = await Promise.all(requests.map((request) => resolver.resolve(request)));
  const measured = await Promise.all(
    cells.map(({ display }) => display && softnessOfSvg(display.shown).catch(unlessBroken)),
  );
  return measured.flatMap((softness, at) =>
    softness ? [{ request: requests[at] as ArtRequest, softness }] : [],
  );
}

function remedyFor(
  { document, drawings }: Theme,
  ids: readonly ArtId[],
): Pick<Finding, 'message' | 'fix'> {
  if (ids.some((id) => isLoadedByApp(drawings.get(id) ?? [])))
    return {
      message:
        'wx draws an SVG as it is. A pack, or PNGs from export --format files --fit, would be fitted to the pixel grid.',
    };
  if (document.formatVersion === 1)
    return {
      message: 'Upgrading the theme fits them to the pixel grid.',
      fix: { label: 'Upgrade the theme', operation: { type: 'upgrade' } },
    };
  const off = ids.filter((id) => !isFitted(document, id));
  if (off.length === 0)
    return {
      message: 'Fitting could not mend these. The inspector says why, and a painted size would.',
    };
  const operation = {
    type: 'set-fit',
    on: true,
    ...(document.fit !== false && { ids: off }),
  } as const;
  return {
    message: 'Fitting to the pixel grid is switched off.',
    fix: { label: 'Fit to the pixel grid', operation },
  };
}

/** The share of soft straight edges at each scale, over a sample of the icons that are drawn from SVGs. */
export async function checkSoftness(
  theme: Theme,
  resolver: Resolver,
  work: Work,
): Promise<{ softness: ScaleSoftness[]; findings: Finding[] }> {
  const scales = sortedScales(theme.document.scales);
  const drawn = [...theme.drawings].filter(([, own]) =>
    isLoadedByApp(own)
      ? loadedDrawings(own, false).some(
          ({ format, placed }) => format === 'svg' && placed?.loader !== 'sources',
        )
      : own.some(({ format }) => format === 'svg'),
  );
  const sample = sampleOf(drawn, SAMPLE);
  const all = (
    await mapWork(sample, { ...work, label: 'Measuring edges' }, ([id, own]) =>
      measure(resolver, id, isLoadedByApp(own), scales),
    )
  ).flat();
  const softness = scales.flatMap((scale) => {
    const counts = all.filter(({ request }) => request.scale === scale).map((one) => one.softness);
    return counts.length > 0
      ? [{ scale, share: Math.round(softShare(...counts) * 1000) / 1000 }]
      : [];
  });
  const soft = softness.filter(({ share }) => share >= NOTICEABLE);
  // Nothing in place mends an SVG that wx draws, so that is worth a note only for a whole set.
  const isOdd = sample.length < LEAST_FOR_AN_APP && sample.every(([, own]) => isLoadedByApp(own));
  if (soft.length === 0 || isOdd) return { softness, findings: [] };
  const [worst] = all
    .filter(({ request }) => request.scale <= 2)
    .sort((a, b) => b.softness.soft - a.softness.soft);
  const shown = theme.drawings.get(((worst ?? all[0]) as Measured).request.id);
  const { message, fix } = remedyFor(
    theme,
    sample.map(([id]) => id),
  );
  const shares = soft.map(({ scale, share }, at) => {
    const [where, percent] = [formatScale(scale), `${Math.round(share * 100)}%`];
    return at === 0
      ? `At ${where} scale, ${percent} of the SVGs’ straight edges fall between pixels`
      : `at ${where}, ${percent}`;
  });
  const finding: Finding = {
    rule: 'soft-edges',
    // A theme that passed before there was any fitting goes on passing.
    severity: 'info',
    message: `${shares.join('; ')}. ${message}`,
    file: theme.laidOut?.report.isInferred
      ? shown?.find(({ format }) => format === 'svg')?.path
      : THEME_FILE,
    scales: soft.map(({ scale }) => scale),
    example: worst?.request,
    fix,
  };
  return { softness, findings: [finding] };
}

/** A size that was painted by hand hides its SVG, and so would hide a change to it. */
export async function outdatedPaintings(
  theme: Theme,
  reader: ArtReader,
  id: ArtId,
): Promise<Finding[]> {
  const drawings = theme.drawings.get(id) ?? [];
  const [svgs, pngs] = (['svg', 'png'] as const).map((wanted) =>
    drawings.filter(({ format }) => format === wanted),
  );
  if (!svgs?.length || !pngs?.length) return [];
  const read = async (path: string): Promise<Uint8Array | undefined> =>
    (await reader.read(join(theme.folder, path)).catch(unlessBroken))?.bytes;
  const sources = (await Promise.all(svgs.map(({ path }) => read(path)))).filter(
    (bytes) => bytes !== undefined,
  );
  const findings: Finding[] = [];
  for (const drawing of pngs) {
    const bytes = await read(drawing.path);
    if (!bytes || !hasSourceChanged(bytes, sources)) continue;
    findings.push({
      ...placeOf(drawing),
      rule: 'outdated-painting',
      severity: 'warning',
      message:
        'It was painted over an SVG that has changed since, and hides that change at its size.',
      against: svgs[0]?.path,
      fix: {
        label: 'Redraw from the SVG',
        operation: { type: 'redraw-bitmaps', paths: [drawing.path] },
      },
    });
  }
  return findings;
}
