import { ArtstackError } from '../errors';
import { LIMITS } from '../limits';
import { decodeText } from '../text';
import type { Size } from '../wx/size';

export type ImageFormat =
  'png' | 'jpeg' | 'gif' | 'webp' | 'bmp' | 'ico' | 'icns' | 'xpm' | 'svg' | 'svgz' | 'zip';

const SIGNATURES: [ImageFormat, RegExp][] = [
  ['png', /^89504e470d0a1a0a/],
  ['jpeg', /^ffd8ff/],
  ['gif', /^47494638/],
  ['webp', /^52494646.{8}57454250/],
  ['bmp', /^424d/],
  ['ico', /^00000[12]00/],
  ['icns', /^69636e73/],
  ['svgz', /^1f8b/],
  ['zip', /^504b0[35]0[46]/],
];

/** What a file holds, judged by its content: extensions are often wrong. */
export function sniffFormat(bytes: Uint8Array): ImageFormat | undefined {
  const head = Array.from(bytes.subarray(0, 12), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );
  const binary = SIGNATURES.find(([, signature]) => signature.test(head));
  if (binary) return binary[0];
  const text = decodeText(bytes.subarray(0, 2048));
  if (/^(ï»¿)?\s*</.test(text)) return 'svg';
  return /\/\*\s*XPM\s*\*\/|char\s*\*/.test(text) ? 'xpm' : undefined;
}

/** The size stated in a PNG, JPEG, GIF or WebP header. */
export function headerSize(bytes: Uint8Array): Size | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    switch (sniffFormat(bytes)) {
      case 'png':
        return { width: view.getUint32(16), height: view.getUint32(20) };
      case 'gif':
        return { width: view.getUint16(6, true), height: view.getUint16(8, true) };
      case 'jpeg':
        return jpegSize(view);
      case 'webp':
        return webpSize(view);
      default:
        return undefined;
    }
  } catch (error) {
    // DataView refuses to read past the end of a header that is cut short.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function jpegSize(view: DataView): Size {
  for (let at = 2; ; ) {
    const marker = view.getUint8(at + 1);
    const isFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (isFrame) return { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
}

function webpSize(view: DataView): Size {
  const variant = String.fromCharCode(view.getUint8(15));
  if (variant === 'X')
    return {
      width: (view.getUint32(23, true) >>> 8) + 1,
      height: (view.getUint32(26, true) >>> 8) + 1,
    };
  if (variant !== 'L')
    return { width: view.getUint16(26, true) & 0x3fff, height: view.getUint16(28, true) & 0x3fff };
  const bits = view.getUint32(21, true);
  return { width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1 };
}

/** Refuses a size that is empty or past the pixel limit, before anything is allocated for it. */
export function checkImageSize({ width, height }: Size): void {
  if (!(width > 0 && height > 0)) {
    throw new ArtstackError('unreadable', `its size must be positive, found ${width}×${height}`);
  }
  if (width * height > LIMITS.imagePixels) {
    const side = Math.sqrt(LIMITS.imagePixels);
    throw new ArtstackError(
      'limit',
      `at ${width}×${height} it is past the limit of ${side}×${side} pixels`,
    );
  }
}
