import * as z from 'zod/mini';
import { nameSchema } from '../theme/document';

export interface Channel<Request extends z.ZodMiniType, Reply> {
  request: Request;
  /** Never set: it only carries the type. */
  reply?: Reply;
}

export function gives<Reply>(): <Request extends z.ZodMiniType>(
  request: Request,
) => Channel<Request, Reply> {
  return (request) => ({ request });
}

export const nothing = z.undefined();
export const ids = z.array(nameSchema);
export const bytes = z.instanceof(Uint8Array<ArrayBufferLike>);
