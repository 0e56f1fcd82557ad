// From a layout and a list of files to drawings with their IDs.
import { ownValue } from '../theme/document';
import { type Drawing, type DrawingFormat, formatOfPath } from '../theme/drawing';
import { longerSide, type Size } from '../wx/size';
import type { Layout } from './layout';
import { type PathFacts, Pattern } from './pattern';

export interface ImageFile {
  /** Relative, with forward slashes. A zip counts as a folder. */
  path: string;
  /** What its header states, smallest first: an ICO has several. None if it cannot be read. */
  sizes: readonly Size[];
}

/** A file that a pattern matches. */
export interface Claim extends PathFacts {
  group: number;
  pattern: Pattern;
}

/** Says which pattern a path belongs to: the first that matches it. */
export function claimsOf({ groups, files = {} }: Layout): (path: string) => Claim | undefined {
  const patterns = groups.flatMap(({ patterns: sources }, group) =>
    sources
      .map((source) => new Pattern(source))
      .map((pattern) => ({ group, pattern, root: pattern.root })),
  );
  return (path) => {
    const exception = ownValue(files, path);
    if (exception === null) return undefined;
    for (const { group, pattern, root } of patterns) {
      const facts = path.startsWith(root) ? pattern.match(path) : undefined;
      if (!facts) continue;
      if (!exception) return { ...facts, group, pattern };
      const { id: name, size, scale, dark = false } = exception;
      return { ...facts, name, size, scale: scale === 1 ? undefined : scale, dark, group, pattern };
    }
    return undefined;
  };
}

interface Icon {
  name: string;
  home: string[];
  members: (ImageFile & { claim: Claim })[];
}

/** Each namesake takes as few of its folders as tell it from the others. */
function namesakeIds(icons: readonly Icon[]): string[] {
  const shortest = (routes: readonly string[][]): (string | undefined)[] => {
    const counts = new Map<string, number>();
    const endings = routes.map((route) => route.map((_, at) => route.slice(-1 - at).join('/')));
    for (const ending of endings.flat()) counts.set(ending, (counts.get(ending) ?? 0) + 1);
    const wholes = endings.map((own) => own.at(-1));
    return endings.map(
      (own, at) =>
        own.find((ending) => counts.get(ending) === 1) ??
        (wholes.indexOf(wholes[at]) === wholes.lastIndexOf(wholes[at]) ? wholes[at] : undefined),
    );
  };
  const byFolder = shortest(icons.map(({ home, name }) => [...home, name]));
  // Namesakes in one folder are told apart by their files.
  const byFile = shortest(icons.map(({ members }) => (members[0] as ImageFile).path.split('/')));
  return icons.map((_, at) => byFolder[at] ?? (byFile[at] as string));
}

function drawingsOf(id: string, { name, members }: Icon, layout: Layout): Drawing[] {
  const sideOf = ([size]: readonly Size[]): number | undefined => size && longerSide(size);
  const isRaster = (path: string): boolean => formatOfPath(path) !== 'svg';
  return members.map(({ path, sizes, claim }) => {
    const { scale, dark, group, pattern, folder } = claim;
    // `gear@2x.png` belongs to `gear.png`, even if it has the wrong size for that.
    const plain =
      scale &&
      members.find((other) => isRaster(other.path) && !other.claim.scale && !other.claim.size);
    const measured = plain ? sideOf(plain.sizes) : Math.round((sideOf(sizes) ?? 0) / (scale ?? 1));
    return {
      id,
      size: claim.size ?? (isRaster(path) ? measured || undefined : undefined),
      scale,
      dark,
      format: formatOfPath(path) as DrawingFormat,
      symbolic: false,
      path,
      placed: {
        name,
        group,
        folder,
        pattern: pattern.source,
        loader: layout.groups[group]?.loader ?? 'pack',
        sizes,
      },
    };
  });
}

/** Sorts files into icons. */
export function placeFiles(
  layout: Layout,
  files: readonly ImageFile[],
): { drawings: Drawing[]; unmatched: string[] } {
  const claimOf = claimsOf(layout);
  const leaders = layout.groups.map(({ patterns }) => new Pattern(patterns[0] as string));
  const byName = new Map<string, Map<string, Icon>>();
  const unmatched: string[] = [];
  for (const file of files) {
    const claim = claimOf(file.path);
    if (!claim) {
      unmatched.push(file.path);
      continue;
    }
    const { name, group, folder = '' } = claim;
    const namesakes = byName.get(name) ?? new Map<string, Icon>();
    const key = `${group} ${folder}`;
    const icon = namesakes.get(key) ?? {
      name,
      home: (leaders[group] as Pattern).home(folder),
      members: [],
    };
    icon.members.push({ ...file, claim });
    byName.set(name, namesakes.set(key, icon));
  }
  const drawings = [...byName].flatMap(([name, namesakes]) => {
    const icons = [...namesakes.values()];
    const ids = icons.length === 1 ? [name] : namesakeIds(icons);
    return icons.flatMap((icon, at) => drawingsOf(ids[at] as string, icon, layout));
  });
  return { drawings, unmatched };
}
