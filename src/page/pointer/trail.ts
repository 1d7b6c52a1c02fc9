// Springs that trail a pointer, and the pushes that they give the plane. Places are fractions of the box.
import type { Box } from '../../maths/geometry.ts';
import type { Vec2, Vec4 } from '../../maths/numbers.ts';
import { stepSpring, type Spring } from '../../maths/spring.ts';

export interface Trail {
  /** As maths/pointer.ts reads them. */
  rows: Vec4[];
  /** The pointer is here from this time on, in seconds. With no place, it has gone. */
  aim(time: number, place?: Vec2): void;
  /** Rewrites the rows for a time. */
  update(time: number, box: Box, strength: number): void;
  isMoving(): boolean;
  /** False once the displacement has died away. */
  isPresent(): boolean;
}

/** In radians a second, from the spring that keeps close to the one that lingers. */
const RATES = [13, 7, 4];
const DAMPING = 0.62;
/** How fast the bend fades in and out, and how fast it fades when the pointer has jumped elsewhere. */
const FADE_RATE = 6;
const HANDOVER_RATE = 24;
/** The longest drag at full strength, in radii. Any more could fold the plane. */
const MOST_DRAG = 0.3;
const SWELLING = 0.3;
/** Each push also twists the plane, since a swelling alone would hardly show on a straight ramp. */
const TWIST = 0.5;
/** In seconds: a push drags as far as its spring goes in this time. */
const DRAG_TIME = 0.2;
/** A movement too small to see, as a share of the box or of the full bend. */
const STILL = 5e-4;

/** The bend's radius in CSS pixels. It goes by the box's area, so that a thin bar gets a bend that can be seen. */
export const radiusOf = ({ width, height }: Box): number => 0.62 * Math.sqrt(width * height);

const isAt = (spring: Spring, target: number): boolean =>
  Math.abs(spring[0] - target) + Math.abs(spring[1]) / 4 < STILL;

export function createTrail(): Trail {
  const followers = RATES.map((): Spring[] => [
    [0, 0],
    [0, 0],
  ]);
  const presence: Spring = [0, 0];
  const rows = Array.from({ length: RATES.length + 1 }, (): Vec4 => [1, 1, 0, 0]);
  /** The pointer's place, and the last one that the springs were given. */
  let place: Vec2 | undefined;
  let target: Vec2 = [0, 0];
  /** True while the springs follow the pointer. Otherwise they fade out where it left. */
  let isFollowing = false;
  let isMoving = false;
  let now = 0;

  function gather(): void {
    for (const springs of followers) springs.forEach((spring, axis) => Object.assign(spring, [target[axis], 0]));
  }

  function advance(time: number): void {
    const seconds = time - now;
    now = time;
    stepSpring(presence, Number(isFollowing), place && !isFollowing ? HANDOVER_RATE : FADE_RATE, 0.99, seconds);
    followers.forEach((springs, index) =>
      springs.forEach((spring, axis) => stepSpring(spring, target[axis], RATES[index], DAMPING, seconds)),
    );
    // A pointer that enters must not pull the springs across the box, so they start again under it.
    if (place && !isFollowing && presence[0] < 0.02) {
      [target, isFollowing] = [place, true];
      gather();
    }
    const hasSettled = (springs: Spring[]): boolean => isAt(springs[0], target[0]) && isAt(springs[1], target[1]);
    if (!isAt(presence, Number(isFollowing)) || (isFollowing && !followers.every(hasSettled))) return;
    isMoving = false;
    Object.assign(presence, [Number(isFollowing), 0]);
    gather();
  }

  return {
    rows,
    aim(time, next) {
      advance(time);
      const isSame = next?.[0] === place?.[0] && next?.[1] === place?.[1];
      place = next;
      isFollowing &&= !!place;
      if (isFollowing) target = place!;
      else advance(time);
      isMoving ||= !isSame;
    },
    update(time, box, strength) {
      if (isMoving) advance(time);
      const radius = radiusOf(box);
      const [width, height, gain] = [box.width / radius, box.height / radius, strength ** 1.1 * presence[0]];
      Object.assign(rows[0], [width, height, SWELLING * gain, TWIST * gain]);
      followers.forEach(([across, down], index) => {
        const [dragX, dragY] = [across[1] * width * DRAG_TIME, down[1] * height * DRAG_TIME];
        const share = gain / Math.hypot(1, dragX / MOST_DRAG, dragY / MOST_DRAG);
        Object.assign(rows[index + 1], [across[0] * width, down[0] * height, dragX * share, dragY * share]);
      });
    },
    isMoving: () => isMoving,
    isPresent: () => isMoving || isFollowing,
  };
}
