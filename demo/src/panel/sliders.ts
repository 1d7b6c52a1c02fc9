// A browser moves a slider as soon as a finger lands on it. Here that waits until the finger is known not to scroll.

/** In pixels. */
const SLOP = 6;

export function setUpSliders(): void {
  let touch: { slider: HTMLInputElement; value: string; x: number; y: number; is?: 'slide' | 'scroll' } | undefined;
  const options = { capture: true, passive: true };

  function release({ slider, value }: NonNullable<typeof touch>): void {
    if (slider.value !== value)
      for (const type of ['input', 'change']) slider.dispatchEvent(new Event(type, { bubbles: true }));
  }

  addEventListener(
    'pointerdown',
    ({ target, pointerType, clientX: x, clientY: y }) => {
      const isSlider = pointerType === 'touch' && target instanceof HTMLInputElement && target.type === 'range';
      touch = isSlider ? { slider: target, value: target.value, x, y } : undefined;
    },
    options,
  );
  addEventListener('keydown', () => (touch = undefined), options);

  addEventListener(
    'touchmove',
    ({ touches: [{ clientX, clientY }] }) => {
      if (!touch || touch.is) return;
      const [across, down] = [Math.abs(clientX - touch.x), Math.abs(clientY - touch.y)];
      if (Math.max(across, down) < SLOP) return;
      touch.is = across > down ? 'slide' : 'scroll';
      if (touch.is === 'scroll') touch.slider.value = touch.value;
    },
    options,
  );

  addEventListener(
    'touchend',
    () => {
      if (!touch || touch.is === 'scroll') return;
      touch.is = 'slide';
      release(touch);
    },
    options,
  );

  for (const type of ['input', 'change'])
    addEventListener(
      type,
      (event) => {
        if (!touch || event.target !== touch.slider || touch.is === 'slide') return;
        event.stopPropagation();
        if (touch.is === 'scroll') touch.slider.value = touch.value;
      },
      true,
    );
}
