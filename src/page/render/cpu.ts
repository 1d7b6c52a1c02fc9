// Pictures from the reference painter, for where there is no GPU. That painter is fetched when it is first needed.
import type { Plan } from '../../resolve/plan.ts';
import type { Pixels } from '../../types.ts';
import { importOnce } from '../import-once.ts';
import type { Page } from '../page.ts';
import { addTask } from '../picture/tasks.ts';

/**
 * Paints row by row between other tasks, or gives nothing if the CPU painter cannot be fetched. Returns a function that
 * cancels it.
 */
export function paintOnCpu(page: Page, plan: Plan, onDone: (pixels?: Pixels) => void): () => void {
  const { width, height } = plan;
  const data = new Uint8ClampedArray(width * height * 4);
  let row = 0;
  importOnce('paintRow', () => import('../../reference/paint.ts')).then(
    (paintRow) =>
      addTask(page, () => {
        if (row === height) return false;
        paintRow(plan, row++, data);
        if (row === height) onDone({ data, width, height });
        return row < height;
      }),
    () => row < height && onDone(),
  );
  return () => (row = height);
}
