import { createHash } from 'node:crypto';

/** A short name for some content. */
export function hashOf(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 32);
}
