let listener: (() => void) | undefined;

/** Sets who is told just before the user's files start to change. From then on, stopping undoes nothing. */
export function onPointOfNoReturn(next: () => void): void {
  listener = next;
}

export function passPointOfNoReturn(): void {
  listener?.();
}
