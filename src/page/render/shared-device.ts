// The device that all the gradients on a page share, kept going through loss.
import type { GradientError } from '../../error.ts';
import { applyColorSpace } from '../../gpu/apply-color-space.ts';
import { watchContext } from '../../gpu/loss.ts';
import type { ColorSpace } from '../../types.ts';
import { perPage, type Page } from '../page.ts';
import { earlyContextOf, openContext } from '../picture/context.ts';
import { createAtlas } from './atlas.ts';
import { createDevice, LINGER, tearDown, type Device } from './device.ts';

/**
 * Called when WebGL has gone or come back. A shader that fails ends WebGL for all listeners, and is passed as `error`.
 */
type Listener = (error?: GradientError) => void;

export interface SharedDevice {
  /** Starts to use the device. Returns a function that stops. */
  join(listener: Listener): () => void;
  /** True until WebGL is known not to work. */
  mayWork(): boolean;
  /** Opens a context if there is none yet, which may take a while. */
  open(): Device | undefined;
  fail(error: GradientError): void;
}

// In milliseconds.
/** A lost context gets this long to come back. It doubles each time, in case we are why contexts are lost. */
const PATIENCE = 2000;
/** A context that lasts this long shows that we are not the cause, and the wait is reset. */
const HEALTHY_LIFE = 30_000;

function createSharedDevice(page: Page, colorSpace: ColorSpace): SharedDevice {
  const listeners = new Set<Listener>();
  /** Kept while idle, since browsers free a context only when they collect it. */
  let device: Device | undefined;
  let stopWatching: (() => void) | undefined;
  let [isMissing, isBroken] = [false, false];
  let [patience, workingSince] = [PATIENCE, 0];
  let replacement: number | undefined;
  let release: number | undefined;

  const mayWork = (): boolean => !isMissing && !isBroken && !device?.gl.isContextLost();
  const announce = (error?: GradientError): void => [...listeners].forEach((listener) => listener(error));

  function open(): Device | undefined {
    if (!device && !isMissing) {
      const early = earlyContextOf(page);
      const gl = early.gl?.isContextLost() === false ? early.gl : openContext(page);
      early.gl = undefined;
      isMissing = !gl || applyColorSpace(gl, colorSpace) !== colorSpace;
      if (isMissing) queueMicrotask(announce);
      else {
        device = { ...createDevice(gl!), atlas: createAtlas(page, gl!), onError: fail };
        stopWatching = watchContext(gl!, onLossOrReturn);
        workingSince = page.performance.now();
      }
    }
    return mayWork() ? device : undefined;
  }

  function onLossOrReturn(): void {
    const now = page.performance.now();
    page.clearTimeout(replacement);
    if (device!.gl.isContextLost()) {
      tearDown(device!);
      if (now - workingSince > HEALTHY_LIFE) patience = PATIENCE;
      replaceLater();
    } else applyColorSpace(device!.gl, colorSpace);
    workingSince = now;
    announce();
  }

  function replaceLater(): void {
    replacement = page.setTimeout(replace, patience);
    patience = Math.min(2 * patience, 2 * HEALTHY_LIFE);
  }

  function replace(): void {
    page.clearTimeout(replacement);
    stopWatching?.();
    [device, isMissing] = [undefined, false];
    if (!listeners.size) return;
    if (open()) queueMicrotask(announce);
    else replaceLater();
  }

  function fail(error: GradientError): void {
    isBroken = true;
    announce(error);
  }

  function free(): void {
    if (device) tearDown(device);
    isBroken = false;
  }

  return {
    join(listener) {
      page.clearTimeout(release);
      // The first new user does not wait for a context that may never return, and tries again if there was none.
      if (!listeners.size) isMissing = false;
      listeners.add(listener);
      if (device?.gl.isContextLost()) replace();
      return () => {
        if (listeners.delete(listener) && !listeners.size) release = page.setTimeout(free, LINGER);
      };
    },
    mayWork,
    open,
    fail,
  };
}

/** A canvas has one colour space, so a page that uses both has two shared devices. */
export const sharedDevicesOf = perPage((page): Record<ColorSpace, SharedDevice> => ({
  srgb: createSharedDevice(page, 'srgb'),
  'display-p3': createSharedDevice(page, 'display-p3'),
}));
