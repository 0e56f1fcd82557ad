// The sizes that an image states of itself, read without drawing it or starting a raster process.
import { headerSize, sniffFormat } from '../../shared/pixels/sniff';
import { unpackSvg } from '../../shared/svg/parse';
import { decodeText } from '../../shared/text';
import type { Size } from '../../shared/wx/size';
import { asBuffer } from '../formats/bytes';

const PIXELS_PER: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
};

function svgSize(text: string): Size[] {
  const root = /<(?:\w+:)?svg\s[^>]*/.exec(text)?.[0] ?? '';
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1]?.trim() ?? '';
  const length = (name: string): number => {
    const [, number, unit = ''] = /^([\d.e+-]+)([a-z]*)$/.exec(attribute(name)) ?? [];
    return Number(number) * (PIXELS_PER[unit] ?? Number.NaN);
  };
  const [, , boxWidth = 0, boxHeight = 0] = attribute('viewBox')
    .split(/[\s,]+/)
    .map(Number);
  const [width, height] = [length('width'), length('height')];
  return [width && height ? { width, height } : { width: boxWidth, height: boxHeight }];
}

function icoSizes(file: Buffer): Size[] {
  const count = Math.min(
    file.length < 6 ? 0 : file.readUInt16LE(4),
    Math.floor((file.length - 6) / 16),
  );
  return Array.from({ length: Math.max(0, count) }, (_, index) => {
    const at = 6 + index * 16;
    return (
      headerSize(file.subarray(file.readUInt32LE(at + 12))) ?? {
        width: file[at] || 256,
        height: file[at + 1] || 256,
      }
    );
  });
}

function bmpSize(file: Buffer): Size[] {
  if (file.length < 26) return [];
  return file.readUInt32LE(14) === 12
    ? [{ width: file.readUInt16LE(18), height: file.readUInt16LE(20) }]
    : [{ width: file.readInt32LE(18), height: Math.abs(file.readInt32LE(22)) }];
}

function readSizes(bytes: Uint8Array): Size[] {
  switch (sniffFormat(bytes)) {
    case 'svg':
    case 'svgz':
      return svgSize(decodeText(unpackSvg(bytes)));
    case 'ico':
      return icoSizes(asBuffer(bytes));
    case 'bmp':
      return bmpSize(asBuffer(bytes));
    case 'xpm': {
      const [, width, height] =
        /"\s*(\d+)\s+(\d+)\s+\d+\s+\d+/.exec(decodeText(bytes.subarray(0, 8192))) ?? [];
      return [{ width: Number(width), height: Number(height) }];
    }
    default:
      return [headerSize(bytes) ?? []].flat();
  }
}

/** Each size once, smallest first. None if the file does not say. */
export function statedSizes(bytes: Uint8Array): Size[] {
  const sizes = readSizes(bytes)
    .map(({ width, height }) => ({ width: Math.round(width), height: Math.round(height) }))
    .filter(({ width, height }) => width > 0 && height > 0);
  return [...new Map(sizes.map((size) => [`${size.width}x${size.height}`, size])).values()].sort(
    (a, b) => a.height - b.height,
  );
}
