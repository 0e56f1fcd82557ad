import { ArtstackError, describeError, errorCode, type Problem } from '../../shared/errors';
import { noteProblem } from '../../shared/problems';
import type { ColorRule, Palette } from '../../shared/theme/document';
import { DARK_DEFAULTS, shadesOf } from '../../shared/theme/palette';
import type { ArtId } from '../../shared/wx/ids';
import { readLimited } from '../files/read';
import { type IconTheme, isSymbolicName, type ThemedIcon } from '../freedesktop/icon-theme';
import { checkIconLink } from '../freedesktop/links';
import { artFileOf } from '../pictures/art-file';
import { iconThemeCredits } from '../providers/icon-theme-layer';
import type { Credit } from '../providers/layer';
import type { Edit } from '../storage/edit';
import type { Theme } from '../storage/theme';
import { DrawingChanges } from './changes';
import { cleanArt } from './clean-art';
import { withCredits } from './credits';

/** One file to copy, with the pixel size that its theme files it under. */
interface Loan {
  path: string;
  /** The content, for art that is in no file of its own. */
  bytes?: Uint8Array;
  /** Whether it is an SVG that is known to draw, and need not be tried. */
  isSound?: boolean | undefined;
  size: number | undefined;
  /** The display scale of its folder. `size` includes it. */
  scale?: number | undefined;
  symbolic: boolean;
  check?: () => Promise<void>;
}

/** Gathers borrowed drawings and credits into one edit. */
export class Borrowing {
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
    for (const { path, bytes: given, size, scale = 1, symbolic, check, isSound } of loans) {
      try {
        await check?.();
        const file = artFileOf(path, given ?? (await readLimited(path)));
        if (seen.has(file.hash)) continue;
        const pictures = isSound
          ? [{ format: 'svg' as const, bytes: file.bytes, side: 0 }]
          : await cleanArt(file);
        for (const { format, bytes, side } of pictures) {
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
        noteProblem(this.problems, { file: path, message: describeError(error) });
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
    const edit: Edit = {
      label,
      files: this.changes.files,
      patch: ({ palette }) => [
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
    return withCredits(this.theme, edit, [...this.credits.values()]);
  }

  /** The edit, or the reason that nothing could be taken. */
  editOrFail(label: string, otherwise: string): Edit {
    if (this.taken.size === 0)
      throw new ArtstackError('unreadable', this.problems[0]?.message ?? otherwise);
    return this.edit(label);
  }
}
