import { DataTexture } from 'three';
import type { Rgba } from '../../geometry/mesh-batch';
import { grown } from './grow';
import { packColor } from './packed-color';

/** `masked` hides as `hidden` does, but is a set of its own. `isolated` exempts from what befalls the rest. */
export const StateFlag = { hidden: 1, masked: 2, ghosted: 4, selected: 8, isolated: 16 } as const;
export type FlagName = keyof typeof StateFlag;

export const STATE_WIDTH = 1024;
/** The three bits above the flags hold the opacity of an overriding colour; zero means that there is none. */
export const OPACITY_SHIFT = 5;
export const OPACITY_STEPS = 7;
const FLAG_BITS = 31;
const FEW = 1000;

/**
 * What the user has done to each element of a model, as one texel that the shaders read: a change rebuilds nothing.
 * Entity ids are sparse, so each gets a dense slot when first named, be that by a mesh or by a state.
 */
export class ElementStates {
  /** Rises with every change. */
  version = 0;
  /** The slots that look different since the last picture. */
  changed: number[] | 'many' = [];
  /** The flag that every element gets unless it is isolated. */
  restFlag = 0;
  private readonly slots = new Map<number, number>();
  private readonly ids: number[] = [];
  private texels = new Uint8Array(STATE_WIDTH * 4);
  private readonly flagged: Record<FlagName, number[]> = {
    hidden: [],
    masked: [],
    ghosted: [],
    selected: [],
    isolated: [],
  };
  private colored: number[] = [];
  private uploaded?: { texture: DataTexture; version: number };

  slotOf(id: number): number {
    let slot = this.slots.get(id);
    if (slot === undefined) {
      slot = this.ids.push(id) - 1;
      this.slots.set(id, slot);
      this.texels = grown(this.texels, this.ids.length * 4);
    }
    return slot;
  }

  idOf(slot: number): number {
    return this.ids[slot];
  }

  /** Gives the flag to these elements and takes it from all others. */
  setFlag(name: FlagName, ids: Iterable<number>): void {
    const slots = Array.from(ids, (id) => this.slotOf(id));
    const before = this.flagged[name];
    const lacksFlag = (slot: number): boolean => (this.texels[slot * 4 + 3] & StateFlag[name]) === 0;
    const gained = slots.filter(lacksFlag);
    for (const slot of before) this.texels[slot * 4 + 3] &= ~StateFlag[name];
    for (const slot of slots) this.texels[slot * 4 + 3] |= StateFlag[name];
    this.flagged[name] = slots;
    this.noteChange(gained.concat(before.filter(lacksFlag)));
  }

  setIsolated(ids: Iterable<number> | null, rest: 'ghosted' | 'hidden'): void {
    const restFlag = ids ? StateFlag[rest] : 0;
    if (restFlag !== this.restFlag) this.noteChange('many');
    this.restFlag = restFlag;
    this.setFlag('isolated', ids ?? []);
  }

  slotsWith(name: FlagName): readonly number[] {
    return this.flagged[name];
  }

  setColors(colors: Iterable<readonly [number, Readonly<Rgba>]>): void {
    this.noteChange(this.colored);
    for (const slot of this.colored) this.texels[slot * 4 + 3] &= FLAG_BITS;
    this.colored = [];
    for (const [id, color] of colors) {
      const slot = this.slotOf(id);
      const packed = packColor(color);
      const opacity = Math.max(1, Math.round(((packed >>> 24) / 255) * OPACITY_STEPS));
      for (let channel = 0; channel < 3; channel++) this.texels[slot * 4 + channel] = packed >>> (channel * 8);
      this.texels[slot * 4 + 3] = (this.texels[slot * 4 + 3] & FLAG_BITS) | (opacity << OPACITY_SHIFT);
      this.colored.push(slot);
    }
    this.noteChange(this.colored);
  }

  /** False if no element is faded. */
  get mayFade(): boolean {
    return this.restFlag === StateFlag.ghosted || this.flagged.ghosted.length > 0 || this.colored.length > 0;
  }

  isHidden(slot: number): boolean {
    return (this.bitsOf(slot) & (StateFlag.hidden | StateFlag.masked)) !== 0;
  }

  /** A selected element is never a ghost. */
  isGhost(slot: number): boolean {
    return (this.bitsOf(slot) & (StateFlag.ghosted | StateFlag.selected)) === StateFlag.ghosted;
  }

  /** Whether its state lets the light through, whatever its own colour. */
  isFaded(slot: number): boolean {
    const opacity = this.bitsOf(slot) >> OPACITY_SHIFT;
    return this.isGhost(slot) || (opacity > 0 && opacity < OPACITY_STEPS);
  }

  /** The texture, brought up to date. It is a new one when the elements have outgrown the last. */
  texture(): DataTexture {
    if (this.uploaded?.texture.image.data !== this.texels) {
      this.dispose();
      const rows = this.texels.length / 4 / STATE_WIDTH;
      this.uploaded = { texture: new DataTexture(this.texels, STATE_WIDTH, rows), version: -1 };
    }
    if (this.uploaded.version !== this.version) this.uploaded.texture.needsUpdate = true;
    this.uploaded.version = this.version;
    return this.uploaded.texture;
  }

  dispose(): void {
    this.uploaded?.texture.dispose();
    this.uploaded = undefined;
  }

  private noteChange(slots: number[] | 'many'): void {
    if (slots.length === 0) return;
    this.version++;
    const { changed } = this;
    this.changed =
      slots === 'many' || changed === 'many' || changed.length + slots.length > FEW ? 'many' : changed.concat(slots);
  }

  private bitsOf(slot: number): number {
    const bits = this.texels[slot * 4 + 3];
    return bits & StateFlag.isolated ? bits : bits | this.restFlag;
  }
}
