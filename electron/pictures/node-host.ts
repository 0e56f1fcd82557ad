import { join } from 'node:path';
import { ArtstackError } from '../../shared/errors';
import { readAsWx } from '../../shared/svg/wx-scene';
import type { ArtHost } from '../../shared/wx/host';
import { nanoSvgOf } from '../../shared/wx/target';
import { readLimited } from '../files/read';
import { artFileOf } from './art-file';
import { rasterPicture, wxSvgPicture } from './pictures';

/** Gives `BitmapBundle.fromFiles` and `fromSVG` the disk and the raster process. */
export const nodeArtHost: ArtHost = {
  async loadImage(folder, name) {
    try {
      const path = join(folder, name);
      const picture = await rasterPicture(artFileOf(path, await readLimited(path)), {
        name,
        choice: `Loaded from ${folder}`,
      });
      // wx decodes at once, so a damaged file makes an invalid bundle.
      await picture.origin.draw();
      return picture;
    } catch (error) {
      // As in wx, a file that cannot be loaded is no image. A failure of the machine is not the file's.
      if (!(error instanceof ArtstackError) || error.code === 'cancelled') throw error;
      return null;
    }
  },

  openSvg(data, target) {
    const reading = readAsWx(data, nanoSvgOf(target));
    const file = artFileOf('SVG data', data);
    return (
      reading && {
        // wx cuts off the fraction, of a number that NanoSVG holds in single precision.
        ownSize: {
          width: Math.trunc(Math.fround(reading.scene.size.width)),
          height: Math.trunc(Math.fround(reading.scene.size.height)),
        },
        pictureAt: (size) =>
          wxSvgPicture(file, size, target, { name: file.path, choice: 'The bundle has one SVG' }),
      }
    );
  },
};
