import { checkImageSize, headerSize, sniffFormat } from '../../shared/pixels/sniff';
import type { Bitmap } from '../../shared/wx/bitmap';
import { type Size, sizeOf } from '../../shared/wx/size';
import { asBuffer, damaged } from '../formats/bytes';
import { readSvgAsGtk } from '../formats/gtk-svg';
import { verifyPng } from '../formats/png';
import { decodeRaster } from './decode';

export interface OpenedIcon {
  /** Of a raster. */
  size?: Size | undefined;
  hasText?: boolean | undefined;
}

/** What git leaves for a symbolic link where it cannot make one. */
const LINK_AS_TEXT = /^[^\n<>\0]{1,1024}\.(svg|png|xpm)\s*$/;
const TIFF = /^(II\*\0|MM\0\*)/;

/** Opens a file of an icon theme by its content, as GTK does. It throws if GTK could not show it whole. */
export async function openAsGtk(bytes: Uint8Array): Promise<OpenedIcon> {
  const format = sniffFormat(bytes);
  const start = asBuffer(bytes).toString('latin1', 0, 2048);
  switch (format) {
    case 'svg':
      return readSvgAsGtk(bytes);
    case 'png': {
      const size = headerSize(bytes);
      if (size) checkImageSize(size);
      verifyPng(bytes);
      return { size };
    }
    case 'svgz':
    case 'webp':
    case 'zip':
      throw damaged(`it is ${format.toUpperCase()} data, which GTK does not read as an icon`);
    case undefined:
      if (TIFF.test(start)) return {};
      if (bytes.length === 0) throw damaged('the file is empty');
      if (LINK_AS_TEXT.test(start))
        throw damaged('it holds only a file’s name, so it is a link that was saved as text');
      throw damaged('it is not an image');
    default:
      return { size: sizeOf((await decodeRaster(bytes, true)).at(-1) as Bitmap) };
  }
}
