// Values that cost time to make, kept between runs under all that they are made from.
import { hash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { codeVersion } from './code-version';
import { cacheFolder } from './folder';
import { KEY_BYTES } from './segment';
import { Store } from './store';
import { doWithout } from './upkeep';

let isOn = false;
let opening: Promise<Store | undefined> | undefined;

/** The window and the command line call this. A program that uses the library keeps nothing on disk. */
export function switchCacheOn(): void {
  isOn = true;
}

function openStore(): Promise<Store | undefined> | undefined {
  const open = async (): Promise<Store | undefined> => {
    const folder = cacheFolder();
    return folder === undefined ? undefined : new Store(folder, await codeVersion());
  };
  if (isOn) opening ??= open().catch(doWithout);
  return opening;
}

/** Whether everything will have to be drawn. */
export async function isCacheEmpty(): Promise<boolean> {
  return (await (await openStore())?.isEmpty()) ?? true;
}

/** To be awaited before the process ends. */
export async function flushCache(): Promise<void> {
  await (await opening)?.flush();
}

/** Equal values are spelt alike, whatever the order of their fields or the class of their bytes. */
function spell(value: unknown): string {
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  if (ArrayBuffer.isView(value)) return `<${hash('sha256', value as Uint8Array)}>`;
  if (Symbol.iterator in value) return `[${Array.from(value as Iterable<unknown>, spell).join()}]`;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, field]) => `${JSON.stringify(name)}:${spell(field)}`)
    .join()}}`;
}

/** A short name for plain data and bytes. */
export function digestOf(value: unknown): Buffer {
  return hash('sha256', spell(value), 'buffer').subarray(0, KEY_BYTES);
}

function decode<Value>(bytes: Buffer): { value: Value } | undefined {
  try {
    // A copy, since the value's own bytes are views of what it is read from.
    return { value: deserialize(new Uint8Array(bytes)) as Value };
  } catch {
    // Its checksum held, so a newer V8 wrote it.
    return undefined;
  }
}

/** One value's place in the cache. */
export interface Slot<Value> {
  kept: { value: Value } | undefined;
  keep(value: Value): void;
}

/** `key` starts with a word for the kind of value, and holds all that the value is made from. */
export async function cacheSlot<Value>(key: readonly [string, ...unknown[]]): Promise<Slot<Value>> {
  const store = await openStore();
  if (!store) return { kept: undefined, keep: () => undefined };
  const digest = digestOf(key);
  const bytes = await store.get(digest);
  return { kept: bytes && decode(bytes), keep: (value) => store.put(digest, serialize(value)) };
}

/** The value that was kept under `key`, or else a new one. A failure is never kept. */
export async function cached<Value>(
  key: readonly [string, ...unknown[]],
  make: () => Promise<Value>,
): Promise<Value> {
  const { kept, keep } = await cacheSlot<Value>(key);
  if (kept) return kept.value;
  const value = await make();
  keep(value);
  return value;
}
