import { cancelled, Task, type Progress } from '../base/progress';

/** The worker's end of a long piece of work: it reports progress through the port, and learns of Cancel. */
export function taskOnPort(port: MessagePort): Task {
  const controller = new AbortController();
  port.onmessage = () => controller.abort(cancelled());
  return new Task(controller.signal, (progress) => port.postMessage(progress));
}

/** The page's end: pass one where a service takes a `Task`. */
export class TaskRequest {
  readonly channel = new MessageChannel();
  private readonly cancel = (): void => this.channel.port1.postMessage('cancel');

  constructor(
    private readonly signal?: AbortSignal,
    onProgress?: (progress: Progress) => void,
  ) {
    this.channel.port1.onmessage = (event: MessageEvent<Progress>) => onProgress?.(event.data);
    if (signal?.aborted) this.cancel();
    signal?.addEventListener('abort', this.cancel);
  }

  finish(): void {
    this.signal?.removeEventListener('abort', this.cancel);
    this.channel.port1.close();
  }
}
