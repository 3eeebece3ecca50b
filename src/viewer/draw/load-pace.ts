/** New meshes are drawn this often, and in one part in `share` of the time. A CPU that draws must also mesh. */
const PACES = {
  hardware: { leastMs: 300, mostMs: 3000, share: 5 },
  software: { leastMs: 4000, mostMs: 8000, share: 16 },
};

/** Tells when the meshes that arrive during a load are next worth a frame. Times are those of `performance.now()`. */
export class LoadPace {
  due = 0;

  constructor(private readonly isSoftware: boolean) {}

  frameStarted(start: number): void {
    this.due = start + PACES.hardware.leastMs;
  }

  /** For a frame that gave the user something to look at. */
  frameShown(start: number, milliseconds: number): void {
    const { leastMs, mostMs, share } = PACES[this.isSoftware ? 'software' : 'hardware'];
    this.due = start + Math.min(mostMs, Math.max(leastMs, milliseconds * share));
  }
}
