// What the window is told about the sets and icon themes that it searches.
import type { Problem } from '../errors';
import type { SetEntry } from './icon-set';

export interface LibraryIcon {
  /** An icon theme's name or folder, or what `setSource` gives. */
  source: string;
  name: string;
  /** The name without the ending for its style. */
  label: string;
}

/** Thousands of objects are slow to pass between processes, so the icons cross as one string. */
export interface LibraryResults {
  /** JSON: for each icon, the index of its source, its name, and its label if that differs. */
  icons: string;
  sources: string[];
  /** The sources that could not be read. The rest were searched. */
  problems: Problem[];
}

export function packResults(icons: readonly LibraryIcon[], problems: Problem[]): LibraryResults {
  const sources = [...new Set(icons.map(({ source }) => source))];
  const rows = icons.map(({ source, name, label }) => [
    sources.indexOf(source),
    ...new Set([name, label]),
  ]);
  return { icons: JSON.stringify(rows), sources, problems };
}

export function unpackResults({ icons, sources }: LibraryResults): LibraryIcon[] {
  return (JSON.parse(icons) as [number, string, string?][]).map(([at, name, label = name]) => ({
    source: sources[at] as string,
    name,
    label,
  }));
}

export interface SetIconDetail extends SetEntry {
  title: string;
  license: string | undefined;
}

/** An Iconify file that has been opened. */
export interface OpenedSet {
  source: string;
  title: string;
  problems: Problem[];
}
