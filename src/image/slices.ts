// Runs long work without blocking the page.

/** Work that yields wherever it may be paused. */
export type Work<Result> = Generator<void, Result>;

/** In milliseconds. */
const SLICE = 8;

/** A timer would take a second in a hidden tab, where a music player often is. Only jsdom has no channels. */
export const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    if (typeof MessageChannel !== 'function') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });

/** Chrome before 98 and Firefox before 97 keep no reason. */
export const reasonOf = (signal: AbortSignal): unknown =>
  signal.reason ?? new DOMException('It was aborted', 'AbortError');

export async function runInSlices<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
  for (;;) {
    if (signal?.aborted) throw reasonOf(signal);
    const end = performance.now() + SLICE;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < end);
    await nextTask();
  }
}
