import { Vector3 } from 'three';
import { pickAt } from '../pick/raycast';
import { elementParts, shownParts } from '../scene/extent';
import type { Stage } from '../scene/stage';
import { tightBoxes } from '../scene/tight-boxes';
import { keptBoxes } from '../section/kept-boxes';
import { Signal } from '../signal';
import type { Bounds, CameraView, ElementRef, Insets, Projection, ScreenPoint, Vec3 } from '../types';
import { anglesOf, type CameraRig, type Pose, poseOf } from './camera-rig';
import { FIELD_OF_VIEW } from './field-of-view';
import { Flight } from './flight';
import { framing, isInFreeArea } from './framing';
import { type Framed, homeView } from './home';
import { findSight } from './sight';
import { Walk } from './walk';

export interface MoveOptions {
  animate?: boolean;
}

export interface FitOptions extends MoveOptions {
  /** The side to look from, as a direction from the target. */
  from?: Vec3;
}

export interface AimOptions extends MoveOptions {
  /** The part of the elements to look at, such as where they clash. */
  focus?: Bounds;
}

/** A view to come back to. One that framed something does so again, in the room that there is by then. */
export interface Standpoint {
  view: Required<CameraView>;
  framed?: Framed;
}

/** How an attempt to look at elements ended. */
export type Aim = 'in-sight' | 'covered' | 'no-shape';

/** Moves the camera on request, and keeps a loading model in view until someone else takes over. */
export class Navigator {
  /** Tells whether the change is part of a motion. */
  readonly changed = new Signal<boolean>();
  /** Present while the user walks. */
  walk: Walk | undefined;
  private flight: Flight | undefined;
  private isFollowing = true;
  /** What was last framed, until the camera is moved otherwise. */
  private framed: Framed | undefined;

  constructor(
    readonly rig: CameraRig,
    private readonly stage: Stage,
  ) {}

  /** A plan that is seen from straight above stays so: a drag that would turn it slides it. */
  get canTurn(): boolean {
    return !this.stage.plan || this.destination().pitch > -Math.PI / 2 + 1e-6;
  }

  /** Where the camera is, or where it is flying to. */
  view(): Required<CameraView> {
    const view = this.rig.movedTo(this.destination()).view();
    // The wide view belongs to the walk, and ends with it.
    return this.walk ? { ...view, fieldOfView: FIELD_OF_VIEW.orbit } : view;
  }

  setView(view: CameraView, options: MoveOptions = {}): void {
    this.stopWalking();
    this.rig.projection = view.projection ?? this.rig.projection;
    this.rig.fieldOfView = view.fieldOfView ?? FIELD_OF_VIEW.orbit;
    this.moveTo(poseOf(view), options);
  }

  standpoint(): Standpoint {
    return { view: this.view(), framed: this.framed };
  }

  returnTo({ view, framed }: Standpoint, { animate = false }: MoveOptions = {}): void {
    this.setView(view, { animate });
    this.framed = framed;
    if (framed) this.fly(framing(this.rig, framed.boxes, framed.angles), animate);
  }

  setProjection(projection: Projection): void {
    this.stopWalking();
    this.rig.projection = projection;
    this.changed.emit(false);
  }

  /** Frames the elements, or else all that is shown. Tells whether there was anything to frame. */
  fit(elements?: readonly ElementRef[], { from, animate = true }: FitOptions = {}): boolean {
    const models = this.stage.shownModels();
    const boxes = tightBoxes(elements ? elementParts(models, elements) : shownParts(models));
    const angles = from ? anglesOf(new Vector3(...from).negate()) : this.destination();
    return this.frame({ boxes, angles }, animate);
  }

  /** Frames what is shown as the first picture did. */
  goHome({ animate = true }: MoveOptions = {}): void {
    this.frame(homeView(shownParts(this.stage.shownModels())), animate);
  }

  /** Frames the elements from a place where nothing stands in front of them, if there is one. */
  aimAt(elements: readonly ElementRef[], { focus, animate = true }: AimOptions = {}): Aim {
    this.stopWalking();
    const camera = this.rig.movedTo(this.destination());
    const sight = findSight(this.stage, camera, elements, { focus, canTurn: this.canTurn });
    if (!sight) return 'no-shape';
    this.moveTo(sight.pose, { animate });
    return sight.isClear ? 'in-sight' : 'covered';
  }

  /** What was framed makes way for a card that would cover it, and takes the room back afterwards. */
  setFreeArea(insets: Insets): void {
    const before = this.rig.freeArea;
    this.rig.freeArea = insets;
    const { framed } = this;
    if (!framed) return;
    const hasGrown = (['left', 'top', 'right', 'bottom'] as const).every((side) => insets[side] <= before[side]);
    if (!hasGrown && isInFreeArea(this.rig, framed.boxes, this.destination())) return;
    this.fly(framing(this.rig, framed.boxes, framed.angles), !this.stage.isLoading);
  }

  /** Walks on from where the camera stands. `canPass` tells which elements, such as doors, are no obstacle. */
  startWalking(canPass: (element: ElementRef) => boolean): Walk {
    const walk = (this.walk = new Walk(this.rig, this.stage, canPass));
    this.steer((rig) => Object.assign(rig, { projection: 'perspective', fieldOfView: FIELD_OF_VIEW.walk }));
    return walk;
  }

  stopWalking(): void {
    if (!this.walk) return;
    this.walk = undefined;
    this.rig.fieldOfView = FIELD_OF_VIEW.orbit;
    this.changed.emit(false);
  }

  /** Makes a move by hand, which ends any flight. */
  steer(move: (rig: CameraRig) => void): void {
    this.flight = undefined;
    this.isFollowing = false;
    this.framed = undefined;
    move(this.rig);
    this.changed.emit(true);
  }

  /** The point of the model at a place on the screen, if any is there. */
  surfaceAt(place: ScreenPoint): Vector3 | undefined {
    return pickAt(this.stage, this.rig, place)?.point;
  }

  /** Frames what has been loaded, unless the camera has been set or moved. */
  follow(): void {
    if (!this.isFollowing) return;
    const { boxes, angles } = homeView(shownParts(this.stage.shownModels()));
    if (boxes.length === 0) return;
    this.framed = { boxes: keptBoxes(boxes, this.stage.planes), angles };
    this.refit();
  }

  /** Keeps what was framed in view when the canvas changes its size. */
  refit(): void {
    if (!this.framed) return;
    this.flight = undefined;
    this.rig.setPose(framing(this.rig, this.framed.boxes, this.framed.angles));
  }

  /** The next model starts from the usual view. */
  reset(home: Pose): void {
    this.flight = undefined;
    this.stopWalking();
    this.isFollowing = true;
    this.framed = undefined;
    this.rig.projection = 'perspective';
    this.rig.fieldOfView = FIELD_OF_VIEW.orbit;
    this.rig.setPose(home);
    this.changed.emit(false);
  }

  /** Tells whether the camera moved. */
  animate(now: number): boolean {
    const { flight } = this;
    if (!flight) return this.walk?.advance(now) ?? false;
    this.rig.setPose(flight.poseAt(now));
    if (flight.isOver(now)) this.flight = undefined;
    return true;
  }

  private frame({ boxes: whole, angles }: Framed, animate: boolean): boolean {
    if (whole.length === 0) return false;
    const boxes = keptBoxes(whole, this.stage.planes);
    this.stopWalking();
    this.rig.fieldOfView = FIELD_OF_VIEW.orbit;
    this.moveTo(framing(this.rig, boxes, angles), { animate });
    this.framed = { boxes, angles };
    return true;
  }

  private destination(): Pose {
    return this.flight?.to ?? this.rig.pose();
  }

  private moveTo(pose: Pose, { animate = false }: MoveOptions): void {
    this.isFollowing = false;
    this.framed = undefined;
    this.fly(pose, animate);
  }

  private fly(pose: Pose, animate: boolean): void {
    const flies = animate && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.flight = flies ? new Flight(this.rig.pose(), pose) : undefined;
    if (!this.flight) this.rig.setPose(pose);
    this.changed.emit(this.flight !== undefined);
  }
}
