// Imports of many icons from one source: an Iconify JSON file, a sprite, or a bundled set.
import { errorCode, fileError, type Problem } from '../../shared/errors';
import type { Caveat } from '../../shared/import/caveat';
import { splitSprite } from '../../shared/import/sprite';
import { sniffFormat } from '../../shared/pixels/sniff';
import { isBundledName } from '../../shared/sets/bundled';
import type { IconSet } from '../../shared/sets/icon-set';
import { looksLikeIconify } from '../../shared/sets/iconify';
import { unpackSvg } from '../../shared/svg/parse';
import { decodeText, encodeText } from '../../shared/text';
import { mapWork, type Work } from '../../shared/work';
import { exists } from '../files/probe';
import { bundledSet } from '../sets/bundled';
import { iconifyFileOf } from '../sets/iconify-file';
import { creditOf } from './from-set';
import { gatherSources, type ImportInput, type ImportSource } from './import-sources';

/** Which icons to take from a file of many. */
export interface SetFilter {
  /** Names, in which `*` stands for any text. Without them, all. */
  only?: readonly string[] | undefined;
  /** Splits an SVG into its symbols even if it looks like one picture. */
  split?: boolean | undefined;
}

function matchesName(pattern: string, name: string): boolean {
  const parts = pattern.split('*').map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`, 's').test(name);
}

const isWanted = (name: string, { only }: SetFilter): boolean =>
  only?.some((pattern) => matchesName(pattern, name)) ?? true;

async function membersOf(
  set: IconSet,
  label: string,
  { only }: SetFilter,
): Promise<ImportSource[]> {
  const listed = (await set.entries()).flatMap(({ styles }) => styles.map(({ name }) => name));
  // An alias, or an icon that the set has withdrawn, is taken only when it is named in full.
  const names = only?.flatMap((pattern) =>
    pattern.includes('*') ? listed.filter((name) => matchesName(pattern, name)) : pattern,
  );
  const credit = await creditOf(set);
  const sources: ImportSource[] = [];
  for (const name of new Set(names ?? listed)) {
    for (const { size, svg } of await set.drawings(name))
      sources.push({
        label: `${label}#${name}${size ? `-${size}` : ''}`,
        segments: [name],
        isNamed: true,
        member: { name, size, credit },
        read: async () => encodeText(svg),
      });
  }
  return sources;
}

/** Too many sprites are called sprite.svg for that to tell one's licence from another's. */
function titleOf(notice: string): string {
  const [first = ''] = notice.replace(/^[\s*]*(@license\s+)?/, '').split(/[\r\n]/);
  return [...first].slice(0, 60).join('').trim() || 'Sprite';
}

/** Undefined if the file is no sprite. */
function spriteSources(
  label: string,
  bytes: Uint8Array,
  filter: SetFilter,
  problems: Problem[],
): ImportSource[] | undefined {
  if (!['svg', 'svgz'].includes(sniffFormat(bytes) ?? '')) return undefined;
  let sprite: ReturnType<typeof splitSprite>;
  try {
    const svg = unpackSvg(bytes);
    sprite = /<([\w-]+:)?symbol[\s>]/.test(decodeText(svg))
      ? splitSprite(svg, filter.split)
      : undefined;
  } catch (error) {
    // It is reported when it is read as one picture, which fails in the same way.
    if (errorCode(error) === undefined) throw error;
  }
  if (!sprite) return undefined;
  const { icons, notice, isStrokeAssumed } = sprite;
  const credit =
    notice === undefined ? undefined : { name: titleOf(notice), text: encodeText(notice) };
  const message = `${label}: it leaves its strokes to a web page’s styles, so they are taken to be round, and a twelfth of the height wide`;
  if (isStrokeAssumed) problems.push({ kind: 'caveat', file: label, message } as Caveat);
  return icons
    .filter(({ name }) => isWanted(name, filter))
    .map(({ name, svg }) => ({
      label: `${label}#${name}`,
      segments: [name],
      isNamed: true,
      member: { name, credit },
      read: async () => encodeText(svg),
    }));
}

/** A file's icons, if it is a set or a sprite; else the file itself. */
async function expand(
  source: ImportSource,
  filter: SetFilter,
  problems: Problem[],
): Promise<ImportSource[]> {
  const { label, isNamed, isOnDisk = false } = source;
  const isJson = /\.json$/i.test(label);
  if (!isNamed && !isJson && !/\.svgz?$/i.test(label)) return [source];
  try {
    const bytes = await source.read();
    if (!isJson && !/^\s*\{/.test(decodeText(bytes.subarray(0, 64))))
      return spriteSources(label, bytes, filter, problems) ?? [source];
    // Folders of icons hold all kinds of JSON.
    if (!isNamed && !looksLikeIconify(decodeText(bytes))) return [];
    const set = await iconifyFileOf(label, bytes, isOnDisk);
    problems.push(
      ...set.problems.filter(({ file }) => isWanted(file.slice(label.length + 1), filter)),
    );
    return await membersOf(set, label, filter);
  } catch (error) {
    problems.push({ file: label, message: fileError(label, error).message });
    return [];
  }
}

/** `lucide:anchor` names an icon of a bundled set, as it does for Iconify, unless a file has that name. */
async function bundledSources(
  input: ImportInput,
  problems: Problem[],
): Promise<ImportSource[] | undefined> {
  const [text, prefix = '', name = ''] =
    (typeof input === 'string' && /^([a-z-]+):([\w*-]+)$/.exec(input)) || [];
  if (!text || !isBundledName(prefix) || (await exists(text))) return undefined;
  const set = bundledSet(prefix);
  const sources = await membersOf(set, prefix, { only: [name] });
  if (sources.length === 0)
    problems.push({ file: text, message: `${text}: ${set.title} has no icon of that name` });
  return sources;
}

/** Every picture that the inputs hold: folders and zips become files, and sets and sprites their icons. */
export async function gatherPictures(
  inputs: readonly ImportInput[],
  filter: SetFilter,
  problems: Problem[],
  work: Work,
): Promise<ImportSource[]> {
  const bundled: (ImportSource[] | undefined)[] = [];
  for (const input of inputs) bundled.push(await bundledSources(input, problems));
  const files = await gatherSources(
    inputs.filter((_, at) => !bundled[at]),
    problems,
    work,
  );
  const expanded = await mapWork(files, { ...work, label: 'Opening files' }, async (file) => {
    const own: Problem[] = [];
    return { sources: await expand(file, filter, own), own };
  });
  problems.push(...expanded.flatMap(({ own }) => own));
  // A set's download often holds each icon as a file, and again in a sprite.
  const loose = new Set(
    expanded.flatMap(({ sources }) =>
      sources.flatMap(({ member, segments }) =>
        member ? [] : (segments.at(-1) ?? '').replace(/\.svgz?$/i, ''),
      ),
    ),
  );
  const sources = expanded.flatMap(({ sources: own }, at) =>
    own.filter(({ member }) => !member || files[at]?.isNamed || !loose.has(member.name)),
  );
  for (const pattern of filter.only ?? [])
    if (!sources.some(({ member }) => member && matchesName(pattern, member.name)))
      problems.push({
        file: pattern,
        message: `${pattern}: no set or sprite has an icon of that name that can be drawn`,
      });
  return [...bundled.flatMap((own) => own ?? []), ...sources];
}
