// Every channel, once. The preload, the handlers and the window's calls are all typed from here.
import * as z from 'zod/mini';
import { type Channel, gives, ids, nothing } from './channels/channel';
import { DELIVER_CHANNELS } from './channels/deliver';
import { EDIT_CHANNELS } from './channels/edit';
import type { ErrorCode, Problem } from './errors';
import { layoutSchema } from './layout/layout';
import { type ViewSettings, viewSchema } from './settings';
import type { CommandName } from './studio/commands';
import type {
  Detail,
  Job,
  LayoutPreview,
  PictureReply,
  UsesOfId,
  Workspace,
} from './studio/replies';
import {
  appearanceSchema,
  filterSchema,
  indexSchema,
  pathSchema,
  pictureRefSchema,
  requestSchema,
  targetSchema,
} from './studio/requests';
import { logicalSizeSchema, nameSchema, scaleSchema } from './theme/document';
import type { ArtId } from './wx/ids';
import type { Size } from './wx/size';

export const CHANNELS = {
  start: gives<{ view: ViewSettings; workspace: Workspace; notice?: string | undefined }>()(
    nothing,
  ),
  saveView: gives<void>()(viewSchema),
  about: gives<{ pid: number; versions: Record<string, string> }>()(nothing),
  newWindow: gives<void>()(nothing),
  cancelJob: gives<void>()(z.string()),
  copyText: gives<void>()(z.string()),
  /** A native folder picker. Null if it was dismissed. */
  pickFolder: gives<string | null>()(
    z.object({ title: z.string(), startAt: z.optional(z.string()) }),
  ),

  getPictures: gives<PictureReply[]>()(z.array(pictureRefSchema).check(z.maxLength(512))),
  getDetail: gives<Detail>()(z.object({ request: requestSchema, target: targetSchema })),
  getUses: gives<UsesOfId>()(nameSchema),
  filterIds: gives<ArtId[]>()(
    z.object({
      filter: filterSchema,
      target: targetSchema,
      clients: ids,
      scales: z.array(scaleSchema),
      size: z.optional(logicalSizeSchema),
      appearance: appearanceSchema,
    }),
  ),
  getToolbarSize: gives<Size>()(
    z.object({ ids, scale: scaleSchema, appearance: appearanceSchema, target: targetSchema }),
  ),

  listIconThemes: gives<{
    themes: { name: string; title: string; comment: string }[];
    current: string;
  }>()(nothing),
  /** One name per line: 17,000 separate strings are slow to pass between processes. */
  listIconNames: gives<string>()(pathSchema),
  addFolderLayer: gives<void>()(
    z.object({ kind: z.enum(['folder', 'icon-theme-folder']), folder: pathSchema }),
  ),
  allowLayer: gives<void>()(indexSchema),

  suggestFolder: gives<string>()(nothing),
  newTheme: gives<Problem[]>()(
    z.object({ name: nameSchema, parent: pathSchema, from: z.optional(pathSchema) }),
  ),
  openTheme: gives<void>()(pathSchema),
  /** Opens a dropped path as an app or a theme if it is a folder, and says whether it was. */
  openIfFolder: gives<boolean>()(pathSchema),
  previewLayout: gives<LayoutPreview>()(
    z.object({ layout: layoutSchema, inferAgain: z.boolean() }),
  ),
  openExample: gives<void>()(nothing),
  closeTheme: gives<void>()(nothing),
  revealTheme: gives<void>()(nothing),

  ...EDIT_CHANNELS,
  ...DELIVER_CHANNELS,
};

export interface Events {
  workspace: Workspace;
  jobs: Job[];
  command: CommandName;
}

export const EVENT_NAMES: readonly (keyof Events)[] = ['workspace', 'jobs', 'command'];

export type ChannelName = keyof typeof CHANNELS;
export type RequestOf<Name extends ChannelName> = z.output<(typeof CHANNELS)[Name]['request']>;
export type ReplyOf<Name extends ChannelName> =
  (typeof CHANNELS)[Name] extends Channel<z.ZodMiniType, infer Reply> ? Reply : never;
export type ArgumentsOf<Name extends ChannelName> =
  RequestOf<Name> extends undefined ? [] : [request: RequestOf<Name>];

/** An expected failure crosses as a value. */
export type Outcome<Value> =
  { ok: true; value: Value } | { ok: false; code: ErrorCode | 'internal'; message: string };

/** `window.artstack`. `DroppedFile` is the DOM's File, which this layer cannot name. */
export type Bridge<DroppedFile> = {
  [Name in ChannelName]: (...request: ArgumentsOf<Name>) => Promise<Outcome<ReplyOf<Name>>>;
} & {
  /** Returns the function that unsubscribes. */
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void;
  /** Empty for a file that is not on disk. */
  pathOf(file: DroppedFile): string;
};
