const MIB = 1024 * 1024;

/** What input may cost. Each is well above any real icon; docs/limits.md lists them for users. */
export const LIMITS = {
  /** One image, index.theme or theme.json, after any decompression. */
  fileBytes: 16 * MIB,
  /** Width times height of a decoded image. */
  imagePixels: 4096 * 4096,
  /** Either side of a picture that is asked for, in device pixels. */
  renderSide: 4096,
  svgDepth: 128,
  /** Characters that entity references may add to one SVG. */
  svgEntityChars: MIB,
  /** Elements in one SVG once every `<use>` is expanded. */
  svgElements: 100_000,
  /** Processor time for one image. Time spent waiting for a busy machine does not count. */
  renderCpuMs: 5000,
  zipEntries: 50_000,
  zipUnpackedBytes: 512 * MIB,
} as const;
