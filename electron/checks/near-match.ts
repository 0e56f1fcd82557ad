function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (const [i, letter] of [...a].entries()) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(
        Math.min(
          (next[j] as number) + 1,
          (row[j + 1] as number) + 1,
          (row[j] as number) + Number(letter !== b[j]),
        ),
      );
    }
    row = next;
  }
  return row[b.length] as number;
}

/** The known name that a mistyped one most likely means, if any is close. */
export function nearMatch(typed: string, known: readonly string[]): string | undefined {
  const wanted = typed.trim().toLowerCase();
  return known
    .map((name) => ({ name, distance: editDistance(wanted, name.toLowerCase()) }))
    .filter(({ distance }) => distance <= (wanted.length > 4 ? 2 : 1))
    .sort((a, b) => a.distance - b.distance)[0]?.name;
}
