import type { Embed, ExportFormatName } from './options';

/** "940 kB", "1.2 MB", in powers of ten. */
export function formatBytes(bytes: number): string {
  const kilobytes = Math.max(1, Math.round(bytes / 1000));
  return kilobytes < 1000 ? `${kilobytes} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** What a pack's zip weighs in an app: C++ holds an exact one in base 85, and Python any in base64. */
export function shippedBytes(zipBytes: number, format: ExportFormatName, embed: Embed): number {
  if (format === 'wx-python') return (zipBytes * 4) / 3;
  return format === 'wx-cpp' && embed === 'exact' ? (zipBytes * 5) / 4 : zipBytes;
}
