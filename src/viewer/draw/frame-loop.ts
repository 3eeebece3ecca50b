import type { Box3 } from 'three';
import type { Stage } from '../scene/stage';
import { Alarm } from './alarm';
import type { DrawCounts, Gpu } from './gpu';
import type { Painter } from './painter';
import { BEST_QUALITY, PATCH_DRAFT, type Quality, QualityGovernor } from './quality';

/** What has changed: a highlight, the state of elements, the scene, the scene in motion, or the meshes that are in. */
export type FrameChange = 'highlight' | 'elements' | 'scene' | 'motion' | 'meshes';

export interface FrameReport extends DrawCounts {
  /** From the start of the frame until the GPU had finished it. */
  milliseconds: number;
  moving: boolean;
}

export interface FrameHooks {
  /** Advances animations, and tells whether any runs. */
  animate(now: number): boolean;
  /** Does a slice of the work that a still frame waits for, and tells whether all is done. */
  prepare(deadline: number): boolean;
  beforeNewMeshes(): void;
  presented(): void;
  /** Tells whether the screen is up to date. */
  settled(isSettled: boolean): void;
  finished(report: FrameReport): void;
}

interface Frame {
  quality: Quality;
  start: number;
  steps: Generator<void>;
  moving?: boolean;
  isPatch?: boolean;
  hasNewMeshes?: boolean;
}

const TASK_MS = 12;
const SETTLE_MS = 160;
/** During a load, new meshes are drawn this often, and in one part in `share` of the time: a CPU must also mesh. */
const LOAD_PACE = {
  hardware: { leastMs: 300, mostMs: 3000, share: 5 },
  software: { leastMs: 4000, mostMs: 8000, share: 16 },
};
/** Frames that take longer than this are never queued behind one another. */
const QUEUED_FRAME_MS = 25;
/** Where the best picture takes longer than this, a change is first shown in draft. */
const PATIENCE_MS = 200;

/** Decides when to draw and how well. Nothing is drawn unless something changed. */
export class FrameLoop {
  private readonly governor: QualityGovernor;
  private readonly alarm = new Alarm(() => this.tick());
  private readonly pending = new Set<FrameChange>();
  private readonly waiting: (() => void)[] = [];
  /** The quality of the picture that the painter holds, if it holds a whole one. */
  private shown: Quality | undefined;
  private unfinished: Frame | undefined;
  /** Where the picture is out of date, if that is only in patches. */
  private staleBoxes: Box3[] = [];
  private movingUntil = 0;
  private meshesDue = 0;
  private lastCost = Infinity;
  /** The best picture when most was in it. A light one, as of an isolated element, says nothing of the next. */
  private heavyBest = { milliseconds: 0, triangles: 0 };
  private stepsInFlight = 0;
  private hasGpuCaughtUp = false;

  constructor(
    private readonly gpu: Gpu,
    private readonly painter: Painter,
    private readonly stage: Stage,
    private readonly hooks: FrameHooks,
  ) {
    this.governor = new QualityGovernor(gpu.isSoftware);
  }

  request(change: FrameChange): void {
    this.pending.add(change);
    this.hooks.settled(false);
    if (change === 'motion') this.movingUntil = Infinity;
    if (change === 'meshes' && this.stage.isLoading) this.alarm.at(this.meshesDue);
    else this.alarm.atNextFrame();
  }

  /** Resolves when all that was asked for is on the screen, or cannot be, because the context is lost. */
  drawn(): Promise<void> {
    this.alarm.atNextFrame();
    return this.alarm.isStopped ? Promise.resolve() : new Promise((resolve) => this.waiting.push(resolve));
  }

  /** Draws everything at once, at its best. The canvas can be read until the end of this task. */
  drawNow(): void {
    this.hooks.prepare(Infinity);
    this.painter.build(Infinity, true);
    this.begin(BEST_QUALITY);
    while (this.unfinished) this.step(this.unfinished);
  }

  stop(): void {
    this.alarm.stop();
    this.resolveWaiting();
  }

  private tick(): void {
    const { pending, stage } = this;
    // Until there is something to see, the page's own background will do, and the first meshes find the GPU idle.
    if (this.gpu.isLost || (!this.shown && stage.isEmpty)) return this.resolveWaiting();
    if (this.stepsInFlight > (this.lastCost < QUEUED_FRAME_MS ? 2 : 0)) return;
    const now = performance.now();
    if (this.hooks.animate(now)) this.request('motion');
    const moving = pending.has('motion');
    const hasNewMeshes = pending.has('meshes') && (now >= this.meshesDue || !stage.isLoading);
    const isStale = moving || hasNewMeshes || pending.has('scene');
    if (this.unfinished && !isStale && !pending.has('elements')) return this.step(this.unfinished);

    // Uploading and linking block the page for as long as the GPU has other work.
    if (hasNewMeshes && !moving && !this.hasGpuCaughtUp) {
      this.hasGpuCaughtUp = true;
      return this.awaitGpu();
    }
    const isPrepared = this.hooks.prepare(now + TASK_MS);
    if (!this.painter.build(performance.now() + TASK_MS, hasNewMeshes) || !isPrepared) {
      // A view in motion is drawn with what there is.
      if (moving) this.begin(this.governor.whileMoving, { moving });
      pending.add('scene');
      return this.awaitGpu();
    }
    if (hasNewMeshes) {
      this.hooks.beforeNewMeshes();
      pending.delete('meshes');
      this.hasGpuCaughtUp = false;
    }

    // The wait for stillness starts after a frame, or a slow device would never seem to be moving.
    if (!moving && this.movingUntil === Infinity) this.movingUntil = now + SETTLE_MS;
    const isStill = now >= this.movingUntil && !stage.isLoading;
    const isSlow = this.heavyBest.milliseconds > PATIENCE_MS;
    const isWhole = this.shown?.refined && (!this.unfinished || this.unfinished.isPatch);
    const isPatch = Boolean(isStill && isWhole && !isStale && stage.hasFewChanges);
    if (isStale || pending.has('elements')) {
      const draft = isPatch ? PATCH_DRAFT : this.governor.whileMoving;
      this.begin(isStill && (hasNewMeshes || !isSlow) ? BEST_QUALITY : draft, { moving, hasNewMeshes, isPatch });
    } else if (isStill && this.shown !== BEST_QUALITY) this.begin(BEST_QUALITY, { isPatch });
    else this.idle(now);
  }

  private idle(now: number): void {
    if (this.pending.delete('highlight') && this.shown) this.painter.present();
    if (now < this.movingUntil) this.alarm.at(this.movingUntil);
    else if (this.pending.has('meshes')) this.alarm.at(this.meshesDue);
    else if (this.stepsInFlight === 0) this.resolveWaiting();
  }

  private begin(quality: Quality, kind: Pick<Frame, 'moving' | 'isPatch' | 'hasNewMeshes'> = {}): void {
    for (const change of ['motion', 'scene', 'elements'] as const) this.pending.delete(change);
    this.staleBoxes = this.staleBoxes.concat(this.stage.takeChangedBoxes());
    const steps = this.painter.paint(quality, kind.isPatch ? this.staleBoxes : undefined);
    const start = performance.now();
    if (kind.hasNewMeshes) this.meshesDue = start + LOAD_PACE.hardware.leastMs;
    this.gpu.takeCounts();
    this.step({ ...kind, quality, start, steps });
  }

  /** A heavy picture is drawn in steps, so that the user can interrupt it. */
  private step(frame: Frame): void {
    const { done } = frame.steps.next();
    this.unfinished = done ? undefined : frame;
    if (done) {
      this.pending.delete('highlight');
      this.painter.present();
      this.shown = frame.quality;
      if (frame.quality !== PATCH_DRAFT) this.staleBoxes = [];
      this.hooks.presented();
    }
    const counts = done && this.gpu.takeCounts();
    this.awaitGpu(counts ? () => this.record(frame, counts) : undefined);
  }

  /** Work in hand goes on as soon as the GPU is free; after a finished frame, the loop keeps to animation frames. */
  private awaitGpu(frameFinished?: () => void): void {
    this.stepsInFlight++;
    void this.gpu.finished().then(() => {
      this.stepsInFlight--;
      if (!frameFinished) return this.alarm.at(0);
      frameFinished();
      this.alarm.atNextFrame();
    });
  }

  private record({ quality, start, moving = false, isPatch, hasNewMeshes }: Frame, counts: DrawCounts): void {
    const milliseconds = (this.lastCost = performance.now() - start);
    if (!isPatch) this.governor.record(quality, milliseconds);
    if (!isPatch && quality === BEST_QUALITY && (hasNewMeshes || counts.triangles >= this.heavyBest.triangles / 2)) {
      this.heavyBest = { milliseconds, triangles: counts.triangles };
    }
    // A frame of nothing but sky has given the user nothing to look at meanwhile.
    if (hasNewMeshes && counts.calls > 1) {
      const { leastMs, mostMs, share } = LOAD_PACE[this.gpu.isSoftware ? 'software' : 'hardware'];
      this.meshesDue = start + Math.min(mostMs, Math.max(leastMs, milliseconds * share));
    }
    this.hooks.finished({ ...counts, milliseconds, moving });
  }

  private resolveWaiting(): void {
    this.hooks.settled(true);
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
