// How a loader draws one art at a size. The C++ and Python loaders take the same steps.
import type { PackArt, PackCopy, PackFile } from '../../shared/pack/format';
import { decodeIndexed } from '../../shared/pack/indexed';
import { svgAtSize } from '../../shared/pack/plain-svg';
import { decodeText, encodeText } from '../../shared/text';
import { createPicture, type Picture, withStep } from '../../shared/wx/picture';
import { containSize, longerSide, type Size, sameSize, scaleSize } from '../../shared/wx/size';
import type { Target } from '../../shared/wx/target';
import { hashOf } from '../files/hash';
import { artFileOf } from '../pictures/art-file';
import { rasterPicture, wxSvgPicture } from '../pictures/pictures';
import type { Pack } from './read-pack';

export function resampled(picture: Picture, size: Size): Picture {
  return withStep(picture, { op: 'resample', by: 'artstack' }, size);
}

/** The pictures of one ID in a pack. */
export class PackPictures {
  constructor(
    private readonly pack: Pack,
    private readonly id: string,
    private readonly target: Target,
  ) {}

  /** The previewed pixels, if the pack holds them. */
  async held({ copies }: PackArt, size: Size): Promise<Picture | undefined> {
    const copy = copies.find((one) => sameSize(one, size));
    return copy && this.raster(copy.file, copy, 'holds a picture for this size');
  }

  /** Its SVG or its raster, which is shrunk smoothly or enlarged by a whole factor, else the nearest copy. */
  async drawn(art: PackArt, size: Size): Promise<Picture> {
    const { file } = art;
    if (!file) return this.fromCopies(art, size);
    if (art.isVector) {
      const text = svgAtSize(decodeText(await this.pack.read(file)), size);
      // The loaders undo the darkening of early wxGTK.
      const target: Target = { ...this.target, platform: 'mac' };
      const choice = `${this.pack.name} holds an SVG, which wx draws`;
      return wxSvgPicture(artFileOf(this.pack.path, encodeText(text)), size, target, {
        name: `${this.id}.svg`,
        choice,
      });
    }
    const own = await this.raster(file, art);
    const factor = Math.min(
      Math.floor(size.width / art.width),
      Math.floor(size.height / art.height),
    );
    const method = 'nearest-centred';
    const scaled = factor
      ? withStep(own, { op: 'rescale', method }, scaleSize(art, factor))
      : resampled(own, containSize(art, size));
    return withStep(scaled, { op: 'pad' }, size);
  }

  async raster(file: PackFile, size: Size, what = 'holds the drawn bitmap'): Promise<Picture> {
    const { path, name } = this.pack;
    const telling = {
      name: `${this.id} at ${size.width}×${size.height}`,
      choice: `${name} ${what}`,
    };
    const bytes = await this.pack.read(file);
    if (file.kind === 'png') return rasterPicture(artFileOf(path, bytes), telling);
    return createPicture(size, {
      key: `${hashOf(bytes)}-indexed@${size.width}x${size.height}`,
      source: { ...telling, path, format: 'raster' },
      draw: async () => decodeIndexed(bytes, size),
    });
  }

  /** The smallest copy in which the art is large enough, else the largest, cut to the art and resampled. */
  private async fromCopies(art: PackArt, size: Size): Promise<Picture> {
    const sideIn = (box: Size): number => longerSide(containSize(art, box));
    const ascending = art.copies.toSorted((a, b) => sideIn(a) - sideIn(b));
    const copy = (ascending.find((one) => sideIn(one) >= sideIn(size)) ??
      ascending.at(-1)) as PackCopy;
    const whole = await this.raster(copy.file, copy, 'holds only pictures of other sizes');
    const cut = withStep(whole, { op: 'centre' }, containSize(art, copy));
    return withStep(resampled(cut, containSize(art, size)), { op: 'centre' }, size);
  }
}
