import { create } from 'zustand';
import {
  BUNDLED_NAMES,
  BUNDLED_SETS,
  type BundledName,
  isBundledName,
  setOfSource,
  setsOfTheme,
} from '../../shared/sets/bundled';
import type { LibraryIcon } from '../../shared/sets/library';
import { baseName } from '../ui/fields';
import { showTab } from './navigation';
import { useWorkspace } from './workspace';

interface Library {
  search: string;
  /** The one set or icon theme to look in, or null for all of them. */
  source: string | null;
  selected?: LibraryIcon | undefined;
  /** The Iconify files and icon theme folders opened in this window, with their titles. */
  opened: ReadonlyMap<string, string>;
}

export const useLibrary = create<Library>(() => ({ search: '', source: null, opened: new Map() }));

export function searchInLibrary(search: string): void {
  useLibrary.setState({ search, source: null, selected: undefined });
  showTab('library');
}

export function addLibrarySource(source: string, title: string): void {
  useLibrary.setState(({ opened }) => ({
    source,
    search: '',
    selected: undefined,
    opened: new Map(opened).set(source, title),
  }));
}

/** "Lucide", "Papirus". */
export function sourceTitle(source: string): string {
  const set = setOfSource(source);
  if (set !== undefined && isBundledName(set)) return BUNDLED_SETS[set].shortTitle;
  return useLibrary.getState().opened.get(source) ?? baseName(source);
}

/** The bundled set that the open theme started from. */
export function useOwnSet(): BundledName | undefined {
  return useWorkspace(({ theme }) => setsOfTheme(theme?.document.sources ?? [])[0]);
}

export function ownSetFirst(own: BundledName | undefined): BundledName[] {
  return [...new Set([...(own ? [own] : []), ...BUNDLED_NAMES])];
}
