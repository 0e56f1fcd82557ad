import { runRasterJob } from '../../electron/raster/pool';
import { square } from '../../shared/wx/size';
import { svgOf } from './art';

const inputOf = (body, size, viewBox) => ({
  bytes: Buffer.from(svgOf(body, `viewBox="0 0 ${viewBox}"`)),
  sizes: [typeof size === 'number' ? square(size) : size],
});

/** `{ bitmap, fit }` for some markup, at a side or a size. */
export const fitted = async (body, size, viewBox = '24 24') =>
  (await runRasterJob('drawSvgFitted', inputOf(body, size, viewBox)))[0];

export const unfitted = async (body, size, viewBox = '24 24') =>
  (await runRasterJob('drawSvg', inputOf(body, size, viewBox)))[0];
