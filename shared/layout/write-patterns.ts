// Says in a few patterns what inference has understood, with an exception for each file that they misread.
import { compareText } from '../text';
import type { Member } from './families';
import type { FileException, Layout, LayoutGroup, Loader } from './layout';
import { literal, type PathFacts, Pattern } from './pattern';
import { claimsOf } from './place';
import { groupBy, shareOf } from './reading';

/** The families that one group of a layout covers. */
interface Draft extends LayoutGroup {
  families: Member[][];
}

/** Fewer folders than this are clearer when each is named. */
const MIN_ALIKE = 3;

function readsRight(facts: PathFacts | undefined, member: Member): boolean {
  return (
    facts?.name === member.name &&
    facts.size === member.size &&
    facts.scale === member.scale &&
    facts.dark === member.dark
  );
}

function candidatesFor(members: readonly Member[]): Pattern[] {
  const distinct = (texts: string[]): string[] => [...new Set(texts)];
  const extensions = distinct(members.map(({ extension }) => extension));
  const [example] = members
    .flatMap(({ size }) => size ?? [])
    .sort((a, b) => Math.abs(a - 24) - Math.abs(b - 24));
  const names = distinct(members.map(({ namePattern }) => namePattern));
  const optional = names.map((name) =>
    name.replace(
      /(?<=\})[^{}]*\{size\}(x\{size\}|px)?/,
      (text) => `{size:${text.replaceAll('{size}', String(example))}}`,
    ),
  );
  const endings =
    extensions.length > 1 && !members[0]?.file.isVector ? [...extensions, '{ext}'] : extensions;
  return distinct(members.map(({ folderPattern }) => folderPattern))
    .flatMap((folder) =>
      distinct([...names, ...optional, '{id}']).flatMap((name) =>
        endings.map((ending) => `${folder}${name}.${ending}`),
      ),
    )
    .sort((a, b) => a.length - b.length)
    .map((source) => new Pattern(source));
}

/** The first pattern that matches a file reads it, so the surest goes first. */
function patternsFor(members: readonly Member[]): string[] {
  const chosen: string[] = [];
  const candidates = candidatesFor(members).map((pattern) => ({
    source: pattern.source,
    reads: new Map(
      members.flatMap((member) => {
        const facts = pattern.match(member.file.path);
        return facts ? [[member, readsRight(facts, member)] as const] : [];
      }),
    ),
  }));
  for (let left = [...members]; left.length > 0; ) {
    const scored = candidates.map((candidate) => {
      const matched = left.filter((member) => candidate.reads.has(member));
      const right = matched.filter((member) => candidate.reads.get(member)).length;
      // One exception in fifty is easier to read than one more pattern.
      return {
        ...candidate,
        matched: matched.length,
        right,
        sureness: Math.min(0.98, right / (matched.length || 1)),
      };
    });
    const [best] = scored
      .filter(({ matched }) => matched > 0)
      .sort((a, b) => b.sureness - a.sureness || b.right - a.right);
    if (!best) break;
    chosen.push(best.source);
    left = left.filter((member) => !best.reads.has(member));
  }
  return chosen;
}

function draftOf(family: Member[], loader: Loader): Draft {
  const withoutAppearance = ({ folderPattern, file }: Member): string =>
    `${file.isVector} ${folderPattern.replace(/(\{(dark|light|scale):[^}]*\})+/g, '').replaceAll('//', '/')}`;
  const forms = [...groupBy(family, withoutAppearance).values()].sort(
    (a, b) => Number(a[0]?.file.isVector) - Number(b[0]?.file.isVector) || b.length - a.length,
  );
  return { patterns: [...new Set(forms.flatMap(patternsFor))], loader, families: [family] };
}

function commonFolders(paths: readonly string[]): string {
  const [first = [], ...rest] = paths.map((path) => path.split('/').filter(Boolean));
  const end = first.findIndex((folder, at) => rest.some((other) => other[at] !== folder));
  return first
    .slice(0, end < 0 ? undefined : end)
    .map((folder) => `${folder}/`)
    .join('');
}

const rootOf = ({ patterns }: Draft): string =>
  literal(commonFolders(patterns.map((source) => new Pattern(source).root)));
const tailsOf = (draft: Draft): string[] =>
  draft.patterns.map((source) => source.slice(rootOf(draft).length));
const anyBitmap = (tail: string): string => tail.replace(/\.(?!svgz?$)\w+$/i, '.{ext}');

/** One group for several folders, with a token in the place where they differ. */
function generalise(drafts: readonly Draft[], token: 'theme' | 'folder'): Draft {
  const [first] = drafts as [Draft];
  const root = commonFolders(drafts.map(rootOf));
  const all = [...new Set(drafts.flatMap(tailsOf))];
  const general = [...new Set(all.map(anyBitmap))];
  const tokensIn = (tail: string): number => tail.split('{').length;
  const tails = general.length === all.length ? all : general;
  return {
    loader: first.loader,
    families: drafts.flatMap((draft) => draft.families),
    patterns: (token === 'theme'
      ? tails.sort((a, b) => tokensIn(anyBitmap(b)) - tokensIn(anyBitmap(a)))
      : tails
    ).map((tail) => `${root}{${token}}/${tail}`),
  };
}

/** Folders side by side that hold much the same names. */
function areThemes(drafts: readonly Draft[]): boolean {
  const holders = groupBy(
    drafts.flatMap(({ families }) => [...new Set(families.flat().map(({ name }) => name))]),
    String,
  );
  return (
    drafts.length > 1 &&
    holders.size >= 2 &&
    shareOf([...holders.values()], (all) => all.length > 1) >= 0.5
  );
}

function shorten(drafts: readonly Draft[]): Draft[] {
  const foldersOf = (draft: Draft): string =>
    [...new Set(tailsOf(draft).map((tail) => tail.replace(/[^/]*$/, '')))].join();
  const siblings = [
    ...groupBy(
      drafts,
      (draft) => `${draft.loader} ${rootOf(draft).replace(/[^/]+\/$/, '*')} ${foldersOf(draft)}`,
    ).values(),
  ];
  const alike = groupBy(
    siblings.filter((some) => !areThemes(some)).flat(),
    (draft) => `${draft.loader} ${[...new Set(tailsOf(draft).map(anyBitmap))]}`,
  );
  return [
    ...siblings.filter(areThemes).map((some) => generalise(some, 'theme')),
    ...[...alike.values()].flatMap((some) =>
      some.length >= MIN_ALIKE ? [generalise(some, 'folder')] : some,
    ),
  ];
}

/** Patterns that say more go first, or a wider one would take their files. */
function inOrder(drafts: readonly Draft[]): Draft[] {
  const width = ({ patterns }: Draft): number => {
    const folders = patterns.map((source) => source.slice(0, source.lastIndexOf('/') + 1)).join();
    const said = Math.max(...patterns.map((source) => source.split('{folder}')[1]?.length ?? 0));
    if (folders.includes('{folder}'))
      return 1000 - said - (patterns.some((source) => /\.svgz?$/i.test(source)) ? 100 : 0);
    return folders.includes('{theme}') ? 2 : Number(folders.includes('{'));
  };
  return drafts.toSorted(
    (a, b) => width(a) - width(b) || compareText(a.patterns.join(), b.patterns.join()),
  );
}

const groupsOf = (drafts: readonly Draft[]): LayoutGroup[] =>
  drafts.map(({ patterns, loader }) => ({ patterns, loader }));

export function writeLayout(
  families: readonly Member[][],
  loaderOf: (family: Member[]) => Loader,
): Layout {
  const plain = families.map((family) => draftOf(family, loaderOf(family)));
  const keptApart = new Set<Member[]>();
  for (;;) {
    const isApart = ({ families: [family] }: Draft): boolean => keptApart.has(family as Member[]);
    const drafts = inOrder([
      ...plain.filter(isApart),
      ...shorten(plain.filter((draft) => !isApart(draft))),
    ]);
    const claimOf = claimsOf({ groups: groupsOf(drafts) });
    // Where a wide group takes another's files, the smaller of the two is spelt out instead.
    const toSpellOut = drafts.flatMap((draft) =>
      draft.families.flatMap((family) => {
        const claims = family.map(({ file }) => claimOf(file.path));
        const stray = claims.findIndex(
          (claim) => drafts[claim?.group ?? -1] !== draft || claim?.folder !== claims[0]?.folder,
        );
        const taker = drafts[claims[stray]?.group ?? -1]?.families ?? [];
        return stray < 0
          ? []
          : taker.length > 1 && taker.length < draft.families.length
            ? taker
            : [family];
      }),
    );
    const before = keptApart.size;
    for (const family of toSpellOut) keptApart.add(family);
    if (keptApart.size > before) continue;

    const exceptions = families
      .flat()
      .filter((member) => !readsRight(claimOf(member.file.path), member))
      .sort((a, b) => compareText(a.file.path, b.file.path))
      .map(({ file, name, size, scale, dark }): [string, FileException] => [
        file.path,
        { id: name, ...(size && { size }), ...(scale && { scale }), ...(dark && { dark }) },
      ]);
    return {
      groups: groupsOf(drafts),
      ...(exceptions.length > 0 && { files: Object.fromEntries(exceptions) }),
    };
  }
}
