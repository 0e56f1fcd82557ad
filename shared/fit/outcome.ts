/** What grid fitting did with one drawing at one size. */
export interface FitOutcome {
  /** With `on-grid` and `left-alone`, the pixels are exactly the unfitted ones. */
  status: 'fitted' | 'on-grid' | 'left-alone';
  /** Why it was left alone: a clause that can follow "because". */
  reason?: string;
}

/** The outcome as a sentence for the recipe. */
export function describeFit({ status, reason }: FitOutcome): string {
  switch (status) {
    case 'fitted':
      return 'Fitted to the pixel grid.';
    case 'on-grid':
      return 'Already on the pixel grid.';
    case 'left-alone':
      return `Not fitted to the pixel grid${reason ? `, because ${reason}` : ''}.`;
    default:
      return status satisfies never;
  }
}
