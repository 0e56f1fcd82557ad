import { Lru, remember } from '../../shared/lru';
import { stampOf } from '../cache/stamp';
import { targetAt } from '../files/probe';
import { type ArtFile, ArtReader } from './art-file';
import { unlessBroken } from './faults';

const MAX_BYTES = 48 * 2 ** 20;

type KnownFiles = Lru<string, { stamp: string; file: ArtFile }>;

/** A reader that takes over from an earlier one, and reads again only the files that have changed. */
export class StampedReader extends ArtReader {
  private readonly known: KnownFiles;
  private readonly asked: Lru<string, Promise<ArtFile>> = new Lru(MAX_BYTES);

  constructor(earlier?: StampedReader) {
    super();
    this.known = earlier?.known ?? new Lru(MAX_BYTES);
  }

  override read(path: string): Promise<ArtFile> {
    const reading = remember(this.asked, path, async () => {
      const file = await this.readIfChanged(path);
      this.asked.set(path, reading, file.bytes.length + 1024);
      return file;
    });
    return reading;
  }

  private async readIfChanged(path: string): Promise<ArtFile> {
    // A file in a zip has no stamp, and reading one that cannot be reached says why.
    const stamp = stampOf(await targetAt(path).catch(unlessBroken));
    if (!stamp) return super.read(path);
    const before = this.known.get(path);
    if (before?.stamp === stamp) return before.file;
    const file = await super.read(path);
    this.known.set(path, { stamp, file }, file.bytes.length + 1024);
    return file;
  }
}
