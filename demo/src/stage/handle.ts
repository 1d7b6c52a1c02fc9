import { create } from '../dom.ts';

export interface Handle {
  label: string;
  /** As fractions of the parent. */
  x: number;
  y: number;
  color?: string;
  move(x: number, y: number): void;
  /** Takes over from `move` for the arrow keys. Right and down are positive. */
  nudge?(steps: number): void;
}

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A button that moves by pointer or arrow keys. `current` gives its latest description. */
export function createHandle(current: () => Handle): HTMLButtonElement {
  const button = create('button', { type: 'button', className: 'handle' });
  /** From the pointer to the handle's true place. One that is outside its box, or under the panel, is shown elsewhere. */
  let offset = [0, 0];
  function placeOf({ clientX, clientY }: PointerEvent): number[] {
    const { left, top, width, height } = button.parentElement!.getBoundingClientRect();
    return [(clientX - left) / width, (clientY - top) / height];
  }
  button.onpointerdown = (event) => {
    const [[x, y], handle] = [placeOf(event), current()];
    offset = [handle.x - x, handle.y - y];
    button.setPointerCapture(event.pointerId);
  };
  button.onpointermove = (event) => {
    if (!button.hasPointerCapture(event.pointerId)) return;
    const [x, y] = placeOf(event);
    current().move(x + offset[0], y + offset[1]);
  };
  button.onkeydown = (event) => {
    if (!Object.hasOwn(ARROWS, event.key)) return;
    event.preventDefault();
    const [across, down] = ARROWS[event.key].map((step) => step * (event.shiftKey ? 10 : 1));
    const handle = current();
    if (handle.nudge) handle.nudge(across + down);
    else handle.move(handle.x + across / 100, handle.y + down / 100);
  };
  return button;
}

export function placeHandle(button: HTMLElement, { label, x, y, color = '' }: Handle): void {
  button.ariaLabel = label;
  Object.assign(button.style, {
    left: `clamp(0%, ${x * 100}%, 100%)`,
    top: `clamp(0%, ${y * 100}%, 100%)`,
    backgroundColor: color,
  });
}
