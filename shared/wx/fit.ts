import { type Operation, type Picture, withStep } from './picture';
import type { Size } from './size';
import { portRulesOf, type Target, VERSION_RULES } from './target';

function withWxStep(picture: Picture, operation: Operation, size: Size, target: Target): Picture {
  const { storesPremultiplied } = portRulesOf(target);
  return withStep(
    picture,
    storesPremultiplied ? { ...operation, premultiplied: true } : operation,
    size,
  );
}

/** Rescales a picture as wxBitmap::Rescale would. */
export function rescalePicture(picture: Picture, size: Size, target: Target): Picture {
  return withWxStep(
    picture,
    { op: 'rescale', method: VERSION_RULES[target.wx].rescale },
    size,
    target,
  );
}

/** Brings a provider's answer to the requested size: wx rescales it, or pads it rather than blur it. */
export function fitPicture(picture: Picture, size: Size | undefined, target: Target): Picture {
  if (!size) return picture;
  const { width, height } = picture;
  const overhangs = width > size.width || height > size.height;
  if (overhangs || (size.width % width === 0 && size.height % height === 0)) {
    return rescalePicture(picture, size, target);
  }
  // Most of wx's own fallback art is 16×15.
  const isClassic = width === 16 && height === 15;
  if (isClassic && size.height !== 16 && size.width % 16 === 0 && size.height % 16 === 0) {
    const squared = withWxStep(picture, { op: 'add-row' }, { width: 16, height: 16 }, target);
    return rescalePicture(squared, size, target);
  }
  return withWxStep(picture, { op: 'pad' }, size, target);
}
