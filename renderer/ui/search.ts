/**
 * The items whose names hold every word of a search, however the words are joined. Those that start
 * with the search come first; otherwise the order is kept.
 */
export function searchItems<Item>(
  items: readonly Item[],
  search: string,
  namesOf: (item: Item) => string,
): readonly Item[] {
  const words = search
    .toLowerCase()
    .split(/[\s_-]+/)
    .filter(Boolean);
  if (words.length === 0) return items;
  const start = words.join(' ');
  const leading: Item[] = [];
  const rest: Item[] = [];
  for (const item of items) {
    const name = namesOf(item).toLowerCase();
    if (words.every((word) => name.includes(word)))
      (name.replace(/[_-]/g, ' ').startsWith(start) ? leading : rest).push(item);
  }
  return [...leading, ...rest];
}
