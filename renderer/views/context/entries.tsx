import type { ReactNode } from 'react';
import type { ArtId } from '../../../shared/wx/ids';
import { Art, type ArtProps } from './art';

/** `picked` are the IDs selected in the preview. Where there are any, scenes show them. */
export interface SceneProps {
  picked: readonly ArtId[];
}

type Entry = readonly [name: string, label: string];

export const standard = (name: string): ArtId => `wxART_${name}`;

export function withPicked(picked: readonly ArtId[], usual: readonly Entry[]): [ArtId, string][] {
  const known = usual.map(([name, label]): [ArtId, string] => [standard(name), label]);
  const label = (id: ArtId): string =>
    id
      .replace(/wxART_|.*\//, '')
      .replace(/[_-]/g, ' ')
      .toLowerCase()
      .replace(/^./, (letter) => letter.toUpperCase());
  const extra = picked
    .filter((id) => !known.some(([other]) => other === id))
    .map((id): [ArtId, string] => [id, label(id)]);
  return [...extra, ...known].slice(0, usual.length);
}

export function Rows({
  entries,
  ...art
}: { entries: [ArtId, string][] } & Omit<ArtProps, 'id'>): ReactNode {
  return entries.map(([id, label]) => (
    <div key={id} className="sim-row">
      <Art id={id} {...art} />
      <span className="clip">{label}</span>
    </div>
  ));
}
