import * as z from 'zod/mini';
import { FORMAT_VERSION, themeSchema } from './document';

/** theme.json as a JSON Schema, for editors and other tools. */
export function themeJsonSchema(): object {
  return {
    title: `Artstack theme.json, format version ${FORMAT_VERSION}`,
    ...z.toJSONSchema(themeSchema, { io: 'input' }),
  };
}
