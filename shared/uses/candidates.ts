// Turns each mention into a name to look for, and puts it with the others of its kind.

import type { Drawing } from '../theme/drawing';
import type { Steps } from '../work';
import { findStandardClient, isStandardId } from '../wx/ids';
import { type Catalogue, foldersMatched, stemOf } from './catalogue';
import { ARGUMENT, HOLE, type Mention, type Source } from './mention';
import {
  IMAGE_FILE,
  IMAGE_SYMBOL,
  imagePrefix,
  type PathParts,
  speaksOfImages,
  splitPath,
} from './names';
import { lastPart } from './slots';

/** A mention that may name an icon. */
export interface Candidate {
  source: Source;
  mention: Mention;
  /** A `file` has an extension, a `symbol` is compiled from one, and a `name` is quoted. */
  form: 'file' | 'symbol' | 'name' | 'prefixed' | 'member';
  /** Candidates with the same key are believed or doubted together. */
  group: string;
  parts: PathParts;
  found: readonly Drawing[] | undefined;
  /** Whether it was found only under another case or other separators. */
  isLoose: boolean;
  /** `sure` if it is known to be loaded, `hinted` if a name says so. */
  evidence: 'sure' | 'hinted' | 'none';
}

/** What the code as a whole defines. */
export interface Definitions {
  /** By slot: the paths that a function makes of its argument. */
  forwards: Map<string, Set<string>>;
  /** By resource or array: the files. */
  aliases: Map<string, string[]>;
  /** By identifier: all the members of its enum. */
  members: Map<string, string[]>;
  /** By identifier: the files that give it a value. */
  defined: Map<string, Set<string>>;
  /** Values that the code tests for, and the stems of files that it writes. */
  handled: Set<string>;
}

export function* findDefinitions(sources: readonly Source[]): Steps<Definitions> {
  const all: Definitions = {
    forwards: new Map(),
    aliases: new Map(),
    members: new Map(),
    defined: new Map(),
    handled: new Set(),
  };
  for (const { path, mentions } of sources) {
    const enums = new Map<string, string[]>();
    for (const { kind, text, slot } of mentions) {
      const { key, hint } = slot;
      if (kind === 'forward') all.forwards.set(key, (all.forwards.get(key) ?? new Set()).add(text));
      else if (kind === 'alias')
        all.aliases.set(key, [...(all.aliases.get(key) ?? []), text || path]);
      else if (kind === 'member') {
        const members = enums.get(key) ?? [];
        members.push(text);
        enums.set(key, members);
        all.members.set(text, members);
      } else if (kind === 'defined')
        all.defined.set(text, (all.defined.get(text) ?? new Set()).add(path));
      else if (hint === 'compared') all.handled.add(text);
      else if (hint === 'output' && IMAGE_FILE.test(text))
        all.handled.add(`${splitPath(text.replaceAll(HOLE, '/')).stem}.*`);
    }
    yield;
  }
  return all;
}

/** `wxART_COPY`, however the language spells it. */
export function standardIdOf({ text }: Mention): string | undefined {
  if (!text.startsWith('wx')) return undefined;
  const id = text.replace(/^wx\.ART_/, 'wxART_');
  return isStandardId(id) ? id : undefined;
}

type Reading = Pick<Candidate, 'form' | 'group' | 'parts' | 'found'> & Partial<Candidate>;

const bare = (stem: string, extension = ''): PathParts => ({ folders: [], stem, extension });

export class CandidateFinder {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly definitions: Definitions,
  ) {}

  private forwardsOf({ slot: { key, hint } }: Mention): Set<string> | undefined {
    const { forwards } = this.definitions;
    if (hint !== 'plain' && hint !== 'image') return undefined;
    // A method such as get() is the app's only on something that is named after images.
    const dot = key.indexOf('.');
    return forwards.get(dot > 0 && speaksOfImages(key.slice(0, dot)) ? key.slice(dot + 1) : key);
  }

  private loosely(form: Candidate['form'], group: string, name: string): Reading {
    const found = this.catalogue.namedLoosely(name);
    return { form, group, parts: bare(name), found, isLoose: !this.catalogue.named(name) };
  }

  private asFile(text: string, { slot, base }: Mention): Reading | undefined {
    if (/^\w{2,}:(?!.*#zip:)/.test(text)) return undefined;
    const parts = splitPath(text);
    // What comes before a whole name is its folder.
    if (/^\0+[^\0\-_.@]/.test(parts.stem)) parts.stem = parts.stem.replace(/^\0+/, '');
    if (parts.stem.includes(HOLE) || !/^[^*?|<>]+$/.test(parts.stem)) return undefined;
    const isInArtFolder = text.startsWith(HOLE) && speaksOfImages(base ?? '');
    const group = isInArtFolder ? `in ${lastPart(base ?? '')}` : `file ${slot.key}`;
    const found = this.catalogue.filed(parts.stem);
    return { form: 'file', group, parts, found, ...(isInArtFolder && { evidence: 'hinted' }) };
  }

  /** A resource's or an array's name, which need not be its file's. */
  private asSymbol(name: string, stem: string, group: string, extension = ''): Reading {
    const { catalogue, definitions } = this;
    const aliased = [name, `${name}_xpm`]
      .flatMap((key) => definitions.aliases.get(key) ?? [])
      .flatMap((path) => catalogue.named(stemOf(path.replaceAll('\\', '/'))) ?? []);
    const found = [...(catalogue.namedLoosely(stem) ?? catalogue.filed(stem) ?? []), ...aliased];
    const parts = bare(stem, extension);
    return { form: 'symbol', group, parts, found: found.length > 0 ? found : undefined };
  }

  private asPrefixed(name: string): Reading | undefined {
    const prefix = imagePrefix(name);
    if (!prefix || this.catalogue.named(name)) return undefined;
    return this.loosely('prefixed', prefix, name.slice(prefix.length));
  }

  private asString(mention: Mention): Reading | undefined {
    const { text, slot } = mention;
    if (IMAGE_FILE.test(text)) return this.asFile(text, mention);
    if (slot.hint === 'loader' && /^\w+$/.test(text)) return this.asSymbol(text, text, slot.key);
    // `ImageFile` is a label, or a class's name.
    const prefixed = /^[A-Z][a-z]+[A-Z]/.test(text) ? undefined : this.asPrefixed(text);
    if (prefixed && (prefixed.found || /^[A-Z]|^wx/.test(text))) return prefixed;
    if (!/plain|image|provider/.test(slot.hint) || text === '' || text.includes(HOLE))
      return undefined;
    const group = `name ${slot.key}`;
    const built = [...(this.forwardsOf(mention) ?? [])]
      .filter((template) => IMAGE_FILE.test(template))
      .flatMap((template) => this.asFile(template.replaceAll(ARGUMENT, text), mention) ?? []);
    const whole = built.find(({ found }) => found);
    if (whole) return { ...whole, form: 'name', group };
    if (!text.includes('/')) {
      const reading = this.loosely('name', group, text);
      return reading.found || !built[0] ? reading : { ...reading, parts: built[0].parts };
    }
    const parts = splitPath(text);
    const found = this.catalogue
      .named(parts.stem)
      ?.filter(({ path }) => foldersMatched(parts.folders, path) === parts.folders.length);
    return { form: 'name', group, parts, found: found?.length ? found : undefined };
  }

  private asWord({ text, slot }: Mention, { language, path }: Source): Reading | undefined {
    const [name = '', scope] = text.split(/::|\.|->/).reverse();
    if (scope === 'wx' || /^wx(?!ART_)/.test(text)) return undefined;
    const symbol = IMAGE_SYMBOL.exec(name);
    const isForImages = /loader|provider|image/.test(slot.hint);
    const isMember = scope !== undefined && (language === 'python' || text.includes('::'));
    const { defined, members } = this.definitions;
    if (symbol && language === 'c' && (symbol[1] === 'xpm' || (!scope && slot.key !== ''))) {
      const reading = this.asSymbol(name, name.slice(0, symbol.index), symbol[0], `.${symbol[1]}`);
      const hasFile = reading.found?.some(({ format }) => format === symbol[1]);
      return hasFile || !defined.get(name)?.has(path) ? reading : undefined;
    }
    const isMacro = slot.macro && (slot.hint === 'loader' || defined.has(slot.macro));
    if (isMacro && isForImages && !scope && (slot.hint === 'loader' || !/^[A-Z\d_]+$/.test(name)))
      return this.asSymbol(name, name, slot.key);
    const prefixed = scope && !isMember ? undefined : this.asPrefixed(name);
    if (isMember && scope !== 'self' && !prefixed?.found) {
      const reading = this.loosely('member', `${scope}::`, name);
      return speaksOfImages(scope) ? { ...reading, evidence: 'hinted' } : reading;
    }
    if (prefixed || scope) return prefixed;
    const siblings = members.get(name) ?? [];
    const known = siblings.filter((member) => this.catalogue.namedLoosely(member)).length;
    if (known < 2 || known < siblings.length * 0.6) return undefined;
    return this.loosely('member', `enum of ${siblings[0]}`, name);
  }

  find(source: Source, mention: Mention): Candidate | undefined {
    const { kind, text, slot } = mention;
    if (kind !== 'string' && kind !== 'word') return undefined;
    const standard = standardIdOf(mention);
    let reading: Reading | undefined;
    if (standard) {
      // copy.png is wxART_COPY only to a provider that takes the prefix off.
      const isStripped = this.definitions.defined.has('wxART_') && !this.catalogue.named(standard);
      const name = isStripped ? standard.slice('wxART_'.length) : standard;
      reading = { ...this.loosely('symbol', 'standard', name), evidence: 'sure' };
    } else if (!text.startsWith('wxART_') || !findStandardClient(text))
      reading = kind === 'string' ? this.asString(mention) : this.asWord(mention, source);
    if (!reading) return undefined;
    const isSure = /loader|provider/.test(slot.hint) || this.forwardsOf(mention) !== undefined;
    const hinted = slot.hint === 'image' ? 'hinted' : 'none';
    const evidence = isSure ? 'sure' : (reading.evidence ?? hinted);
    return { source, mention, isLoose: false, ...reading, evidence };
  }
}
