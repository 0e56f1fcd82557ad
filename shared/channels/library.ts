import * as z from 'zod/mini';
import type { Problem } from '../errors';
import type { LibraryIcon, LibraryResults, OpenedSet, SetIconDetail } from '../sets/library';
import type { ImportPreview } from '../studio/replies';
import { indexSchema, pathSchema } from '../studio/requests';
import { nameSchema } from '../theme/document';
import { slotSchema } from '../theme/operations';
import { bytes, gives, nothing } from './channel';

/** Art from elsewhere: sets, installed themes, new themes and imports. */
export const LIBRARY_CHANNELS = {
  listIconThemes: gives<{
    themes: { name: string; title: string; comment: string }[];
    current: string;
  }>()(nothing),
  searchLibrary: gives<LibraryResults>()(
    z.object({ search: z.string().check(z.maxLength(1000)), sources: z.array(pathSchema) }),
  ),
  describeSetIcon: gives<SetIconDetail | null>()(z.object({ set: pathSchema, label: nameSchema })),
  suggestIcons: gives<LibraryIcon[]>()(nameSchema),
  /** Asks for an Iconify JSON file, and reads it. Null if the picker was dismissed. */
  openSetFile: gives<OpenedSet | null>()(nothing),

  suggestFolder: gives<string>()(nothing),
  newTheme: gives<Problem[]>()(
    z.object({ name: nameSchema, parent: pathSchema, from: z.optional(pathSchema) }),
  ),
  openExample: gives<void>()(nothing),

  pickImport: gives<string[]>()(z.enum(['files', 'folder'])),
  readImport: gives<ImportPreview>()(
    z.object({
      inputs: z.array(z.union([pathSchema, z.object({ name: nameSchema, bytes })])),
      id: z.optional(nameSchema),
    }),
  ),
  commitImport: gives<Problem[]>()(
    z.object({
      batch: indexSchema,
      rows: z.array(z.object({ index: indexSchema, slot: slotSchema })),
      clearIds: z.boolean(),
      replacing: z.optional(pathSchema),
    }),
  ),
};
