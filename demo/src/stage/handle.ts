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
  button.onpointerdown = (event) => button.setPointerCapture(event.pointerId);
  button.onpointermove = (event) => {
    if (!button.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = button.parentElement!.getBoundingClientRect();
    current().move((event.clientX - left) / width, (event.clientY - top) / height);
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
