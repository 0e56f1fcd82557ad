import type { Problem } from '../errors';
import type { ArtId } from '../wx/ids';
import type { Sizing } from './sizing';

/** A line of an app's code. The path is relative to the app's folder, with forward slashes. */
export interface Use {
  file: string;
  line: number;
}

/** A line that asks for an ID which the app has no art for. */
export interface Request extends Use {
  id: ArtId;
}

/** What an app's code says of its icons. Every list is in the order of files, then lines. */
export interface Uses {
  /** Only the icons that are used. */
  byId: Map<ArtId, Use[]>;
  /** Names that no file answers to. */
  missing: Request[];
  /** Standard `wxART_` IDs, which are left to wx's own art. */
  standard: Request[];
  /** Icons that nothing names or could build the name of. None where that cannot be known. */
  unused: ArtId[];
  /** Lines that decide how large Windows draws icons. */
  sizings: (Use & { sizing: Sizing })[];
  codeFiles: number;
  /** Files that could not be read, by their full paths. */
  problems: Problem[];
}

export function noUses(): Uses {
  return {
    byId: new Map(),
    missing: [],
    standard: [],
    unused: [],
    sizings: [],
    codeFiles: 0,
    problems: [],
  };
}
