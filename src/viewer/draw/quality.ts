export interface Quality {
  /** Canvas pixels for each CSS pixel, at most. */
  pixelRatio: number;
  /** Past this many, fine parts are left out. */
  triangles: number;
  /** However many triangles that leaves, parts with details of this many pixels or more are drawn. */
  keptDetail: number;
  edges: boolean;
  /** Antialiased, shaded in corners, and with transparent parts in order. */
  refined: boolean;
}

/** From the picture at rest down to the roughest draft. At rest, only specks are ever left out. */
const LEVELS: Quality[] = [
  { pixelRatio: 2, triangles: 2_500_000, keptDetail: 0.1, edges: true, refined: true },
  { pixelRatio: 2, triangles: 2_500_000, keptDetail: 1, edges: true, refined: false },
  { pixelRatio: 1, triangles: 1_000_000, keptDetail: 4, edges: false, refined: false },
  { pixelRatio: 0.8, triangles: 200_000, keptDetail: 12, edges: false, refined: false },
  { pixelRatio: 0.65, triangles: 80_000, keptDetail: 12, edges: false, refined: false },
  { pixelRatio: 0.5, triangles: 30_000, keptDetail: 12, edges: false, refined: false },
];

export const BEST_QUALITY = LEVELS[0];
export const ROUGHEST_QUALITY = LEVELS[LEVELS.length - 1];
/** For a first, quick go at a patch of the best picture. */
export const PATCH_DRAFT: Quality = { ...BEST_QUALITY, triangles: 20_000, keptDetail: 12 };
const SLOW_FRAME_MS = 40;
const QUICK_FRAME_MS = 14;
const QUICK_FRAMES_TO_RISE = 20;
/** Each level is taken to cost about this many times the next. */
const LEVEL_COST = 2;
/** Where the best picture takes longer than this, a change is first shown in draft. */
const PATIENCE_MS = 200;

/** Chooses the best quality at which the view still moves fluidly, from what frames really cost. */
export class QualityGovernor {
  private quickFrames = 0;
  private slowFrames = 0;
  private level: number;
  /** The best picture when most was in it. */
  private heavyBest = { milliseconds: 0, triangles: 0 };

  constructor(startRough: boolean) {
    this.level = startRough ? 3 : 0;
  }

  get whileMoving(): Quality {
    return LEVELS[this.level];
  }

  get isBestSlow(): boolean {
    return this.heavyBest.milliseconds > PATIENCE_MS;
  }

  /** A light picture, as of an isolated element, says nothing of the next, unless the models themselves are new. */
  recordBest(milliseconds: number, triangles: number, hasNewMeshes = false): void {
    if (hasNewMeshes || triangles >= this.heavyBest.triangles / 2) this.heavyBest = { milliseconds, triangles };
  }

  record(quality: Quality, milliseconds: number): void {
    if (quality !== this.whileMoving) return;
    this.quickFrames = milliseconds < QUICK_FRAME_MS ? this.quickFrames + 1 : 0;
    this.slowFrames = milliseconds > SLOW_FRAME_MS ? this.slowFrames + 1 : 0;
    // One slow frame proves nothing: it may have compiled a shader.
    if (this.slowFrames >= 2) this.step(Math.ceil(Math.log(milliseconds / SLOW_FRAME_MS) / Math.log(LEVEL_COST)));
    else if (this.quickFrames >= QUICK_FRAMES_TO_RISE) this.step(-1);
  }

  private step(levels: number): void {
    this.level = Math.max(0, Math.min(LEVELS.length - 1, this.level + levels));
    this.quickFrames = 0;
    this.slowFrames = 0;
  }
}
