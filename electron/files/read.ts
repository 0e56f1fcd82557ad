import { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import { ArtstackError, fileError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { outlast } from './windows';

/** Reads a regular file of bounded size. Any failure is an ArtstackError that names the file. */
export async function readLimited(
  path: string,
  maxBytes: number = LIMITS.fileBytes,
): Promise<Uint8Array> {
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for ever.
    const handle = await outlast(['EBUSY'], () =>
      open(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0)),
    );
    try {
      const stats = await handle.stat();
      if (!stats.isFile()) {
        throw new ArtstackError(
          'unreadable',
          stats.isDirectory() ? 'it is a folder' : 'it is not a regular file',
        );
      }
      if (stats.size > maxBytes) {
        throw new ArtstackError(
          'limit',
          `it is larger than the limit of ${maxBytes / 2 ** 20} MiB`,
        );
      }
      const bytes = new Uint8Array(stats.size);
      let filled = 0;
      while (filled < bytes.length) {
        const { bytesRead } = await handle.read(bytes, filled, bytes.length - filled, filled);
        if (bytesRead === 0) return bytes.slice(0, filled);
        filled += bytesRead;
      }
      return bytes;
    } finally {
      await handle.close();
    }
  } catch (error) {
    throw fileError(path, error);
  }
}
