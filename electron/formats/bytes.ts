import { ArtstackError } from '../../shared/errors';

/** The same memory as a Buffer, for its readers. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function damaged(cause: string): ArtstackError {
  return new ArtstackError('unreadable', cause);
}

/** Exactly `length` bytes at `start`, or an error that says which part is cut short. */
export function take(bytes: Uint8Array, start: number, length: number, part: string): Buffer {
  if (start < 0 || length < 0 || start + length > bytes.length)
    throw damaged(`${part} is cut short`);
  return asBuffer(bytes).subarray(start, start + length);
}
