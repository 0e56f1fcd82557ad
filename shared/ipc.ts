// Every channel, once. The preload, the handlers and the window's calls are all typed from here.
import * as z from 'zod/mini';
import { type Channel, gives, nothing } from './channels/channel';
import { CHECKS_CHANNELS } from './channels/checks';
import { DELIVER_CHANNELS } from './channels/deliver';
import { EDIT_CHANNELS } from './channels/edit';
import { EXPORT_CHANNELS } from './channels/export';
import { GALLERY_CHANNELS } from './channels/gallery';
import { LIBRARY_CHANNELS } from './channels/library';
import { LOOK_CHANNELS } from './channels/look';
import { PREVIEW_CHANNELS } from './channels/preview';
import type { ErrorCode } from './errors';
import { layoutSchema } from './layout/layout';
import { type ViewSettings, viewSchema } from './settings';
import type { CommandName } from './studio/commands';
import type { Job, LayoutPreview, Workspace } from './studio/replies';
import { indexSchema, pathSchema } from './studio/requests';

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

  addFolderLayer: gives<void>()(
    z.object({ kind: z.enum(['folder', 'icon-theme-folder']), folder: pathSchema }),
  ),
  allowLayer: gives<void>()(indexSchema),

  openTheme: gives<void>()(pathSchema),
  /** Opens a dropped path as an app or a theme if it is a folder, and says whether it was. */
  openIfFolder: gives<boolean>()(pathSchema),
  previewLayout: gives<LayoutPreview>()(
    z.object({ layout: layoutSchema, inferAgain: z.boolean() }),
  ),
  closeTheme: gives<void>()(nothing),
  revealTheme: gives<void>()(nothing),

  ...EDIT_CHANNELS,
  ...PREVIEW_CHANNELS,
  ...GALLERY_CHANNELS,
  ...LIBRARY_CHANNELS,
  ...LOOK_CHANNELS,
  ...CHECKS_CHANNELS,
  ...EXPORT_CHANNELS,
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
