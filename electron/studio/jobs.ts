import type { Job } from '../../shared/studio/replies';
import type { Progress, Work } from '../../shared/work';

/** Work that ends sooner than this is never shown, so that nothing flickers. */
const QUIET_MS = 400;
const REPORT_MS = 100;

/** A window's long work. Each job has a name, and starting one cancels the last of that name. */
export class Jobs {
  private readonly running = new Map<
    string,
    { controller: AbortController; startedMs: number; progress: Progress }
  >();
  private ticker: NodeJS.Timeout | undefined;

  constructor(private readonly report: (jobs: Job[]) => void) {}

  async run<Result>(
    name: string,
    label: string,
    task: (work: Work) => Promise<Result>,
  ): Promise<Result> {
    this.cancel(name);
    const job = {
      controller: new AbortController(),
      startedMs: performance.now(),
      progress: { label, done: 0, total: 0 },
    };
    this.running.set(name, job);
    this.ticker ??= setInterval(() => this.tick(), REPORT_MS);
    try {
      return await task({
        signal: job.controller.signal,
        onProgress: (progress) => Object.assign(job.progress, progress),
      });
    } finally {
      if (this.running.get(name) === job) this.running.delete(name);
    }
  }

  cancel(name: string): void {
    this.running.get(name)?.controller.abort();
  }

  cancelAll(): void {
    for (const name of this.running.keys()) this.cancel(name);
  }

  private tick(): void {
    const slow = [...this.running].filter(
      ([, { startedMs }]) => performance.now() - startedMs > QUIET_MS,
    );
    this.report(slow.map(([name, { progress }]) => ({ name, ...progress })));
    if (this.running.size > 0) return;
    clearInterval(this.ticker);
    this.ticker = undefined;
  }
}
