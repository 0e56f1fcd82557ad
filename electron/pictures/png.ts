import { type Picture, pictureKey } from '../../shared/wx/picture';
import { cached } from '../cache/cache';
import { encodePng } from '../formats/png';
import { pixelsOf } from './pixel-cache';

/** A picture as a PNG file. One that the cache has is neither drawn nor packed again. */
export function pngOf(picture: Picture): Promise<Uint8Array> {
  const key = pictureKey(picture);
  const encode = async (): Promise<Uint8Array> => encodePng(await pixelsOf(picture));
  return key ? cached(['png', key], encode) : encode();
}
