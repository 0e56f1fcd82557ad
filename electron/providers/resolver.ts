import { ArtstackError, type Problem } from '../../shared/errors';
import { compareText } from '../../shared/text';
import { ownValue } from '../../shared/theme/document';
import type { Bitmap } from '../../shared/wx/bitmap';
import type { BitmapBundle } from '../../shared/wx/bundle';
import { wxART_OTHER } from '../../shared/wx/constants';
import { type Display, displayBundle } from '../../shared/wx/display';
import { findFallback, type Surroundings } from '../../shared/wx/fallback';
import {
  ART_CLIENTS,
  ART_IDS,
  type ArtClient,
  type ArtId,
  isStandardId,
} from '../../shared/wx/ids';
import type { Picture } from '../../shared/wx/picture';
import type { ArtProvider } from '../../shared/wx/provider';
import {
  type DrawnRecipe,
  type FailedRecipe,
  type Recipe,
  writeRecipe,
} from '../../shared/wx/recipe';
import type { Appearance, ArtRequest } from '../../shared/wx/request';
import { type Size, square } from '../../shared/wx/size';
import { ArtStack } from '../../shared/wx/stack';
import type { Target } from '../../shared/wx/target';
import { isCompiledIntoGtk } from '../freedesktop/compiled-in';
import { STOCK_IDS } from '../freedesktop/stock';
import { ArtReader } from '../pictures/art-file';
import { pixelsOf } from '../pictures/pixel-cache';
import type { FittedBitmap } from '../pictures/svg-batch';
import type { Theme } from '../storage/theme';
import { isLoadedByApp } from './app-bundle';
import type { Layer } from './layer';
import { openLayers, type StackEntry } from './open-layers';
import { themeLayer } from './theme-layer';
import { drawingsFor } from './theme-provider';

export type Resolution =
  { recipe: DrawnRecipe; display: Display } | { recipe: FailedRecipe; display?: undefined };

export type ActiveEntry = StackEntry & { layer: Layer };

interface BuiltStack {
  stack: ArtStack;
  entryOf: Map<ArtProvider, ActiveEntry>;
}

const CACHE_LIMIT = 4000;

/**
 * Answers requests from one state of the layers, for one target. wx's bundle cache outlives any
 * push or pop, so a change to the layers or their files calls for a new Resolver.
 */
export class Resolver {
  readonly active: ActiveEntry[];
  private readonly stacks = new Map<Appearance, BuiltStack>();

  constructor(
    readonly entries: readonly StackEntry[],
    readonly target: Target,
    readonly theme?: Theme,
    readonly reader: ArtReader = new ArtReader(),
  ) {
    this.active = entries.filter(
      (entry): entry is ActiveEntry => entry.enabled && entry.layer !== undefined,
    );
  }

  /** A theme over its own layers. `allowed` lists the folders outside it that layers may read. */
  static async forTheme(
    theme: Theme,
    target: Target,
    allowed: readonly string[] = [],
  ): Promise<Resolver> {
    return new Resolver(await openLayers(theme, theme.document.layers, allowed), target, theme);
  }

  /** The same layers, or only some of them, under the same or another target. */
  narrowed(keep: (entry: StackEntry) => boolean, target: Target = this.target): Resolver {
    return new Resolver(this.entries.filter(keep), target, this.theme, this.reader);
  }

  /** The same layers beneath another state of the theme. */
  withTheme(theme: Theme): Resolver {
    if (theme === this.theme) return this;
    const entries = this.entries.map((entry) =>
      entry.kind === 'theme' ? { ...entry, layer: themeLayer(theme) } : entry,
    );
    return new Resolver(entries, this.target, theme, this.reader);
  }

  /** The standard IDs, then the custom ones that a layer names. An app's own come first, and may be all. */
  ids(): ArtId[] {
    const named = [...new Set(this.active.flatMap(({ layer }) => layer.ids))].sort(compareText);
    if (!this.theme?.laidOut) return [...ART_IDS, ...named.filter((id) => !isStandardId(id))];
    return [
      ...new Set([...named, ...(this.active.some(({ kind }) => kind !== 'theme') ? ART_IDS : [])]),
    ];
  }

  /** The standard clients, then those that the theme has a size hint or a drawing for. */
  clients(): ArtClient[] {
    // An app that loads its own files asks for none.
    if (
      this.theme?.laidOut &&
      this.active.length === 1 &&
      [...this.theme.drawings.values()].every(isLoadedByApp)
    )
      return [wxART_OTHER];
    const drawn = [...(this.theme?.drawings.values() ?? [])].flatMap((drawings) =>
      drawings.flatMap(({ client }) => client ?? []),
    );
    return [
      ...new Set([
        ...ART_CLIENTS,
        ...[...Object.keys(this.theme?.document.sizeHints ?? {}), ...drawn].sort(compareText),
      ]),
    ];
  }

  /** What is wrong with the layers that are switched on. */
  problems(): Problem[] {
    return this.entries
      .filter(({ enabled }) => enabled)
      .flatMap(({ name, layer, unavailable }) =>
        unavailable
          ? [{ file: name, message: `this layer is left out: ${unavailable}` }]
          : (layer?.problems ?? []),
      );
  }

  /** The size in DIPs that suits a client. */
  sizeHint(client: ArtClient): Size | undefined {
    const side = this.theme && ownValue(this.theme.document.sizeHints, client);
    return side ? square(side) : this.built('light').stack.getNativeDIPSizeHint(client);
  }

  /** What wx's own art, beneath all layers, depends on. */
  get surroundings(): Surroundings {
    return {
      target: this.target,
      hintFor: (client) => this.sizeHint(client),
      isGtkName: (name) => STOCK_IDS.includes(name) || isCompiledIntoGtk(name),
    };
  }

  /** What `wxArtProvider::GetBitmapBundle` gives. It throws if the file that answers is broken. */
  async bundle({
    id,
    client,
    size,
    appearance,
  }: Omit<ArtRequest, 'scale' | 'size'> & { size?: number | Size | undefined }): Promise<{
    bundle: BitmapBundle;
    entry: ActiveEntry;
  } | null> {
    const { stack, entryOf } = this.built(appearance);
    // A theme's size hints also hold for the art that it borrows from beneath.
    const side = size ?? (this.theme && ownValue(this.theme.document.sizeHints, client));
    const found = await stack.findBitmapBundle(
      id,
      client,
      typeof side === 'number' ? square(side) : side,
    );
    return found && { bundle: found.bundle, entry: entryOf.get(found.provider) as ActiveEntry };
  }

  /**
   * The recipe for a request, without drawing. A control such as a toolbar may impose a size, and
   * one of wx's own dialogs takes the art `asBitmap`.
   */
  async resolve(request: ArtRequest, imposed?: Size, asBitmap?: boolean): Promise<Resolution> {
    const { target } = this;
    try {
      const found = await this.bundle(request);
      // An app that loads its own files knows nothing of clients, and makes room for each icon's shape.
      const isOwnSize =
        this.theme &&
        found?.entry.kind === 'theme' &&
        isLoadedByApp(drawingsFor(this.theme, request.id));
      const logical = isOwnSize
        ? undefined
        : request.size
          ? square(request.size)
          : this.sizeHint(request.client);
      const options = { logical, imposed, asBitmap };
      const display = found && (await displayBundle(found.bundle, request.scale, target, options));
      if (!found || !display) {
        const fallback = await findFallback(request, this.surroundings, options);
        return { recipe: { status: 'missing', request, target, fallback } };
      }
      const { index, name, kind } = found.entry;
      return { recipe: writeRecipe(request, target, { index, name, kind }, display), display };
    } catch (error) {
      return { recipe: this.broken(request, error) };
    }
  }

  /** The device pixels for a request, with their recipe. A broken file gives a recipe that says so. */
  async draw(
    request: ArtRequest,
    imposed?: Size,
    asBitmap?: boolean,
  ): Promise<{ recipe: Recipe; bitmap?: Bitmap; picture?: Picture }> {
    const { recipe, display } = await this.resolve(request, imposed, asBitmap);
    try {
      if (!display) return { recipe };
      const [bitmap, { origin }] = [await pixelsOf(display.shown), display.shown];
      const fit = origin.source?.fit ? ((await origin.draw()) as FittedBitmap).fit : undefined;
      return { recipe: fit ? { ...recipe, fit } : recipe, bitmap, picture: display.shown };
    } catch (error) {
      return { recipe: this.broken(request, error) };
    }
  }

  private broken(request: ArtRequest, error: unknown): FailedRecipe {
    if (!(error instanceof ArtstackError)) throw error;
    return { status: 'broken', request, target: this.target, error: error.message };
  }

  private built(appearance: Appearance): BuiltStack {
    let built = this.stacks.get(appearance);
    if (!built) {
      built = { stack: new ArtStack(this.target, { cacheLimit: CACHE_LIMIT }), entryOf: new Map() };
      for (const entry of this.active) {
        const provider = entry.layer.createProvider({
          target: this.target,
          appearance,
          reader: this.reader,
          top: this.theme,
        });
        built.stack.pushBack(provider);
        built.entryOf.set(provider, entry);
      }
      this.stacks.set(appearance, built);
    }
    return built;
  }
}
