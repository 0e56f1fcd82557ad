import { setTimeout as sleep } from 'node:timers/promises';
import type { CheckResult, Finding } from '../../shared/checks/finding';
import type { LiveCheckReport, LiveCheckState } from '../../shared/checks/live';
import { ArtstackError, describeError } from '../../shared/errors';
import type { ArtId } from '../../shared/wx/ids';
import type { Target } from '../../shared/wx/target';
import { withAccepted } from '../checks/accepted-file';
import { byCause, findFaults, listFaults } from '../checks/check-theme';
import { StampedReader } from '../pictures/stamped-reader';
import type { StackEntry } from '../providers/open-layers';
import { Resolver } from '../providers/resolver';
import { inBackground, type Urgency } from '../raster/urgency';
import { giveWay } from '../run-steps';
import type { Theme } from '../storage/theme';

interface Subject {
  theme: Theme;
  entries: readonly StackEntry[];
  /** Why the folder can no longer be read. `theme` is then how it last was. */
  unreadable: string | undefined;
}

/** The pictures that an edit changes go first, and a run of edits is checked once. */
const START_MS = 150;
/** Scrolling asks for pictures without end. */
const LATEST_START_MS = 2000;
const REPORT_MS = 200;
/** Reports of a large set come less often, so that making them stays this small a part of the work. */
const REPORTING_SHARE = 0.05;

/**
 * Keeps the open theme checked, in the background. Until a check ends, what it has not reached yet
 * keeps its findings from the one before, so that nothing flickers.
 */
export class LiveCheck {
  /** The findings so far. They are whole once a check of the theme as it now is has ended. */
  latest: { readonly result: CheckResult; resolver: Resolver; isWhole: boolean } | undefined;
  private state: LiveCheckState = { serial: 1, revision: 0, target: undefined, phase: 'idle' };
  private text = { json: 'null', serial: 1 };
  private subject: Subject | undefined;
  private byIcon = new Map<ArtId, Finding[]>();
  private ofSet: Finding[] = [];
  private reader: StampedReader | undefined;
  private running = new AbortController();
  private readonly urgency: Urgency = { isAwaited: false };
  private pictures = { underWay: 0, endedMs: 0 };
  private readonly waiting: (() => void)[] = [];

  /** Nothing is checked until the window has said for which target. */
  follow(target: Target, isShown: boolean): void {
    this.urgency.isAwaited = isShown;
    const before = this.state.target;
    if (before?.platform === target.platform && before.wx === target.wx) return;
    this.state = { ...this.state, target };
    this.restart(this.state.revision, this.subject);
  }

  restart(revision: number, subject: Subject | undefined): void {
    this.running.abort();
    this.running = new AbortController();
    const [{ signal }, { target }] = [this.running, this.state];
    const isAnother = subject?.theme.folder !== this.subject?.theme.folder;
    if (isAnother) [this.byIcon, this.ofSet, this.latest] = [new Map(), [], undefined];
    if (this.latest) this.latest.isWhole = false;
    this.subject = subject;
    this.publish(
      { revision, phase: subject ? 'checking' : 'idle', progress: undefined, error: undefined },
      isAnother ? 'null' : undefined,
    );
    if (!subject || !target) return;
    inBackground(this.urgency, () => this.check(subject, target, signal)).catch(
      (error: unknown) => {
        if (signal.aborted) return;
        if (!(error instanceof ArtstackError)) console.error(error);
        this.running.abort();
        this.publish({ phase: 'failed', error: describeError(error) });
      },
    );
  }

  /** The present state, as soon as it is newer than the report that the window has. */
  async reportAfter(serial: number): Promise<LiveCheckReport> {
    if (serial >= this.state.serial) await new Promise<void>((wake) => this.waiting.push(wake));
    return { ...this.state, json: this.text.serial > serial ? this.text.json : undefined };
  }

  /** A check that has not begun lets these pictures go first. */
  async letPass<Result>(drawing: Promise<Result>): Promise<Result> {
    this.pictures.underWay++;
    try {
      return await drawing;
    } finally {
      this.pictures = { underWay: this.pictures.underWay - 1, endedMs: performance.now() };
    }
  }

  close(): void {
    this.running.abort();
  }

  private async awaitTurn(signal: AbortSignal): Promise<void> {
    const startMs = performance.now();
    const isDue = (nowMs: number): boolean =>
      this.urgency.isAwaited ||
      nowMs >= startMs + LATEST_START_MS ||
      (this.pictures.underWay === 0 &&
        nowMs >= Math.max(startMs, this.pictures.endedMs) + START_MS);
    do await sleep(this.urgency.isAwaited ? 0 : START_MS / 3, undefined, { signal });
    while (!isDue(performance.now()));
  }

  private async check(
    { theme, entries, unreadable }: Subject,
    target: Target,
    signal: AbortSignal,
  ): Promise<void> {
    if (unreadable) throw new ArtstackError('unreadable', unreadable);
    await this.awaitTurn(signal);
    // A resolver of its own, so that thousands of requests do not push the preview's out.
    this.reader = new StampedReader(this.reader);
    const resolver = new Resolver(entries, target, theme, this.reader);
    // Each icon has its place from the start, so that findings are in order whenever they arrive.
    this.byIcon = new Map(resolver.ids().map((id) => [id, this.byIcon.get(id) ?? []]));
    let [progress, dueMs]: [LiveCheckState['progress'], number] = [undefined, 0];
    const report = async (found: Finding[], softness?: CheckResult['softness']): Promise<void> => {
      await giveWay();
      const startMs = performance.now();
      const listed = await withAccepted(listFaults(theme, found, softness));
      if (signal.aborted) return;
      const isWhole = softness !== undefined;
      let gathered: CheckResult | undefined;
      this.latest = {
        // Gathering thousands would hold up the pictures, and only a saved report needs it.
        get result() {
          gathered ??= byCause(theme, listed);
          return gathered;
        },
        resolver,
        isWhole,
      };
      const json = JSON.stringify({ ...listed, passedOver: theme.laidOut?.report.passedOver });
      this.publish({ phase: isWhole ? 'done' : 'checking', progress }, json);
      const endMs = performance.now();
      dueMs = endMs + Math.max(REPORT_MS, (endMs - startMs) / REPORTING_SHARE);
    };
    let reporting = Promise.resolve();
    const reportIfDue = (): void => {
      if (performance.now() < dueMs) return;
      dueMs = Number.POSITIVE_INFINITY;
      reporting = report([...[...this.byIcon.values()].flat(), ...this.ofSet]);
      // Its failure is thrown once the icons are done.
      reporting.catch(() => undefined);
    };
    const { byIcon, ofSet, all, softness } = await findFaults(theme, resolver, {
      signal,
      onProgress(now) {
        progress = now;
        reportIfDue();
      },
      onIcon: (id, found) => signal.aborted || this.byIcon.set(id, found),
    });
    await reporting;
    if (signal.aborted) return;
    [this.byIcon, this.ofSet] = [byIcon, ofSet];
    await report(all, softness);
  }

  private publish(changes: Partial<LiveCheckState>, json = this.text.json): void {
    const serial = this.state.serial + 1;
    this.state = { ...this.state, ...changes, serial };
    if (json !== this.text.json) this.text = { json, serial };
    for (const wake of this.waiting.splice(0)) wake();
  }
}
