import { ArtstackError } from '../../shared/errors';

/** The bits that real caches use. GTK's own description of the format has them wrong. */
export const SUFFIX_FLAGS = { xpm: 1, svg: 2, png: 4 } as const;

const NONE = 0xffffffff;
const ICON_RECORD_BYTES = 12;

/** An icon-theme.cache, read in place. Damage gives an ArtstackError, when it is met. */
export class IconCache {
  private readonly bytes: Buffer;
  private readonly view: DataView;
  private readonly hashOffset: number;
  private readonly buckets: number;
  private readonly directories: string[] = [];

  constructor(bytes: Uint8Array) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (this.word(0) !== 0x10000) throw damaged('its version is not 1.0');
    this.hashOffset = this.word(4);
    this.buckets = this.count(this.hashOffset, 4);
    if (this.buckets === 0) throw damaged('its hash table is empty');
    const list = this.word(8);
    for (let index = 0; index < this.count(list, 4); index++) {
      this.directories.push(this.text(this.word(list + 4 + index * 4)));
    }
  }

  /** Calls `visit` with the suffix flags that `name` has in each directory that holds it. */
  find(name: string, visit: (directory: string, flags: number) => void): void {
    const list = this.imagesOf(name);
    if (list === undefined) return;
    for (let index = this.count(list, 8) - 1; index >= 0; index--) {
      const image = this.word(list + 4 + index * 8);
      const directory = this.directories[image >>> 16];
      if (directory !== undefined) visit(directory, image & 7);
    }
  }

  /** A text that is the same for two names only if `find` does the same for them. */
  placement(name: string): string {
    const list = this.imagesOf(name);
    if (list === undefined) return '';
    return this.bytes.toString('latin1', list, list + 4 + this.count(list, 8) * 8);
  }

  names(): string[] {
    const names: string[] = [];
    for (let bucket = 0; bucket < this.buckets; bucket++) {
      for (const icon of this.chain(bucket)) names.push(this.text(this.word(icon + 4)));
      if (names.length * ICON_RECORD_BYTES > this.bytes.length)
        throw damaged('its hash chains overlap');
    }
    return names;
  }

  /** Where a name's list of images lies. */
  private imagesOf(name: string): number | undefined {
    // One letter for each byte of its UTF-8.
    const spelt = /^[ -~]*$/.test(name) ? name : Buffer.from(name).toString('latin1');
    let hash = 0;
    for (let at = 0; at < spelt.length; at++)
      hash = (Math.imul(hash, 31) + ((spelt.charCodeAt(at) << 24) >> 24)) | 0;
    const icon = this.chain((hash >>> 0) % this.buckets).find((record) => {
      const start = this.word(record + 4);
      const end = start + spelt.length;
      return this.bytes[end] === 0 && this.bytes.toString('latin1', start, end) === spelt;
    });
    return icon && this.word(icon + 8);
  }

  private chain(bucket: number): number[] {
    const icons: number[] = [];
    for (
      let icon = this.word(this.hashOffset + 4 + bucket * 4);
      icon !== NONE;
      icon = this.word(icon)
    ) {
      if (icons.push(icon) * ICON_RECORD_BYTES > this.bytes.length)
        throw damaged('a hash chain never ends');
    }
    return icons;
  }

  private word(offset: number): number {
    if (offset + 4 > this.bytes.length) throw damaged('it is cut short');
    return this.view.getUint32(offset);
  }

  private count(offset: number, itemBytes: number): number {
    const count = this.word(offset);
    if (offset + 4 + count * itemBytes > this.bytes.length) throw damaged('it is cut short');
    return count;
  }

  private text(offset: number): string {
    const end = this.bytes.indexOf(0, offset);
    if (end < 0 || end - offset > 4096) throw damaged('a name has no end');
    return this.bytes.toString('utf8', offset, end);
  }
}

function damaged(cause: string): ArtstackError {
  return new ArtstackError('unreadable', `the icon cache is damaged: ${cause}`);
}

/** Whether gtk-update-icon-cache accepts an icon name: printable ASCII with no space. */
export function isCacheableName(name: string): boolean {
  return /^[!-~]+$/.test(name);
}
