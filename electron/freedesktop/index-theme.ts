import { type KeyFileSection, parseKeyFile, splitList, unescapeValue } from './key-file';

/** Whose reading of the Icon Theme Specification to follow. */
export type LookupRules = 'gtk' | 'spec';

export interface IconDirectory {
  /** Relative to the theme's folder. */
  path: string;
  type: 'Fixed' | 'Scalable' | 'Threshold';
  size: number;
  scale: number;
  /** The range of logical sizes that it serves. */
  minSize: number;
  maxSize: number;
}

export interface IndexFault {
  /** `syntax` makes GTK pass over the file; `directory` and `value` lose one entry. */
  kind: 'syntax' | 'no-directories' | 'directory' | 'value';
  line: number;
  cause: string;
}

export interface IndexTheme {
  name: string | undefined;
  comment: string | undefined;
  hidden: boolean;
  /** KDE's key, if it is given. */
  followsColorScheme?: boolean | undefined;
  inherits: string[];
  /** Every listed folder, whether or not its section is usable. */
  listed: string[];
  directories: IconDirectory[];
  repeatedSections?: { name: string; line: number }[];
  faults: IndexFault[];
}

/** Reads an index.theme. The spec's rules forgive stray spaces and lines; GTK's forgive neither. */
export function parseIndexTheme(bytes: Uint8Array, rules: LookupRules): IndexTheme {
  const { sections, faults: syntax, repeats } = parseKeyFile(bytes);
  const faults: IndexFault[] = syntax.map((fault) => ({ kind: 'syntax', ...fault }));
  const head = sections.get('Icon Theme');
  const tidy = (text: string): string => (rules === 'spec' ? text.trim() : text);
  const text = (key: string): string | undefined => {
    const value = head?.get(key)?.value;
    return value === undefined ? undefined : unescapeValue(value).trim();
  };
  const list = (key: string): string[] =>
    splitList(head?.get(key)?.value ?? '')
      .map(tidy)
      .filter(Boolean);

  const usable = head?.has('Directories') ?? false;
  if (!usable) {
    const cause = head
      ? '[Icon Theme] has no Directories key'
      : 'there is no [Icon Theme] section (case matters)';
    faults.push({ kind: 'no-directories', line: 1, cause });
  }
  const listed: string[] = [];
  const directories: IconDirectory[] = [];
  for (const key of usable ? ['Directories', 'ScaledDirectories'] : []) {
    for (const path of list(key)) {
      listed.push(path);
      const directory = readDirectory(
        path,
        sections.get(path),
        head?.get(key)?.line ?? 1,
        tidy,
        faults,
      );
      if (directory) directories.push(directory);
    }
  }
  const follows = text('FollowsColorScheme');
  return {
    name: text('Name'),
    comment: text('Comment'),
    hidden: text('Hidden') === 'true',
    followsColorScheme: follows === undefined ? undefined : /^(true|on|yes|1)$/i.test(follows),
    inherits: usable || rules === 'spec' ? list('Inherits') : [],
    listed,
    directories,
    repeatedSections: repeats,
    faults,
  };
}

function readDirectory(
  path: string,
  section: KeyFileSection | undefined,
  listLine: number,
  tidy: (text: string) => string,
  faults: IndexFault[],
): IconDirectory | undefined {
  const sizeEntry = section?.get('Size');
  if (!section || !sizeEntry) {
    const hint = path === path.trim() ? '' : ' (the space next to the comma is part of its name)';
    const cause = section
      ? `[${path}] has no Size`
      : `the listed folder "${path}" has no section${hint}`;
    faults.push({ kind: 'directory', line: listLine, cause });
    return undefined;
  }
  const integer = (key: string, kind: IndexFault['kind']): number | undefined => {
    const entry = section.get(key);
    if (!entry) return undefined;
    if (/^[+-]?\d{1,9}(\s|$)/.test(entry.value)) return Number.parseInt(entry.value, 10);
    const cause = `${key} in [${path}] must be a whole number, found "${entry.value}"`;
    faults.push({ kind, line: entry.line, cause });
    return kind === 'value' ? 0 : undefined;
  };
  const size = integer('Size', 'directory');
  if (size === undefined) return undefined;

  const scale = integer('Scale', 'value') ?? 1;
  const typeEntry = section.get('Type');
  const type = tidy(typeEntry?.value ?? 'Threshold');
  if (type === 'Fixed') return { path, type, size, scale, minSize: size, maxSize: size };
  if (type === 'Scalable') {
    const minSize = integer('MinSize', 'value') ?? size;
    return { path, type, size, scale, minSize, maxSize: integer('MaxSize', 'value') ?? size };
  }
  if (typeEntry && type !== 'Threshold') {
    const cause = `Type in [${path}] must be Fixed, Scalable or Threshold, found "${type}"`;
    faults.push({ kind: 'value', line: typeEntry.line, cause });
  }
  const threshold = integer('Threshold', 'value') ?? 2;
  return {
    path,
    type: 'Threshold',
    size,
    scale,
    minSize: size - threshold,
    maxSize: size + threshold,
  };
}
