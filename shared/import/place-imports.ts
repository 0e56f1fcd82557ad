// Where each of a batch of files goes. What the batch bears out, as inferred for an app's folder,
// comes first; a file's own name fills in what the batch cannot tell.
import { type Member, showOneIcon } from '../layout/families';
import { understandFiles } from '../layout/infer';
import type { ImageFile } from '../layout/place';
import { folderOf, groupBy, type Look } from '../layout/reading';
import { type Guess, guessFromPath, type IsName, isTellingFolder, USUAL_SIZES } from './guess';

export interface ImportedFile extends ImageFile {
  /** The folders that may say something about it, then its name. */
  segments: readonly string[];
}

const stemOf = (path: string): string => path.slice(folderOf(path).length).replace(/\.\w+$/, '');

/** An ending that inference left on a name stays there if the files beside it show that it is no mark. */
function judgeBy(neighbours: readonly Member[]): IsName {
  return (kind, rest) => {
    const endings = neighbours.flatMap((other) =>
      other.name.startsWith(rest) ? other.name.slice(rest.length) : [],
    );
    if (kind === 'appearance')
      return endings.some((ending) => /^([-_.~@ ](dark|light))?$/i.test(ending));
    const numbers = endings
      .flatMap((ending) => /^[-_. ](\d+)$/.exec(ending)?.[1] ?? [])
      .map(Number);
    return numbers.length > 0
      ? numbers.some((number) => !USUAL_SIZES.includes(number))
      : endings.includes('');
  };
}

function guessFor(
  member: Member,
  { segments, sizes }: ImportedFile,
  neighbours: readonly Member[],
  isPaired: boolean,
): Guess {
  const { name, size, scale, dark, file, extension } = member;
  const ownSize = Math.max(sizes.at(-1)?.width ?? 0, sizes.at(-1)?.height ?? 0);
  // A name that is only a size leaves it to the guess, which also knows clients' folders.
  const isShortened = name !== stemOf(file.path) && stemOf(file.path).includes(name);
  const guess = guessFromPath(
    isShortened ? [...segments.slice(0, -1), `${name}.${extension}`] : segments,
    ownSize,
    judgeBy(neighbours),
  );
  const named = size ?? (guess.size && guess.size / (guess.scale ?? 1));
  const times = scale ?? guess.scale;
  return {
    ...guess,
    size: named && Math.round(named * (times ?? 1)),
    scale: times,
    dark: isPaired ? dark : guess.dark,
  };
}

/** Namesakes from different folders that are different pictures each get their folder as a prefix. */
async function partNamesakes(
  placed: readonly { member: Member; family: number; guess: Guess }[],
  look: Look,
): Promise<void> {
  for (const namesakes of groupBy(placed, ({ member, guess }) =>
    JSON.stringify([member.name, guess.id, guess.client]),
  ).values()) {
    const icons = [...groupBy(namesakes, ({ family }) => String(family)).values()];
    const homes = icons.map(([first]) =>
      folderOf(first?.member.file.path ?? '')
        .split('/')
        .findLast((folder) => folder && !isTellingFolder(folder)),
    );
    if (icons.length < 2 || new Set(homes).size < icons.length) continue;
    const [first = [], ...others] = icons.map((icon) => icon.map(({ member }) => member));
    if ((await Promise.all(others.map((other) => showOneIcon(first, other, look)))).every(Boolean))
      continue;
    for (const [at, icon] of icons.entries())
      for (const { guess } of icon)
        Object.assign(guess, { id: `${homes[at]}/${guess.ownId ?? guess.id}`, ownId: undefined });
  }
}

/** By path. Paths must differ, and each have an extension. */
export async function placeImports(
  files: readonly ImportedFile[],
  look: Look,
): Promise<Map<string, Guess>> {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const placed = (await understandFiles(files, look)).flatMap((members, family) => {
    const folders = groupBy(members, ({ file }) => folderOf(file.path));
    const withDark = new Set(members.filter(({ dark }) => dark).map(({ name }) => name));
    return members.map((member) => {
      // Inference tells two formats of one name apart by extension; an import goes by what it was given.
      const plain = { ...member, name: member.name.replace(`.${member.extension}`, '') };
      const neighbours = (folders.get(folderOf(member.file.path)) ?? []).filter(
        (other) => other !== member,
      );
      return {
        member: plain,
        family,
        guess: guessFor(
          plain,
          byPath.get(member.file.path) as ImportedFile,
          neighbours,
          withDark.has(member.name) ||
            member.file.marks.some(({ kind, token }) => kind === 'appearance' && token),
        ),
      };
    });
  });
  await partNamesakes(placed, look);
  return new Map(placed.map(({ member, guess }) => [member.file.path, guess]));
}
