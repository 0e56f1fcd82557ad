// Rules about drawings that are solid where their designer meant them to be clear.
import { join } from 'node:path';
import type { Finding } from '../../shared/checks/finding';
import type { Hex } from '../../shared/color/recolor';
import { Lru, remember } from '../../shared/lru';
import type { Drawing } from '../../shared/theme/drawing';
import type { ArtFile, ArtReader } from '../pictures/art-file';
import { runRasterJob } from '../raster/pool';
import type { Theme } from '../storage/theme';
import { exampleOf } from './checked-icon';
import { orNotChecked } from './not-checked';
import { describeSymbolic, symbolicFaults } from './symbolic-faults';

const keys: Lru<string, Promise<Hex | undefined>> = new Lru(20_000);

async function colorKey(file: ArtFile, path: string): Promise<Finding[]> {
  const color = await remember(keys, file.hash, () => runRasterJob('rasterColorKey', file.bytes));
  if (!color) return [];
  return [
    {
      rule: 'color-key',
      severity: 'warning',
      message: `Its background is opaque ${color}, which stands for transparency in old bitmaps. It is drawn as a box, and blends into the edges at other sizes.`,
      fix: {
        label: 'Make it transparent',
        operation: { type: 'clear-color-key', paths: [path], color },
      },
    },
  ];
}

async function symbolicStroke(file: ArtFile): Promise<Finding[]> {
  const faults = await symbolicFaults(file);
  if (faults.length === 0) return [];
  return [{ rule: 'symbolic-stroke', severity: 'warning', message: describeSymbolic(faults) }];
}

export async function checkTransparency(
  theme: Theme,
  reader: ArtReader,
  drawings: readonly Drawing[],
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const drawing of drawings) {
    const { id, path, symbolic } = drawing;
    const absolute = join(theme.folder, path);
    const found = await orNotChecked(path, absolute, async () => {
      const file = await reader.read(absolute);
      if (file.format === 'raster') return symbolic ? [] : colorKey(file, path);
      return symbolic ? symbolicStroke(file) : [];
    });
    const example = exampleOf(drawing);
    findings.push(...found.map((finding) => ({ ...finding, id, file: path, example })));
  }
  return findings;
}
