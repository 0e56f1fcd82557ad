import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { PathKit } from '../../shared/svg/path-ops';
import { shippedPath } from '../paths';

type Start = (options: { wasmBinary: Uint8Array }) => Promise<PathKit>;

let loaded: PathKit | undefined;

async function load(): Promise<PathKit> {
  const wasmBinary = await readFile(shippedPath('dist', 'pathkit.wasm'));
  const start = createRequire(import.meta.url)(shippedPath('dist', 'pathkit.cjs')) as Start;
  return start({ wasmBinary });
}

/** Runs `use` with PathKit, which is loaded when the first file needs it. */
export async function withPathKit<Result>(use: (kit: PathKit) => Result): Promise<Result> {
  const kit = loaded ?? (await load());
  // An instance that has trapped is in no state to be used again.
  loaded = undefined;
  const result = use(kit);
  loaded = kit;
  return result;
}
