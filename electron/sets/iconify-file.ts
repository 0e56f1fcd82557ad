import { stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileError, type Problem } from '../../shared/errors';
import { parseJson, validate } from '../../shared/json';
import { Lru, remember } from '../../shared/lru';
import { BUNDLED_NAMES, BUNDLED_SETS } from '../../shared/sets/bundled';
import type { IconSet } from '../../shared/sets/icon-set';
import { infoSchema, licenseNotice, readIconify, type SetInfo } from '../../shared/sets/iconify';
import { decodeText, decodeUnicode } from '../../shared/text';
import { listFolder } from '../files/probe';
import { readLimited } from '../files/read';
import { bundledSet } from './bundled';

/** The largest published sets, of emoji in colour, are near 100 MB. */
export const MAX_SET_BYTES: number = 128 * 2 ** 20;

export interface IconifyFile extends IconSet {
  /** One for each icon or alias that cannot be drawn. */
  problems: Problem[];
}

/** What a set's package keeps beside its icons.json. */
async function readPackage(path: string): Promise<{ info?: SetInfo; text?: string }> {
  if (basename(path) !== 'icons.json') return {};
  const names = (await listFolder(dirname(path))).flatMap((entry) =>
    entry.isFile() ? entry.name : [],
  );
  const read = async <Value>(pattern: RegExp, parse: (text: string) => Value) => {
    const name = names.find((other) => pattern.test(other));
    if (name === undefined) return undefined;
    const file = join(dirname(path), name);
    try {
      return parse(decodeText(await readLimited(file)));
    } catch (error) {
      throw fileError(file, error);
    }
  };
  return {
    info: await read(/^info\.json$/, (text) => validate(infoSchema, parseJson(text), text)),
    text: await read(/^licen[cs]e(\.(txt|md))?$/i, String),
  };
}

/** `label` is its path if it has one, and `isOnDisk` says so. */
export async function iconifyFileOf(
  label: string,
  bytes: Uint8Array,
  isOnDisk: boolean,
): Promise<IconifyFile> {
  let set: ReturnType<typeof readIconify>;
  try {
    set = readIconify(decodeUnicode(bytes));
  } catch (error) {
    throw fileError(label, error);
  }
  const beside = isOnDisk ? await readPackage(label) : {};
  const info = set.info ?? beside.info;
  const title = (info?.name || set.prefix || basename(label, '.json')).slice(0, 200);
  // Another release of a bundled set has the licence whose whole text is at hand.
  const twin = BUNDLED_NAMES.find(
    (name) =>
      BUNDLED_SETS[name].title === title && BUNDLED_SETS[name].license === info?.license?.spdx,
  );
  return {
    title,
    isBundled: false,
    license: info?.license?.spdx ?? info?.license?.title,
    licenseText: async () =>
      beside.text ?? (twin ? bundledSet(twin).licenseText() : licenseNotice(title, info)),
    entries: async () => set.entries,
    async drawings(name) {
      const svg = set.svgOf(name);
      return svg === undefined ? [] : [{ svg }];
    },
    problems: set.faults.map(({ name, message }) => ({
      file: `${label}#${name}`,
      message: `${label}#${name}: ${message}`,
    })),
  };
}

const opened: Lru<string, Promise<IconifyFile>> = new Lru(MAX_SET_BYTES);

/** It is read again once it has changed. */
export async function openIconifyFile(path: string): Promise<IconifyFile> {
  const { size, mtimeMs } = await stat(path).catch((error: unknown) => {
    throw fileError(path, error);
  });
  return remember(
    opened,
    `${size} ${mtimeMs} ${path}`,
    async () => iconifyFileOf(path, await readLimited(path, MAX_SET_BYTES), true),
    size,
  );
}
