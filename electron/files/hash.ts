import { hash } from 'node:crypto';

/** A short name for some content. */
export function hashOf(content: Uint8Array | string): string {
  return hash('sha256', content).slice(0, 32);
}
