import type { ArtClient, ArtId } from './ids';

export const APPEARANCES = ['light', 'dark'] as const;
export type Appearance = (typeof APPEARANCES)[number];

export const DEFAULT_SCALES: readonly number[] = [1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4];
export const MIN_SCALE = 0.5;
export const MAX_SCALE = 8;
/** The largest size that can be asked for, in DIPs. At the top scale it fills the render limit. */
export const MAX_LOGICAL_SIZE = 512;

/** What an app asks for, and on what display. */
export interface ArtRequest {
  id: ArtId;
  client: ArtClient;
  /** The side of a square in DIPs, or absent for `wxDefaultSize`. */
  size?: number | undefined;
  /** The monitor's scale: 1.5 for 150 %. */
  scale: number;
  appearance: Appearance;
}

/** Reads `1.5`, `1.5x` or `150%`; `undefined` for anything else or a scale out of range. */
export function parseScale(text: string): number | undefined {
  const match = /^\s*(\d+(?:\.\d+)?)\s*(%|x)?\s*$/.exec(text);
  const scale = Number(match?.[1]) / (match?.[2] === '%' ? 100 : 1);
  return scale >= MIN_SCALE && scale <= MAX_SCALE ? scale : undefined;
}

/** "150%". */
export function formatScale(scale: number): string {
  return `${Number((scale * 100).toFixed(2))}%`;
}
