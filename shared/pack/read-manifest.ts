import { ArtstackError } from '../errors';
import { EMBEDS } from '../export/options';
import type { ArtClient } from '../wx/ids';
import { APPEARANCES } from '../wx/request';
import type { Size } from '../wx/size';
import { Fields } from './fields';
import {
  artsOf,
  FILE_KINDS,
  type Manifest,
  PACK_LIMITS,
  PACK_MARK,
  PACK_VERSION,
  type PackArt,
  type PackDrawing,
  type PackFile,
  type PackIcon,
  RULES,
} from './format';

const { side: MAX_SIDE, logicalSide: MAX_LOGICAL } = PACK_LIMITS;

class ManifestReader {
  readonly sizeHints = new Map<ArtClient, number>();
  readonly manifest: Manifest = {
    name: '',
    embed: 'exact',
    scales: [],
    sizeHints: this.sizeHints,
    icons: [],
  };
  readonly arts: PackArt[] = [];
  private readonly parts: string[] = [];

  constructor(private readonly entrySizes: ReadonlyMap<string, number>) {}

  read(record: string, fields: Fields): void {
    const { manifest } = this;
    const [art, icon] = [this.arts.at(-1), manifest.icons.at(-1)];
    if (record === 'name') manifest.name = fields.text();
    else if (record === 'embed') manifest.embed = fields.oneOf(EMBEDS);
    else if (record === 'scales') {
      while (fields.hasMore && manifest.scales.length < PACK_LIMITS.drawings)
        manifest.scales.push(fields.scale());
    } else if (record === 'hint') this.sizeHints.set(fields.text(), fields.whole(1, MAX_LOGICAL));
    else if (record === 'part') this.readPart(fields);
    else if (record === 'art') this.readArt(fields);
    else if (record === 'copy' && art) {
      const size = pixelSize(fields);
      art.copies.push({ ...size, file: this.readFile(fields, false) });
    } else if (record === 'icon') manifest.icons.push(readIcon(fields));
    else if (record === 'group' && icon && icon.rule !== 'lookup')
      icon.groups.push(this.readGroup(fields));
    else if (record === 'run' && icon?.rule === 'lookup') {
      const [from, side] = [fields.whole(1, MAX_SIDE), fields.whole(0, 4096)];
      icon.runs.push({ from, side, art: fields.earlier(this.arts) });
    } else throw fields.fault('a record that may stand here');
    if (fields.hasMore) throw fields.fault('the end of the line');
  }

  private readPart(fields: Fields): void {
    const name = fields.text();
    if (!this.entrySizes.has(name)) throw fields.fault('the name of an entry in the zip');
    this.parts.push(name);
  }

  private readArt(fields: Fields): void {
    const isVector = fields.oneOf(['vector', 'raster']) === 'vector';
    const size = pixelSize(fields);
    const file = fields.hasMore ? this.readFile(fields, isVector) : undefined;
    this.arts.push({ ...size, isVector, file, copies: [] });
  }

  private readFile(fields: Fields, isSvg: boolean): PackFile {
    const kind = fields.oneOf(FILE_KINDS.filter((one) => (one === 'svg') === isSvg));
    const part = fields.earlier(this.parts);
    const room = this.entrySizes.get(part) as number;
    const offset = fields.whole(0, room);
    return { kind, part, offset, length: fields.whole(1, room - offset) };
  }

  private readGroup(fields: Fields): PackDrawing[] {
    const group: PackDrawing[] = [];
    do {
      const [size, scale] = [fields.whole(0, MAX_SIDE), fields.scale()];
      const art = fields.earlier(this.arts);
      if (size === 0 && !art.isVector) throw fields.fault('a size for each raster');
      group.push({ size, scale, art });
    } while (fields.hasMore);
    return group;
  }
}

function pixelSize(fields: Fields): Size {
  const width = fields.whole(1, MAX_SIDE);
  const most = Math.min(MAX_SIDE, Math.floor(PACK_LIMITS.pixels / width));
  return { width, height: fields.whole(1, most) };
}

function readIcon(fields: Fields): PackIcon {
  const [id, client] = [fields.text(), fields.text() || undefined];
  const [dark, rule] = [fields.oneOf(APPEARANCES) === 'dark', fields.oneOf(RULES)];
  const own = { width: fields.whole(1, MAX_LOGICAL), height: fields.whole(1, MAX_LOGICAL) };
  return { id, client, dark, rule, own, groups: [], runs: [] };
}

function isDrawable(icon: PackIcon): boolean {
  const arts = artsOf(icon);
  if (icon.rule === 'set' && (arts.length > 2 || arts.some((art) => art.isVector || !art.file)))
    return false;
  return arts.length > 0 && arts.length <= PACK_LIMITS.drawings;
}

/** Reads a manifest, given the unpacked size of each of the zip's entries. `arts` has those that no icon uses too. */
export function readManifest(
  bytes: Uint8Array,
  entrySizes: ReadonlyMap<string, number>,
): Manifest & { arts: PackArt[] } {
  const [first = '', ...lines] = new TextDecoder('latin1').decode(bytes).split(/\r?\n/);
  const head = new Fields(first, 1);
  head.oneOf([PACK_MARK]);
  const version = head.whole(1, 999_999_999);
  if (version > PACK_VERSION) {
    throw new ArtstackError(
      'too-new',
      `it is a pack of version ${version}, and this Artstack reads version ${PACK_VERSION}`,
    );
  }
  const end = lines.indexOf('end');
  if (end < 0) throw new ArtstackError('unreadable', 'its manifest is cut short');

  const reader = new ManifestReader(entrySizes);
  for (const [at, line] of lines.slice(0, end).entries()) {
    const fields = new Fields(line, at + 2);
    const record = fields.word();
    if (!record.startsWith('x-')) reader.read(record, fields);
  }
  const { manifest, arts } = reader;
  if (!manifest.icons.every(isDrawable) || arts.some(({ file, copies }) => !file && !copies[0]))
    throw new ArtstackError('unreadable', 'its manifest lists an icon that cannot be drawn');
  return { ...manifest, arts };
}
