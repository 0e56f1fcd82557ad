import { realpath } from 'node:fs/promises';
import { isAbsolute, relative, sep } from 'node:path';
import { ArtstackError } from '../../shared/errors';
import type { Events } from '../../shared/ipc';
import type { Workspace } from '../../shared/studio/replies';
import type { LayerSpec } from '../../shared/theme/document';
import { changeLayers } from '../../shared/theme/document-edits';
import { layerOperationSchema, type Operation } from '../../shared/theme/operations';
import type { Target } from '../../shared/wx/target';
import { DEFAULT_TARGET } from '../../shared/wx/target';
import { planEdit } from '../editing/plan-edit';
import { FolderWatcher } from '../files/watch';
import { currentIconTheme } from '../freedesktop/current-theme';
import { ArtReader } from '../pictures/art-file';
import { forgetIconThemes, openIconTheme } from '../providers/icon-theme-layer';
import { openLayers, type StackEntry } from '../providers/open-layers';
import { Resolver } from '../providers/resolver';
import type { Theme } from '../storage/theme';
import { describeApp } from './app-view';
import { Jobs } from './jobs';
import { LiveCheck } from './live-check';
import { LiveTheme } from './live-theme';
import type { SettingsStore } from './settings-store';
import { surveyLayers } from './survey';

export type Emit = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

const MAX_RECENT = 8;

/** What one window shows: a theme over its layers, or, with no theme open, a remembered stack. */
export class Session {
  readonly jobs: Jobs;
  readonly checks: LiveCheck = new LiveCheck();
  live: LiveTheme | undefined;
  workspace!: Workspace;
  reader = new ArtReader();
  private entries: StackEntry[] = [];
  private resolvers = new Map<string, Resolver>();
  private folderWatchers: FolderWatcher[] = [];
  private rebuilding: Promise<void> = Promise.resolve();
  private edits = 0;

  constructor(
    readonly settings: SettingsStore,
    readonly emit: Emit,
  ) {
    this.jobs = new Jobs((jobs) => emit('jobs', jobs));
  }

  get editable(): LiveTheme {
    if (!this.live) throw new ArtstackError('usage', 'Create or open a theme first.');
    return this.live;
  }

  get theme(): Theme {
    return this.editable.theme;
  }

  resolver(target: Target = DEFAULT_TARGET): Resolver {
    const key = `${target.platform} ${target.wx}`;
    const resolver =
      this.resolvers.get(key) ?? new Resolver(this.entries, target, this.live?.theme, this.reader);
    this.resolvers.set(key, resolver);
    return resolver;
  }

  /** Opens a theme, or with no path closes the one that is open. */
  async open(path: string | undefined): Promise<void> {
    if (this.live?.view.unsaved)
      throw new ArtstackError('usage', 'Save or discard the unsaved edits first.');
    const next =
      path === undefined
        ? undefined
        : await this.jobs.run('open', 'Opening', (work) =>
            LiveTheme.open(path, () => this.rebuild(), work),
          );
    this.jobs.cancelAll();
    this.live?.close();
    this.live = next;
    const others = this.settings.value.recentThemes.filter(({ folder }) => folder !== next?.folder);
    const opened = next ? [{ folder: next.folder, name: next.theme.document.name }] : [];
    this.settings.update({
      openTheme: next?.folder ?? null,
      recentThemes: [...opened, ...others].slice(0, MAX_RECENT),
    });
    await this.rebuild();
  }

  async edit(operation: Operation): Promise<void> {
    const layerChange = this.live ? undefined : layerOperationSchema.safeParse(operation).data;
    if (!layerChange) {
      return this.editable.save((theme) =>
        this.jobs.run(`edit ${this.edits++}`, 'Editing', (work) =>
          planEdit(theme, this.resolver(), operation, work),
        ),
      );
    }
    this.settings.update({ layers: changeLayers(await this.layerSpecs(), layerChange) });
    return this.rebuild();
  }

  /** Picking a folder is the user's consent to read it. A theme stores only the way there. */
  async addFolderLayer(kind: 'folder' | 'icon-theme-folder', folder: string): Promise<void> {
    if (kind === 'icon-theme-folder') await openIconTheme(folder);
    const route = this.live && (relative(this.live.folder, folder) || '.');
    if (route && isAbsolute(route))
      throw new ArtstackError(
        'usage',
        `${folder} is on another drive, and a theme holds no absolute paths. Import it instead.`,
      );
    if (this.live) this.allow(await realpath(folder));
    await this.edit({
      type: 'add-layer',
      layer: { kind, path: route?.replaceAll(sep, '/') ?? folder, enabled: true },
    });
  }

  async allowLayer(index: number): Promise<void> {
    const folder = this.entries[index]?.needsAllowing;
    if (folder) this.allow(folder);
    await this.rebuild();
  }

  /** Icon themes are too large to watch, so they are read again when the user comes back to the window. */
  async rereadIconThemes(): Promise<void> {
    forgetIconThemes();
    if (this.entries.some(({ kind, enabled }) => enabled && kind.startsWith('icon-theme')))
      await this.rebuild();
  }

  allowedFor(folder: string): string[] {
    return this.settings.value.allowedFolders[folder] ?? [];
  }

  /** Builds a new stack from the disk's present state, and tells the window. */
  rebuild(): Promise<void> {
    this.rebuilding = this.rebuilding
      .catch(() => undefined)
      .then(async () => {
        const { live, settings } = this;
        this.entries = await openLayers(
          live?.theme,
          await this.layerSpecs(),
          live ? this.allowedFor(live.folder) : [],
        );
        [this.resolvers, this.reader] = [new Map(), new ArtReader()];
        for (const watcher of this.folderWatchers) watcher.close();
        this.folderWatchers = this.entries.flatMap(({ layer, kind, folder }) =>
          layer && folder && kind === 'folder'
            ? [new FolderWatcher(folder, () => void this.rebuild())]
            : [],
        );
        this.workspace = {
          revision: (this.workspace?.revision ?? 0) + 1,
          theme: live?.view ?? null,
          app: live && describeApp(live.theme),
          ...(await surveyLayers(this.resolver(), settings.value.view.customIds)),
          recentThemes: settings.value.recentThemes,
        };
        this.emit('workspace', this.workspace);
        this.checks.restart(
          this.workspace.revision,
          live && { theme: live.theme, entries: this.entries, unreadable: live.view.unreadable },
        );
      });
    return this.rebuilding;
  }

  close(): void {
    this.checks.close();
    this.jobs.cancelAll();
    this.live?.close();
    for (const watcher of this.folderWatchers) watcher.close();
  }

  private allow(folder: string): void {
    const own = this.editable.folder;
    this.settings.update({
      allowedFolders: {
        ...this.settings.value.allowedFolders,
        [own]: [...new Set([...this.allowedFor(own), folder])],
      },
    });
  }

  private async layerSpecs(): Promise<LayerSpec[]> {
    const chosen = this.live?.theme.document.layers ?? this.settings.value.layers;
    if (chosen) return chosen;
    const desktop = await currentIconTheme()
      .then(openIconTheme)
      .catch(() => undefined);
    return [
      ...(desktop ? [{ kind: 'icon-theme', name: desktop.own.name, enabled: true } as const] : []),
      { kind: 'builtin', enabled: true },
    ];
  }
}
