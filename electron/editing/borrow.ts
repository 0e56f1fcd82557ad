// Edits that copy art in from elsewhere, with its licence.

import { ArtstackError, describeError, errorCode, type Problem } from '../../shared/errors';
import { countOf } from '../../shared/text';
import type { ColorRule, Palette } from '../../shared/theme/document';
import { escapeName } from '../../shared/theme/file-names';
import { DARK_DEFAULTS, shadesOf } from '../../shared/theme/palette';
import { mapWork, type Work } from '../../shared/work';
import { wxART_OTHER } from '../../shared/wx/constants';
import { ART_IDS, type ArtId, idLabel } from '../../shared/wx/ids';
import { readLimited } from '../files/read';
import { type IconTheme, isSymbolicName, type ThemedIcon } from '../freedesktop/icon-theme';
import { checkIconLink } from '../freedesktop/links';
import { themeIconName } from '../freedesktop/stock';
import { artFileOf } from '../pictures/art-file';
import { iconThemeCredits, openIconTheme } from '../providers/icon-theme-layer';
import type { Credit } from '../providers/layer';
import type { Resolver } from '../providers/resolver';
import type { Edit } from '../storage/edit';
import type { Theme } from '../storage/theme';
import { DrawingChanges } from './changes';
import { cleanArt } from './clean-art';

/** One file to copy, with the pixel size that its theme files it under. */
interface Loan {
  path: string;
  size: number | undefined;
  /** The display scale of its folder. `size` includes it. */
  scale?: number | undefined;
  symbolic: boolean;
  check?: () => Promise<void>;
}

/** Gathers borrowed drawings and credits into one edit. */
class Borrowing {
  readonly problems: Problem[] = [];
  readonly taken = new Set<ArtId>();
  private readonly changes: DrawingChanges;
  private readonly credits = new Map<string, Credit>();
  private readonly colorRules = new Map<string, ColorRule>();
  private followsRoles = false;

  constructor(private readonly theme: Theme) {
    this.changes = new DrawingChanges(theme);
  }

  /** Replaces an ID's drawings. Of two loans for one size, or with equal content, the first is kept. */
  async take(id: ArtId, loans: readonly Loan[]): Promise<void> {
    const seen = new Set<string>();
    for (const { path, size, scale = 1, symbolic, check } of loans) {
      try {
        await check?.();
        const file = artFileOf(path, await readLimited(path));
        for (const { format, bytes, side } of seen.has(file.hash) ? [] : await cleanArt(file)) {
          const pixels = format === 'png' ? side : size;
          const isScaled =
            this.theme.document.formatVersion > 1 && scale > 1 && pixels && pixels % scale === 0;
          const variant = {
            id,
            ...(isScaled ? { size: pixels / scale, scale } : { size: pixels }),
            dark: false,
            format,
            symbolic,
          };
          const place = `${variant.size}@${isScaled ? scale : 1}`;
          if (seen.has(place)) continue;
          seen.add(place).add(file.hash);
          this.changes.put(variant, bytes);
          this.taken.add(id);
          this.followsRoles ||= symbolic || file.mayFollowRoles;
        }
      } catch (error) {
        if (errorCode(error) === 'unavailable') throw error;
        this.problems.push({ file: path, message: describeError(error) });
      }
    }
    if (this.taken.has(id)) this.changes.remove(this.theme.drawings.get(id) ?? []);
  }

  async takeIcon(id: ArtId, source: IconTheme, files: readonly ThemedIcon[]): Promise<void> {
    // GTK gives a tie to the last listed. Scaled folders mostly repeat the plain ones, so they come after.
    const ordered = files
      .toReversed()
      .sort((a, b) => a.directory.scale - b.directory.scale || a.directory.size - b.directory.size);
    await this.take(
      id,
      ordered.map(({ path, name, directory }) => ({
        path,
        size:
          directory.type === 'Scalable' && !/\d/.test(directory.path)
            ? undefined
            : Math.min(4096, directory.size * directory.scale) || undefined,
        scale: directory.scale,
        symbolic: isSymbolicName(name.replace(/(\.symbolic)?\.\w+$/, '')),
        check: () => checkIconLink(source, path),
      })),
    );
    this.credit(
      await iconThemeCredits(
        source,
        files.map(({ path }) => path),
      ),
    );
  }

  /** Keeps copied art looking on dark as it did under its own palette. */
  adopt(palette: Palette | undefined): void {
    for (const [color, rule] of Object.entries(palette?.colors ?? {})) {
      this.colorRules.set(
        color,
        rule.role === 'foreground' ? rule : { dark: palette && shadesOf(palette, rule).dark },
      );
    }
  }

  credit(credits: readonly Credit[]): void {
    for (const credit of credits) this.credits.set(credit.name, credit);
  }

  edit(label: string): Edit {
    const added = [...this.credits.values()]
      .filter(({ name }) => !this.theme.document.sources.some((source) => source.name === name))
      .map(({ name, text }) => ({
        name,
        text,
        license: text && `licenses/${escapeName(name)}.txt`,
      }))
      .sort((a, b) => a.name.localeCompare(b.name, 'en'));
    return {
      label,
      files: [
        ...this.changes.files,
        ...added.flatMap(({ text, license }) =>
          text && license ? [{ path: license, bytes: text }] : [],
        ),
      ],
      patch: ({ sources, palette }) => [
        {
          path: ['sources'],
          value: [...sources, ...added.map(({ name, license }) => ({ name, license }))],
        },
        ...[...this.colorRules]
          .filter(([color]) => !palette.colors[color])
          .map(([color, value]) => ({ path: ['palette', 'colors', color], value })),
        ...(this.followsRoles && !palette.roles.foreground
          ? [
              {
                path: ['palette', 'roles', 'foreground'],
                value: { dark: DARK_DEFAULTS.foreground },
              },
            ]
          : []),
      ],
    };
  }

  /** The edit, or the reason that nothing could be taken. */
  editOrFail(label: string, otherwise: string): Edit {
    if (this.taken.size === 0)
      throw new ArtstackError('unreadable', this.problems[0]?.message ?? otherwise);
    return this.edit(label);
  }
}

/** A theme's own symbolic icon suits it better than a parent's full-colour one. */
async function filesFor(source: IconTheme, id: ArtId): Promise<ThemedIcon[]> {
  const name = themeIconName(id);
  const [plain, symbolic] = [
    await source.candidates(name),
    await source.candidates(`${name}-symbolic`),
  ];
  const isOwn = (files: ThemedIcon[]): boolean => files[0]?.theme === source.own.name;
  return !isOwn(plain) && isOwn(symbolic) ? symbolic : plain;
}

/** Art for every standard ID that an icon theme has, keeping each size's own drawing. */
export async function copyIconTheme(
  theme: Theme,
  source: IconTheme,
  work: Work,
): Promise<{ edit: Edit; problems: Problem[] }> {
  const borrowing = new Borrowing(theme);
  await mapWork(ART_IDS, { ...work, label: `Copying ${source.own.name}` }, async (id) =>
    borrowing.takeIcon(id, source, await filesFor(source, id)),
  );
  return { edit: borrowing.edit(`Copy ${source.own.name}`), problems: borrowing.problems };
}

export async function takeFromLibrary(
  theme: Theme,
  sourceName: string,
  name: string,
  id: ArtId,
): Promise<Edit> {
  const source = await openIconTheme(sourceName);
  const borrowing = new Borrowing(theme);
  await borrowing.takeIcon(id, source, await source.candidates(name));
  return borrowing.editOrFail(
    `Use ${name} for ${idLabel(id)}`,
    `${sourceName} has no icon named ${name}.`,
  );
}

/** Copies in what the layers beneath show for these IDs. Where they have nothing, the built-in art is used. */
export async function takeFromLayers(
  theme: Theme,
  beneath: Resolver,
  ids: readonly ArtId[],
  work: Work,
): Promise<Edit> {
  const borrowing = new Borrowing(theme);
  await mapWork(ids, { ...work, label: 'Copying into the theme' }, async (id) => {
    const entry = (await beneath.bundle({ id, client: wxART_OTHER, appearance: 'light' }))?.entry;
    if (!entry) return;
    if (entry.layer.iconTheme)
      return borrowing.takeIcon(
        id,
        entry.layer.iconTheme,
        await filesFor(entry.layer.iconTheme, id),
      );
    const files = (await entry.layer.filesOf?.(id)) ?? [];
    await borrowing.take(
      id,
      files.map(({ path, size }) => ({ path, size, symbolic: false })),
    );
    borrowing.adopt(entry.layer.palette);
    borrowing.credit(await entry.layer.credits(files.map(({ path }) => path)));
  });
  const subject =
    borrowing.taken.size === 1
      ? idLabel([...borrowing.taken][0] as ArtId)
      : countOf(borrowing.taken.size, 'ID');
  return borrowing.editOrFail(
    `Copy ${subject} into the theme`,
    'No layer beneath the theme has art to copy.',
  );
}
