import { ArtstackError, fileError } from '../../shared/errors';
import { groupBy } from '../../shared/layout/reading';
import { Lru, remember } from '../../shared/lru';
import {
  LICENSE_FOLDER,
  MANIFEST_PATH,
  type Manifest,
  PACK_LIMITS,
  type PackFile,
} from '../../shared/pack/format';
import { decodeIndexed, paletteLength } from '../../shared/pack/indexed';
import { isPlainSvg } from '../../shared/pack/plain-svg';
import { readManifest } from '../../shared/pack/read-manifest';
import type { Size } from '../../shared/wx/size';
import { asBuffer, damaged } from '../formats/bytes';
import { encodePng } from '../formats/png';
import { readZip, type ZipEntry } from '../formats/zip';
import { isPackPng } from './pack-png';

export interface Pack extends Manifest {
  /** What its reader called it. */
  path: string;
  licenses: { name: string; text: Uint8Array }[];
  /** A file as the pack holds it. */
  read(file: PackFile): Promise<Uint8Array>;
  /** A file as an ordinary SVG or PNG. `size` is its art's or its copy's. */
  extract(file: PackFile, size: Size): Promise<Uint8Array>;
}

const pastLimit = (what: string, bytes: number): ArtstackError =>
  new ArtstackError('limit', `${what} past the limit of ${bytes / 2 ** 20} MiB`);

function entriesOf(bytes: Uint8Array): Map<string, ZipEntry> {
  if (bytes.length > PACK_LIMITS.zipBytes) throw pastLimit('it is', PACK_LIMITS.zipBytes);
  const entries = readZip(bytes, {
    fileBytes: PACK_LIMITS.entryBytes,
    zipEntries: 0xffff,
    zipUnpackedBytes: PACK_LIMITS.unpackedBytes,
  });
  const named = new Map(entries.map((entry) => [entry.name, entry]));
  if (named.size < entries.length) throw damaged('two of its entries have one name');
  return named;
}

function isSound(bytes: Uint8Array, kind: PackFile['kind'], size: Size): boolean {
  if (kind === 'svg') return isPlainSvg(asBuffer(bytes).toString('latin1'));
  return kind === 'png' ? isPackPng(bytes, size) : paletteLength(bytes.length, size) > 0;
}

async function open(bytes: Uint8Array, path: string): Promise<Pack> {
  const entries = entriesOf(bytes);
  const listing = entries.get(MANIFEST_PATH);
  if (!listing) throw damaged(`it is not an Artstack pack: it has no ${MANIFEST_PATH}`);
  const sizes = new Map([...entries].map(([name, { size }]) => [name, size]));
  const { arts, ...manifest } = readManifest(await listing.read(), sizes);

  const files = arts.flatMap((art) =>
    [art, ...art.copies].flatMap(({ file, width, height }) =>
      file ? { ...file, width, height } : [],
    ),
  );
  const cost = files.reduce(
    (sum, { kind, length, width, height }) =>
      sum + length + (kind === 'png' ? width * height * 4 : 0),
    0,
  );
  if (cost > PACK_LIMITS.unpackedBytes)
    throw pastLimit('its pictures are', PACK_LIMITS.unpackedBytes);
  const filesOf = groupBy(files, ({ part }) => part);
  const licenses: Pack['licenses'] = [];
  for (const [name, entry] of entries) {
    const content = await entry.read();
    for (const { kind, offset, length, ...size } of filesOf.get(name) ?? []) {
      if (!isSound(content.subarray(offset, offset + length), kind, size))
        throw damaged(`a picture in ${name} is damaged`);
    }
    if (name.startsWith(LICENSE_FOLDER))
      licenses.push({
        name: name.slice(LICENSE_FOLDER.length).replace(/\.txt$/, ''),
        text: content,
      });
  }

  const unpacked = new Lru<string, Promise<Uint8Array>>(16 * 2 ** 20);
  const read: Pack['read'] = async ({ part, offset, length }) => {
    const entry = entries.get(part) as ZipEntry;
    return (await remember(unpacked, part, entry.read, entry.size)).slice(offset, offset + length);
  };
  const extract: Pack['extract'] = async (file, size) => {
    const content = await read(file);
    return file.kind === 'indexed' ? encodePng(decodeIndexed(content, size)) : content;
  };
  return { ...manifest, path, licenses, read, extract };
}

/** Reads a pack and checks all of it, as the loaders do. An error names `path` and the cause. */
export function readPack(bytes: Uint8Array, path: string): Promise<Pack> {
  return open(bytes, path).catch((error: unknown) => {
    throw fileError(path, error);
  });
}
