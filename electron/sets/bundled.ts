// Reads what scripts/icon-sets.mjs wrote, one small part at a time and only when it is asked for.
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import type { IconifyIcon } from '@iconify/utils';
import { fileError } from '../../shared/errors';
import { Lru, remember } from '../../shared/lru';
import { BUNDLED_SETS, type BundledName } from '../../shared/sets/bundled';
import {
  type IconSet,
  type SetDrawing,
  type SetEntry,
  svgOfIcon,
} from '../../shared/sets/icon-set';
import { ownValue } from '../../shared/theme/document';
import { unlessAbsent } from '../files/probe';
import { shippedPath } from '../paths';

/** An alias has the name that it stands for. */
type Shard = Record<string, (IconifyIcon & { size?: number })[] | string>;

interface Index {
  styles: [suffix: string, label: string][];
  rows: [label: string, aliases: string[], keywords: string, styles: number[]][];
}

const shards: Lru<string, Promise<Shard>> = new Lru(32 * 2 ** 20);
const indices: Lru<BundledName, Promise<SetEntry[]>> = new Lru(8);

function readPart(set: BundledName, file: string): Promise<string> {
  const path = shippedPath('dist', 'sets', set, file);
  return readFile(path, 'utf8').catch((error: unknown) => {
    throw fileError(path, error);
  });
}

function shardOf(set: BundledName, initial: string): Promise<Shard> {
  const path = shippedPath('dist', 'sets', set, `${initial}.json.gz`);
  const reading = remember(shards, path, async (): Promise<Shard> => {
    const packed = await unlessAbsent(path, readFile(path));
    if (!packed) {
      // No name starts with this character, unless the whole set has gone.
      await readPart(set, 'LICENSE.txt');
      return {};
    }
    const text = (await promisify(gunzip)(packed)).toString();
    shards.set(path, reading, text.length);
    return JSON.parse(text) as Shard;
  });
  return reading;
}

async function drawingsOf(set: BundledName, name: string): Promise<SetDrawing[]> {
  const initial = /^[a-z\d]/.exec(name)?.[0];
  const found = (initial && ownValue(await shardOf(set, initial), name)) || [];
  return typeof found === 'string'
    ? drawingsOf(set, found)
    : found.map(({ size, ...icon }) => ({ size, svg: svgOfIcon(icon) }));
}

async function readIndex(set: BundledName): Promise<SetEntry[]> {
  const index = JSON.parse(await readPart(set, 'index.json')) as Index;
  return index.rows.map(([label, aliases, keywords, styles]) => ({
    label,
    aliases,
    keywords,
    styles: styles.map((at) => {
      const [suffix, style] = index.styles[at] as [string, string];
      return { name: label + suffix, label: style };
    }),
  }));
}

export function bundledSet(set: BundledName): IconSet {
  const { title, license } = BUNDLED_SETS[set];
  return {
    title,
    isBundled: true,
    license,
    licenseText: () => readPart(set, 'LICENSE.txt'),
    entries: () => remember(indices, set, () => readIndex(set)),
    drawings: (name) => drawingsOf(set, name),
  };
}
