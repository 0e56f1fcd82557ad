import type { Problem } from '../../shared/errors';
import { Lru, remember } from '../../shared/lru';
import { noteProblem } from '../../shared/problems';
import type { Picture } from '../../shared/wx/picture';
import { square } from '../../shared/wx/size';
import type { IconTheme, ThemedIcon } from '../freedesktop/icon-theme';
import { checkIconLink } from '../freedesktop/links';
import { ArtReader } from '../pictures/art-file';
import { isFileFault } from '../pictures/faults';
import { rasterPicture, svgPicture } from '../pictures/pictures';
import type { Side } from './side';

/** A large scalable folder is compared at this size, which shows any change that matters. */
const MAX_SIDE = 256;

/** A freedesktop theme's own icons, each at the size of every folder that has it. What it inherits is not its own. */
export async function iconThemeSide(theme: IconTheme): Promise<Side> {
  const reader = new ArtReader();
  const problems: Problem[] = [];
  const known: Lru<string, Promise<ThemedIcon[]>> = new Lru(64);
  const filesOf = (name: string): Promise<ThemedIcon[]> =>
    remember(known, name, async () =>
      (await theme.candidates(name)).filter((icon) => icon.theme === theme.own.name),
    );
  const noteBroken =
    (id: string) =>
    (error: unknown): undefined => {
      if (!isFileFault(error)) throw error;
      noteProblem(problems, { file: id, message: error.message });
    };
  const pictureOf = async ({ path, name }: ThemedIcon, side: number): Promise<Picture> => {
    await checkIconLink(theme, path);
    const [file, telling] = [await reader.read(path), { name, choice: '' }];
    return file.format === 'svg'
      ? svgPicture(file, square(Math.min(side, MAX_SIDE)), telling)
      : rasterPicture(file, telling);
  };
  return {
    ids: await theme.names(),
    clients: [],
    scales: [],
    problems,
    ownSizes: async (id) =>
      (await filesOf(id)).map(({ directory: { size, scale } }) => ({
        size,
        scale,
        appearance: 'light',
      })),
    async cell({ id, size, scale }) {
      // Of two folders for one size, GTK takes the later.
      const icon = (await filesOf(id)).findLast(
        ({ directory }) => directory.size === size && directory.scale === scale,
      );
      const picture = icon && size && (await pictureOf(icon, size * scale).catch(noteBroken(id)));
      return picture
        ? {
            key: picture.origin.key as string,
            draw: () => picture.origin.draw().catch(noteBroken(id)),
          }
        : null;
    },
    signature: async () => '',
  };
}
