const MILLISECONDS_PER_REPORT = 250;

let listener: (() => void) | undefined;
let lastReport = 0;

/** In a worker: who is told, a few times a second, that meshing is getting on. */
export function reportProgressTo(report: () => void): void {
  listener = report;
}

/** Called at each step of a loop that is sure to end, such as one over items or faces. */
export function noteProgress(): void {
  if (!listener || Math.abs(Date.now() - lastReport) < MILLISECONDS_PER_REPORT) return;
  lastReport = Date.now();
  listener();
}
