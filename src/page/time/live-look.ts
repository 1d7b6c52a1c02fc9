// Applies the current values of the gliding options to checked gradients, so that nothing is parsed again.
import { createMemo } from '../../maths/memo.ts';
import { travelAt } from '../../maths/motion.ts';
import { mapVec, type Vec3 } from '../../maths/numbers.ts';
import type { Numbers } from '../../validate/mount-options.ts';
import { mapLooks, partsOf, type LookSpec, type Spec } from '../../validate/spec.ts';

export interface LiveLook {
  /** If `flow` has changed, `specs` go on from where they are at `time`, with no jump. */
  setNumbers(numbers: Numbers, specs: Spec[], time: number): void;
  /** From now on the picture follows from the time alone, as if the flow had always been what it is. */
  forgetShifts(): void;
  /** The same object for as long as the numbers are. */
  applyTo(spec: Spec): Spec;
}

export function createLiveLook(numbers: Numbers): LiveLook {
  const applied = createMemo<Spec>();
  /** The offsets that keep motion continuous, by the length of the loop. */
  let shifts = new Map<number | undefined, Vec3>();

  const change = (look: LookSpec): LookSpec => ({
    ...look,
    ...numbers,
    ...look.own,
    shift: look.own?.flow === undefined ? shifts.get(look.loop) : undefined,
  });

  return {
    setNumbers(next, specs, time) {
      const { flow } = numbers;
      numbers = next;
      if (flow === next.flow) return;
      const shifted = (loop?: number): Vec3 =>
        mapVec(
          shifts.get(loop) ?? [0, 0, 0],
          (shift, axis) => shift + travelAt(time, flow, loop, axis) - travelAt(time, next.flow, loop, axis),
        );
      shifts = new Map(specs.flatMap(partsOf).map(({ look: { loop } }) => [loop, shifted(loop)]));
    },
    forgetShifts() {
      if (shifts.size) shifts = new Map();
    },
    applyTo: (spec) => applied(spec, [numbers, shifts], () => mapLooks(spec, change)),
  };
}
