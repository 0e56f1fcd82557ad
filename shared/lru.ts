/** A map that forgets its least recently used entries once their total weight passes a limit. */
export class Lru<Key, Value> {
  private readonly entries = new Map<Key, { value: Value; weight: number }>();
  private weight = 0;

  constructor(private readonly maxWeight: number) {}

  get(key: Key): Value | undefined {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  set(key: Key, value: Value, weight = 1): void {
    this.delete(key);
    this.entries.set(key, { value, weight });
    this.weight += weight;
    if (this.weight <= this.maxWeight) return;
    // Evicting a tenth at once keeps V8 from rescanning deleted slots on every insert.
    for (const oldest of this.entries.keys()) {
      if (this.weight <= this.maxWeight * 0.9 || oldest === key) break;
      this.delete(oldest);
    }
  }

  delete(key: Key): void {
    this.weight -= this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }

  clear(): void {
    this.entries.clear();
    this.weight = 0;
  }
}

/** The cached promise for `key`, or a new one from `make`. A rejection is not kept. */
export function remember<Key, Value>(
  cache: Lru<Key, Promise<Value>>,
  key: Key,
  make: () => Promise<Value>,
  weight = 1,
): Promise<Value> {
  const known = cache.get(key);
  if (known) return known;
  const made = make();
  cache.set(key, made, weight);
  made.catch(() => cache.delete(key));
  return made;
}

/**
 * The same, for a key of content and a `make` whose failure names a file. Files of equal content
 * share a result, but each fails under its own name.
 */
export function shareSuccess<Key, Value>(
  cache: Lru<Key, Promise<Value>>,
  key: Key,
  make: () => Promise<Value>,
  weight = 1,
): Promise<Value> {
  return cache.get(key)?.catch(make) ?? remember(cache, key, make, weight);
}
