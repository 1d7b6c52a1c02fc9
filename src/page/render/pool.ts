// The few devices that large moving gradients have to themselves. Contexts share no programs, so they are used again.
import { applyColorSpace } from '../../gpu/apply-color-space.ts';
import type { ColorSpace } from '../../types.ts';
import { resizeCanvas } from '../picture/canvas.ts';
import { perPage } from '../page.ts';
import { openContext } from '../picture/context.ts';
import { createDevice, LINGER, tearDown, type Device } from './device.ts';

export interface Holder {
  /** True if the holder is not moving. It then gives its device up to one that moves. */
  isResting(): boolean;
  /** The device is lost or needed elsewhere, and must be released now. */
  onRevoke(): void;
}

interface Slot {
  /**
   * Undefined if the device could not be opened, or was lost. The slot then stays taken for a while, so that we do not
   * retry at once.
   */
  device?: Device;
  alpha: boolean;
  holder?: Holder;
  timer?: number;
}

/** Chromium on Android keeps 8 contexts, and the page may want some. */
const MAX_DEVICES = 3;
/** In milliseconds. */
const QUARANTINE = 10_000;

export const poolOf = perPage((page) => {
  const slots = new Set<Slot>();

  function quarantine(slot: Slot): void {
    slot.holder?.onRevoke();
    slot.device = undefined;
    page.setTimeout(() => slots.delete(slot), QUARANTINE);
  }

  function addSlot(alpha: boolean): Slot {
    const gl = openContext(page, { alpha });
    const slot: Slot = { alpha, device: gl && createDevice(gl) };
    slots.add(slot);
    if (gl) gl.canvas.addEventListener('webglcontextlost', () => quarantine(slot));
    else quarantine(slot);
    return slot;
  }

  function findSlot(alpha: boolean): Slot | undefined {
    const live = [...slots].filter(({ device }) => device);
    const idle = live.filter(({ holder }) => !holder);
    // A canvas with alpha suits any picture, but makes the compositor paint what is behind it.
    const serves = (slot: Slot): boolean => slot.alpha || !alpha;
    const same = idle.find((slot) => slot.alpha === alpha);
    if (same || slots.size < MAX_DEVICES) return same ?? addSlot(alpha);
    return idle.find(serves) ?? live.find((slot) => serves(slot) && slot.holder?.isResting());
  }

  return {
    acquire(holder: Holder, alpha: boolean, colorSpace: ColorSpace): Device | undefined {
      const slot = findSlot(alpha);
      if (!slot?.device) return undefined;
      slot.holder?.onRevoke();
      page.clearTimeout(slot.timer);
      slot.holder = holder;
      applyColorSpace(slot.device.gl, colorSpace);
      return slot.device;
    },
    release(device: Device): void {
      const slot = [...slots].find((each) => each.device === device)!;
      resizeCanvas(device.canvas, [1, 1]);
      slot.holder = undefined;
      slot.timer = page.setTimeout(() => tearDown(device), LINGER);
    },
  };
});
