/** A seeded source of choices, so that a sample is the same on every run. */
export function seeded(seed) {
  let state = seed >>> 0;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return {
    below,
    pick: (items) => items[below(items.length)],
    sample(items, count) {
      const pool = [...items];
      return Array.from(
        { length: Math.min(count, pool.length) },
        () => pool.splice(below(pool.length), 1)[0],
      );
    },
  };
}
