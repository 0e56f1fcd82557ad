// The providers that wx puts on the stack itself. Their art is not ours, so they give blank
// pictures of the true sizes, and the stack's own rules do the rest.
import { createBitmap } from './bitmap';
import { BitmapBundle } from './bundle';
import { ScalableImpl } from './bundle-scalable';
import { fitPicture } from './fit';
import { type ArtClient, type ArtId, gtkIconName, idLabel, isStandardId } from './ids';
import { createPicture, type Picture } from './picture';
import { ArtProvider } from './provider';
import { type Size, scaleSize, square } from './size';
import type { ArtStack } from './stack';
import { VERSION_RULES } from './target';

export type StockSource = 'windows' | 'gtk' | 'macos' | 'tango' | 'standard';

const ids = (names: string): ArtId[] => names.split(/\s+/).map((name) => `wxART_${name}`);

const MESSAGES = ids('ERROR QUESTION WARNING INFORMATION');
const PLACES = ids(
  'HARDDISK FLOPPY CDROM REMOVABLE FOLDER FOLDER_OPEN EXECUTABLE_FILE NORMAL_FILE',
);
const ARROWS = ids('GO_BACK GO_FORWARD GO_UP GO_DOWN GO_HOME');
const IN_ALL = [...MESSAGES, ...PLACES, ...ids('PRINT DELETE')];
const IN_WINDOWS = [...IN_ALL, ...ids('HELP FIND')];
const IN_MACOS = [...IN_ALL, ...ARROWS, ...ids('HELP_SETTINGS HELP_FOLDER HELP_PAGE')];
const IN_TANGO = [
  ...IN_ALL,
  ...ARROWS,
  ...ids(`GOTO_FIRST GOTO_LAST FILE_OPEN FILE_SAVE FILE_SAVE_AS NEW_DIR MISSING_IMAGE COPY CUT PASTE
    NEW UNDO REDO PLUS MINUS QUIT FIND FIND_AND_REPLACE FULL_SCREEN REFRESH STOP`),
];

/** The standard art that is not 16×15. */
const STANDARD_SIZES: [Size, ArtId[]][] = [
  [square(16), ids('HELP_BOOK HELP_FOLDER HELP_PAGE EDIT')],
  [square(32), ids('HELP TIP')],
  [square(10), ids('TICK_MARK CROSS_MARK')],
  [{ width: 12, height: 10 }, ids('CLOSE')],
];

function blank(size: Size, scaleFactor = 1): Picture {
  return { ...createPicture(size, { draw: async () => createBitmap(size) }), scaleFactor };
}

function scalable(size: Size): BitmapBundle {
  return BitmapBundle.fromImpl(new ScalableImpl(size, blank));
}

export class StockProvider extends ArtProvider {
  constructor(
    readonly source: StockSource,
    answers: Partial<Pick<ArtProvider, 'createBitmap' | 'createBitmapBundle'>>,
  ) {
    super();
    Object.assign(this, answers);
  }
}

function windows(stack: ArtStack, primaryScale: number): StockProvider {
  // The hint is in pixels. 3.3 makes it a bundle's default size, so the scale counts twice.
  const sizeFor = (client: ArtClient, size?: Size): Size | undefined =>
    size ?? stack.getNativeSizeHint(client);
  if (VERSION_RULES[stack.target.wx].bundlesSystemIcons)
    return new StockProvider('windows', {
      createBitmapBundle: (id, client, size) =>
        IN_WINDOWS.includes(id) ? scalable(sizeFor(client, size) ?? square(16)) : null,
    });
  return new StockProvider('windows', {
    createBitmap(id, client, size) {
      // The shell gives nothing without a size, but the message icons have one of their own.
      const own = MESSAGES.includes(id) ? scaleSize(square(32), primaryScale) : undefined;
      const needed = sizeFor(client, size) ?? own;
      return needed && IN_WINDOWS.includes(id) ? blank(needed, primaryScale) : null;
    },
  });
}

function gtk(stack: ArtStack, isGtkName: (name: string) => boolean): StockProvider {
  return new StockProvider('gtk', {
    createBitmap: (id, client, size) =>
      (isStandardId(id) ? gtkIconName(id) !== id : isGtkName(id))
        ? blank(size ?? stack.getNativeSizeHint(client) ?? square(16))
        : null,
  });
}

function vectors(stack: ArtStack, source: StockSource, known: readonly ArtId[]): StockProvider {
  return new StockProvider(source, {
    createBitmapBundle: (id, client, size) =>
      known.includes(id) ? scalable(size ?? stack.getDIPSizeHint(client) ?? square(24)) : null,
  });
}

function standard(stack: ArtStack): StockProvider {
  const isLogo = (id: ArtId): boolean => isStandardId(id) && idLabel(id) === 'WX_LOGO';
  return new StockProvider('standard', {
    createBitmapBundle: (id, client, size) =>
      isLogo(id) ? scalable(size ?? stack.getDIPSizeHint(client) ?? square(16)) : null,
    createBitmap(id, client, size) {
      if (!isStandardId(id) || isLogo(id)) return null;
      const [own = { width: 16, height: 15 }] =
        STANDARD_SIZES.find(([, sized]) => sized.includes(id)) ?? [];
      // On Windows this hint is in pixels, and the bundle then takes them for DIPs.
      return fitPicture(blank(own), size ? undefined : stack.getSizeHint(client), stack.target);
    },
  });
}

/** Top first. `isGtkName` says whether GTK is sure to have an icon for a custom ID. */
export function stockProviders(
  stack: ArtStack,
  primaryScale: number,
  isGtkName: (name: string) => boolean,
): StockProvider[] {
  const { platform, wx } = stack.target;
  // GTK's provider answers all that Tango has, so it is no matter that some builds leave Tango out.
  if (platform === 'gtk') return [gtk(stack, isGtkName), standard(stack)];
  const native =
    platform === 'msw'
      ? windows(stack, primaryScale)
      : vectors(stack, 'macos', VERSION_RULES[wx].bundlesSystemIcons ? IN_MACOS : []);
  return [native, vectors(stack, 'tango', IN_TANGO), standard(stack)];
}
