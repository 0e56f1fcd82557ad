// Reads Iconify JSON, as published in the @iconify-json packages and by Iconify's API and tools.
import { getIconData } from '@iconify/utils';
import * as z from 'zod/mini';
import { ArtstackError, describeError } from '../errors';
import { parseJson, validate } from '../json';
import { compareText } from '../text';
import { type SetEntry, svgOfIcon } from './icon-set';

type IconifyJSON = Parameters<typeof getIconData>[0];

const side = z.optional(z.number().check(z.positive()));
const box = {
  left: z.optional(z.number()),
  top: z.optional(z.number()),
  width: side,
  height: side,
};
const changes = {
  ...box,
  /** In quarter turns. */
  rotate: z.optional(z.int()),
  hFlip: z.optional(z.boolean()),
  vFlip: z.optional(z.boolean()),
};
const hidden = z.optional(z.boolean());
const iconSchema = z.object({ body: z.string(), ...changes, hidden });
const aliasSchema = z.object({ parent: z.string(), ...changes, hidden });
const credit = z.optional(z.string());

export const infoSchema = z.object({
  name: credit,
  author: z.optional(z.object({ name: credit, url: credit })),
  license: z.optional(z.object({ title: credit, spdx: credit, url: credit })),
});
export type SetInfo = z.output<typeof infoSchema>;

const fileSchema = z.object({
  prefix: z.optional(z.string()),
  info: z.optional(infoSchema),
  categories: z.optional(z.record(z.string(), z.array(z.string()))),
  ...changes,
});

/** Longer chains than Iconify's own components follow. */
const MAX_ALIAS_DEPTH = 64;

export interface IconifySet {
  prefix: string | undefined;
  info: SetInfo | undefined;
  /** What is listed. An alias that turns, flips or reframes its parent is an icon of its own. */
  entries: SetEntry[];
  /** The icons and aliases that cannot be drawn, and why. */
  faults: { name: string; message: string }[];
  svgOf(name: string): string | undefined;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The members that pass a schema. One that does not is a fault of its own, and spoils no other. */
function validMembers<Schema extends z.ZodMiniType>(
  members: Record<string, unknown>,
  schema: Schema,
  faults: IconifySet['faults'],
): Record<string, z.output<Schema>> {
  // Names are anyone's text, and Iconify's functions look them up without asking whose they are.
  const valid: Record<string, z.output<Schema>> = Object.create(null);
  for (const [name, member] of Object.entries(members)) {
    try {
      if (name === '' || name.length > 1000)
        throw new ArtstackError('unreadable', 'a name must have 1 to 1,000 characters');
      valid[name] = validate(schema, member);
    } catch (error) {
      faults.push({ name, message: describeError(error) });
    }
  }
  return valid;
}

/** Where an alias leads: the first icon or alias with a picture of its own, which may be itself. */
function follow({ icons, aliases = {} }: IconifyJSON, alias: string): string {
  let [name, own]: [string, string?] = [alias];
  for (let depth = 0; !icons[name]; depth++) {
    const { parent, hidden: _, ...changed } = aliases[name] ?? {};
    if (parent === undefined)
      throw new ArtstackError(
        'unreadable',
        `it is an alias of "${name}", which is missing or broken`,
      );
    if (depth === MAX_ALIAS_DEPTH)
      throw new ArtstackError('unreadable', 'its aliases go round in a circle, or on for too long');
    if (Object.values(changed).some(Boolean)) own ??= name;
    name = parent;
  }
  return own ?? name;
}

/** Whether text that may be anything is meant as an icon set. */
export function looksLikeIconify(text: string): boolean {
  return /^\s*\{/.test(text) && /"icons"\s*:\s*\{/.test(text) && /"body"\s*:/.test(text);
}

export function readIconify(text: string): IconifySet {
  const value = parseJson(text);
  if (!isRecord(value) || !isRecord(value.icons) || !isRecord(value.aliases ?? {}))
    throw new ArtstackError(
      'unreadable',
      'it is not an Iconify set: expected an object whose "icons" and "aliases" are objects',
    );
  const { prefix, info, categories = {}, ...defaults } = validate(fileSchema, value, text);
  const faults: IconifySet['faults'] = [];
  const icons = validMembers(value.icons, iconSchema, faults);
  const aliases = validMembers((value.aliases ?? {}) as typeof value, aliasSchema, faults);
  const data: IconifyJSON = { ...defaults, prefix: prefix ?? '', icons, aliases };

  const entries = new Map<string, { aliases: string[]; keywords: string[] }>();
  const targets = new Map(Object.keys(icons).map((name) => [name, name]));
  for (const alias of Object.keys(aliases).filter((name) => !icons[name])) {
    try {
      targets.set(alias, follow(data, alias));
    } catch (error) {
      faults.push({ name: alias, message: describeError(error) });
    }
  }
  for (const [name, target] of targets)
    if (name === target && !(icons[name] ?? aliases[name])?.hidden)
      entries.set(name, { aliases: [], keywords: [] });
  for (const [name, target] of targets)
    if (name !== target) entries.get(target)?.aliases.push(name);
  for (const [category, names] of Object.entries(categories))
    for (const name of names) entries.get(name)?.keywords.push(category.toLowerCase());
  return {
    prefix,
    info,
    faults,
    entries: [...entries]
      .sort(([a], [b]) => compareText(a, b))
      .map(([label, words]) => ({
        label,
        aliases: words.aliases,
        keywords: words.keywords.join(),
        styles: [{ name: label, label: '' }],
      })),
    svgOf(name) {
      const icon = targets.has(name) && getIconData(data, name);
      return icon ? svgOfIcon(icon) : undefined;
    },
  };
}

/** An Iconify file names its licence and does not hold the text, so this says what it does state. */
export function licenseNotice(
  title: string,
  { author, license }: SetInfo = {},
): string | undefined {
  const name = license?.title ?? license?.spdx;
  if (!name) return undefined;
  const lines = [
    title,
    author?.name && `By ${author.name}${author.url ? ` (${author.url})` : ''}`,
    `Licence: ${name}${license?.spdx && license.spdx !== name ? ` (${license.spdx})` : ''}`,
    license?.url && `Its text: ${license.url}`,
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}
