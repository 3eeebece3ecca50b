import type { Box3 } from 'three';
import type { Stage } from '../scene/stage';
import { FrameScheduler } from './frame-scheduler';
import type { DrawCounts, Gpu } from './gpu';
import { LoadPace } from './load-pace';
import type { Painter } from './painter';
import { BEST_QUALITY, PATCH_DRAFT, type Quality, QualityGovernor } from './quality';

/** What has changed: a highlight, the state of elements, the scene, the scene in motion, or the meshes that are in. */
export type FrameChange = 'highlight' | 'elements' | 'scene' | 'motion' | 'meshes';

export interface FrameReport extends DrawCounts {
  /** From the start of the frame until the GPU had finished it. */
  milliseconds: number;
  moving: boolean;
  /** On the clock of `performance.now()`. */
  start: number;
  /** It took in meshes that had arrived, and shows more than the sky. */
  showsNewMeshes: boolean;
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

/** Why a frame is drawn. */
interface FrameCause {
  moving?: boolean;
  hasNewMeshes?: boolean;
  /** Only the patches of the picture that changed elements cover are drawn. */
  isPatch?: boolean;
}

interface Frame extends FrameCause {
  quality: Quality;
  start: number;
  steps: Generator<void>;
}

/** The longest that one kind of preparing may hold up the page. */
const TASK_MS = 20;
/** A view that has not moved for this long is at rest. */
const SETTLE_MS = 160;
/** Frames that take longer than this are never queued behind one another. */
const QUEUED_FRAME_MS = 25;
const MOST_QUEUED_FRAMES = 2;

/** Decides when to draw and how well. Nothing is drawn unless something changed. */
export class FrameLoop {
  private readonly governor: QualityGovernor;
  private readonly loadPace: LoadPace;
  private readonly scheduler = new FrameScheduler(() => this.tick());
  private readonly pending = new Set<FrameChange>();
  private readonly waiting: (() => void)[] = [];
  /** The quality of the picture that the painter holds, if it holds a whole one. */
  private shown: Quality | undefined;
  private unfinished: Frame | undefined;
  /** Where the picture is out of date, if that is only in patches. */
  private staleBoxes: Box3[] = [];
  private movingUntil = 0;
  private lastFrameMs = Infinity;
  private stepsInFlight = 0;
  private hasGpuCaughtUp = false;

  constructor(
    private readonly gpu: Gpu,
    private readonly painter: Painter,
    private readonly stage: Stage,
    private readonly hooks: FrameHooks,
  ) {
    this.governor = new QualityGovernor(gpu.isSoftware);
    this.loadPace = new LoadPace(gpu.isSoftware);
  }

  request(change: FrameChange): void {
    this.pending.add(change);
    this.hooks.settled(false);
    if (change === 'motion') this.movingUntil = Infinity;
    if (change === 'meshes' && this.stage.isLoading) this.scheduler.at(this.loadPace.due);
    else this.scheduler.atNextFrame();
  }

  /** Resolves when all that was asked for is on the screen, or cannot be, because the context is lost. */
  drawn(): Promise<void> {
    this.scheduler.atNextFrame();
    return this.scheduler.isStopped ? Promise.resolve() : new Promise((resolve) => this.waiting.push(resolve));
  }

  /** Draws everything at once, at its best. The canvas can be read until the end of this task. */
  drawNow(): void {
    this.hooks.prepare(Infinity);
    this.painter.build(Infinity, true);
    this.begin(BEST_QUALITY);
    while (this.unfinished) this.step(this.unfinished);
  }

  stop(): void {
    this.scheduler.stop();
    this.resolveWaiting();
  }

  private tick(): void {
    const { pending, stage } = this;
    // Until there is something to see, the page's own background will do, and the first meshes find the GPU idle.
    if (this.gpu.isLost || (!this.shown && stage.isEmpty)) return this.resolveWaiting();
    if (this.isGpuBehind) return;
    const now = performance.now();
    if (this.hooks.animate(now)) this.request('motion');

    const moving = pending.has('motion');
    const hasNewMeshes = pending.has('meshes') && (now >= this.loadPace.due || !stage.isLoading);
    const isAllStale = moving || hasNewMeshes || pending.has('scene');
    const isOutdated = isAllStale || pending.has('elements');
    if (this.unfinished && !isOutdated) return this.step(this.unfinished);
    if (!this.prepare({ moving, hasNewMeshes })) return;

    // The wait for stillness starts after a frame, or a slow device would never seem to be moving.
    if (!moving && this.movingUntil === Infinity) this.movingUntil = now + SETTLE_MS;
    const isStill = now >= this.movingUntil && !stage.isLoading;
    const cause = { moving, hasNewMeshes, isPatch: isStill && !isAllStale && this.canPatch };
    if (isOutdated) this.begin(this.firstQuality(cause, isStill), cause);
    else if (isStill && this.shown !== BEST_QUALITY) this.begin(BEST_QUALITY, cause);
    else this.idle(now);
  }

  /** The loop goes on when the GPU reports back. */
  private get isGpuBehind(): boolean {
    return this.stepsInFlight > (this.lastFrameMs < QUEUED_FRAME_MS ? MOST_QUEUED_FRAMES : 0);
  }

  /** Patches need a refined picture to go into, which no interrupted frame has half overwritten. */
  private get canPatch(): boolean {
    const isWhole = !this.unfinished || this.unfinished.isPatch === true;
    return this.shown?.refined === true && isWhole && this.stage.hasFewChanges;
  }

  /** Does a slice of the work that comes before a frame. Unless all is done, it sees to it that the loop goes on. */
  private prepare({ moving, hasNewMeshes = false }: FrameCause): boolean {
    // Uploading and linking block the page for as long as the GPU has other work.
    if (hasNewMeshes && !moving && !this.hasGpuCaughtUp) {
      this.hasGpuCaughtUp = true;
      this.awaitGpu();
      return false;
    }
    const isPrepared = this.hooks.prepare(performance.now() + TASK_MS);
    const isBuilt = this.painter.build(performance.now() + TASK_MS, hasNewMeshes);
    if (!isPrepared || !isBuilt) {
      // A view in motion is drawn with what there is.
      if (moving) this.begin(this.governor.whileMoving, { moving });
      this.pending.add('scene');
      if (isBuilt) this.scheduler.atOnce();
      else this.awaitGpu();
      return false;
    }
    if (hasNewMeshes) {
      this.hooks.beforeNewMeshes();
      this.pending.delete('meshes');
      this.hasGpuCaughtUp = false;
    }
    return true;
  }

  /** A change is first shown in draft while the view moves, or if the best picture would keep the user waiting. */
  private firstQuality({ hasNewMeshes, isPatch }: FrameCause, isStill: boolean): Quality {
    if (isStill && (hasNewMeshes || !this.governor.isBestSlow)) return BEST_QUALITY;
    return isPatch ? PATCH_DRAFT : this.governor.whileMoving;
  }

  private idle(now: number): void {
    if (this.pending.delete('highlight') && this.shown) this.painter.present();
    if (now < this.movingUntil) this.scheduler.at(this.movingUntil);
    else if (this.pending.has('meshes')) this.scheduler.at(this.loadPace.due);
    else if (this.stepsInFlight === 0) this.resolveWaiting();
  }

  private begin(quality: Quality, cause: FrameCause = {}): void {
    for (const change of ['motion', 'scene', 'elements'] as const) this.pending.delete(change);
    this.staleBoxes = this.staleBoxes.concat(this.stage.takeChangedBoxes());
    const steps = this.painter.paint(quality, cause.isPatch ? this.staleBoxes : undefined);
    const start = performance.now();
    if (cause.hasNewMeshes) this.loadPace.frameStarted(start);
    this.gpu.takeCounts();
    this.step({ ...cause, quality, start, steps });
  }

  /** A heavy picture is drawn in steps, so that the user can interrupt it. */
  private step(frame: Frame): void {
    const { done } = frame.steps.next();
    this.unfinished = done ? undefined : frame;
    if (!done) return this.awaitGpu();
    this.pending.delete('highlight');
    this.painter.present();
    this.shown = frame.quality;
    if (frame.quality !== PATCH_DRAFT) this.staleBoxes = [];
    this.hooks.presented();
    const counts = this.gpu.takeCounts();
    this.awaitGpu(() => this.record(frame, counts));
  }

  /** Work in hand goes on as soon as the GPU is free; after a finished frame, the loop keeps to animation frames. */
  private awaitGpu(frameFinished?: () => void): void {
    this.stepsInFlight++;
    void this.gpu.finished().then(() => {
      this.stepsInFlight--;
      if (!frameFinished) return this.scheduler.atOnce();
      frameFinished();
      this.scheduler.atNextFrame();
    });
  }

  private record({ quality, start, moving = false, isPatch, hasNewMeshes }: Frame, counts: DrawCounts): void {
    const milliseconds = (this.lastFrameMs = performance.now() - start);
    if (!isPatch) this.governor.record(quality, milliseconds);
    if (!isPatch && quality === BEST_QUALITY) this.governor.recordBest(milliseconds, counts.triangles, hasNewMeshes);
    // The sky is one draw call.
    const showsNewMeshes = hasNewMeshes === true && counts.calls > 1;
    if (showsNewMeshes) this.loadPace.frameShown(start, milliseconds);
    this.hooks.finished({ ...counts, milliseconds, moving, start, showsNewMeshes });
  }

  private resolveWaiting(): void {
    this.hooks.settled(true);
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
