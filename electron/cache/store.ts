import { mkdir, rename, rm, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Lru, remember } from '../../shared/lru';
import {
  checksumOf,
  type Entry,
  findInIndex,
  type Place,
  readIndex,
  readRange,
  writeSegment,
} from './segment';
import { doWithout, listSegments, tidy } from './upkeep';

const MAX_BYTES = 2 ** 30;
/** A file for each entry would cost more than drawing a small picture, so many share a segment. */
const SEGMENT = { bytes: 4 * 2 ** 20, entries: 20_000, waitMs: 1000 };
const MAX_ENTRY_BYTES = 8 * 2 ** 20;
/** On a disk that cannot keep up, what would have to wait beyond this is not kept. */
const MAX_UNWRITTEN_BYTES = 64 * 2 ** 20;
/** Entries that were made together are asked for together, so they are read a block at a time. */
const BLOCK_BYTES = 128 * 2 ** 10;
const LOOK_AGAIN_MS = 2000;
const TOUCH_AGAIN_MS = 60_000;
const TIDY_EVERY = 8;

interface Segment {
  index: Buffer;
  touchedMs: number;
}

/**
 * Bytes by key, in a folder that other processes use too. Nothing that is wrong with the folder or
 * its files is an error: an entry is then missing, or not kept.
 */
export class Store {
  private readonly segments = new Map<string, Segment>();
  private readonly blocks: Lru<string, Promise<Buffer>> = new Lru(8 * 2 ** 20);
  private readonly unwritten = new Map<string, Buffer>();
  private unwrittenBytes = 0;
  private gathered: Entry[] = [];
  private gatheredBytes = 0;
  private timer: NodeJS.Timeout | undefined;
  private writing: Promise<unknown> = Promise.resolve();
  private untidied = 0;
  private listing: Promise<void> | undefined;
  private listedMs = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly folder: string,
    private readonly version: string,
    private readonly maxBytes: number = MAX_BYTES,
  ) {}

  async isEmpty(): Promise<boolean> {
    await this.list();
    return this.segments.size === 0;
  }

  /** Do not change the bytes that it gives. */
  async get(key: Buffer): Promise<Buffer | undefined> {
    const found = this.unwritten.get(key.toString('latin1')) ?? (await this.find(key));
    if (found || performance.now() < this.listedMs + LOOK_AGAIN_MS) return found;
    // Another process may have made it since.
    await this.list();
    return this.find(key);
  }

  put(key: Buffer, bytes: Buffer): void {
    const name = key.toString('latin1');
    const isTooMuch = bytes.length > MAX_ENTRY_BYTES || this.unwrittenBytes > MAX_UNWRITTEN_BYTES;
    if (isTooMuch || this.unwritten.has(name)) return;
    this.unwritten.set(name, bytes);
    this.unwrittenBytes += bytes.length;
    this.gathered.push({ key, bytes });
    this.gatheredBytes += bytes.length;
    if (this.gatheredBytes >= SEGMENT.bytes || this.gathered.length >= SEGMENT.entries)
      this.write();
    else this.timer ??= setTimeout(() => this.write(), SEGMENT.waitMs).unref();
  }

  /** Resolves once all that was put is on disk, or has been given up, and the folder is in bounds. */
  async flush(): Promise<void> {
    this.write();
    this.writing = this.writing.then(() => (this.untidied > 0 ? this.tidy() : undefined));
    await this.writing;
  }

  private async find(key: Buffer): Promise<Buffer | undefined> {
    for (const [name, segment] of this.segments) {
      const place = findInIndex(segment.index, key);
      const bytes = place && place.length <= MAX_ENTRY_BYTES && (await this.read(name, place));
      if (!bytes || checksumOf({ key, bytes }) !== place.checksum) continue;
      if (performance.now() > segment.touchedMs + TOUCH_AGAIN_MS) this.touch(name, segment);
      return bytes;
    }
    return undefined;
  }

  private async read(name: string, { offset, length }: Place): Promise<Buffer | undefined> {
    const path = join(this.folder, name);
    const start = offset - (offset % BLOCK_BYTES);
    try {
      if (offset + length > start + BLOCK_BYTES) return await readRange(path, offset, length);
      const readBlock = (): Promise<Buffer> => readRange(path, start, BLOCK_BYTES);
      const block = await remember(this.blocks, `${name} ${start}`, readBlock, BLOCK_BYTES);
      return block.subarray(offset - start, offset - start + length);
    } catch (error) {
      // It has most likely been deleted, or joined with others into one that is not known here yet.
      if (this.segments.delete(name)) this.listedMs = Number.NEGATIVE_INFINITY;
      return doWithout(error);
    }
  }

  /** A segment's time is when it was last of use. */
  private touch(name: string, segment: Segment): void {
    const now = new Date();
    segment.touchedMs = performance.now();
    const touching = utimes(join(this.folder, name), now, now).catch(doWithout);
    this.writing = Promise.all([this.writing, touching]);
  }

  private list(): Promise<void> {
    const learn = async (): Promise<void> => {
      const gone = new Set(this.segments.keys());
      const added = (await listSegments(this.folder)).filter(
        ({ name, version, isPartial }) =>
          version === this.version && !isPartial && !gone.delete(name),
      );
      for (const name of gone) this.segments.delete(name);
      const lane = async (): Promise<void> => {
        for (let file = added.pop(); file; file = added.pop()) {
          const index = await readIndex(join(this.folder, file.name), file.count).catch(doWithout);
          if (index) this.segments.set(file.name, { index, touchedMs: Number.NEGATIVE_INFINITY });
        }
      };
      await Promise.all(Array.from({ length: 8 }, lane));
      [this.listing, this.listedMs] = [undefined, performance.now()];
    };
    this.listing ??= learn();
    return this.listing;
  }

  private write(): void {
    const [entries, bytes] = [this.gathered, this.gatheredBytes];
    clearTimeout(this.timer);
    [this.gathered, this.gatheredBytes, this.timer] = [[], 0, undefined];
    if (entries.length === 0) return;
    this.writing = this.writing.then(async () => {
      await this.save(entries);
      for (const { key } of entries) this.unwritten.delete(key.toString('latin1'));
      this.unwrittenBytes -= bytes;
      if (++this.untidied >= TIDY_EVERY) await this.tidy();
    });
  }

  private async save(entries: Entry[]): Promise<boolean> {
    const { name, index, content } = writeSegment(this.version, entries);
    const path = join(this.folder, name);
    try {
      await mkdir(this.folder, { recursive: true, mode: 0o700 });
      await writeFile(`${path}.partial`, content, { flag: 'wx' });
      await rename(`${path}.partial`, path);
      this.segments.set(name, { index, touchedMs: performance.now() });
      return true;
    } catch (error) {
      doWithout(error);
      await rm(`${path}.partial`, { force: true }).catch(doWithout);
      return false;
    }
  }

  private tidy(): Promise<void> {
    const { folder, version, maxBytes } = this;
    this.untidied = 0;
    return tidy(folder, { version, maxBytes }, (entries) => this.save(entries));
  }
}
