import { create } from 'zustand';

const useDevice = create(() => ({ ratio: devicePixelRatio }));

function followRatio(): void {
  useDevice.setState({ ratio: devicePixelRatio });
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', followRatio, {
    once: true,
  });
}
followRatio();

/** Device pixels per CSS pixel, following the window from monitor to monitor. */
export function usePixelRatio(): number {
  return useDevice((device) => device.ratio);
}

/**
 * The CSS length of a number of device pixels. Layout rounds down to a 64th of a pixel, which could
 * then snap one whole pixel short; the small surplus prevents that.
 */
export function cssPixels(devicePixels: number, ratio: number): number {
  return (devicePixels + 0.005) / ratio;
}
