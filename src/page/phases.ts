// Does the reads of all the gradients on a page together, and then their writes, so that a crowd costs one layout.
import { perPage, type Page } from './page.ts';

type Task = () => void;

/** The phases, in order. They alternate between writing to the page and reading from it. */
const PHASES = ['lift', 'read', 'write', 'measure', 'paint', 'verify'] as const;

const queues = PHASES.map(() => new Set<Task>());
let isRunning = false;

/** Runs all that is scheduled, now. A task may schedule others, and the earliest phase always goes next. */
export function flush(): void {
  if (isRunning) return;
  isRunning = true;
  try {
    for (let queue; (queue = queues.find(({ size }) => size));)
      for (const task of queue) if (queue.delete(task)) task();
  } finally {
    isRunning = false;
    // One gradient's error must not stop the others.
    if (queues.some(({ size }) => size)) queueMicrotask(flush);
  }
}

/** Runs a task before the browser paints, and only once however often it is scheduled. */
export function schedule(phase: (typeof PHASES)[number], task: Task): void {
  if (!queues.some(({ size }) => size)) queueMicrotask(flush);
  queues[PHASES.indexOf(phase)].add(task);
}

const gathererOf = perPage((page) => {
  const tasks = new Set<Task>();
  let [request, timer] = [0, 0];
  function run(): void {
    page.cancelAnimationFrame(request);
    page.clearTimeout(timer);
    for (const task of tasks) if (tasks.delete(task)) task();
  }
  return (task: Task) => {
    // A hidden tab has no animation frames, so a timer backs the request up.
    if (!tasks.size) [request, timer] = [page.requestAnimationFrame(run), page.setTimeout(run)];
    tasks.add(task);
  };
});

/** Runs a task by the next frame at the latest, batched with all that other calls and events bring until then. */
export const gather = (page: Page, task: Task): void => gathererOf(page)(task);
