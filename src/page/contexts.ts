// The page's two WebGL contexts. The largest gradient shows one of them directly. The rest copy from the other.
import { createDevice, getContext, type Device } from '../gpu/device.ts';
import { createCanvas } from './dom.ts';

/** Called when a client's context is lost, restored or taken away. */
type Client = () => void;

interface Slot {
  clients: Set<Client>;
  /** Kept while idle, since browsers free a context only when they collect it. */
  gl?: WebGL2RenderingContext;
  device?: Device;
  maxSide: number;
}

export interface Lease {
  device: Device;
  /** The context's own canvas can go into the page. */
  isDirect: boolean;
  maxSide: number;
}

const direct: Slot = { clients: new Set(), maxSide: 0 };
const shared: Slot = { clients: new Set(), maxSide: 0 };
let directPixels = 0;

function open(slot: Slot): void {
  try {
    if (!slot.gl || slot.gl.isContextLost()) {
      const gl = (slot.gl = getContext(createCanvas(document)));
      slot.maxSide = Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE), gl.getParameter(gl.MAX_RENDERBUFFER_SIZE)) || 2048;
    }
    slot.device = createDevice(slot.gl, () => [...slot.clients].forEach((client) => client()));
  } catch {
    // With no device, the slot's clients fall back to CSS.
  }
}

function leave(slot: Slot, client: Client): void {
  if (!slot.clients.delete(client) || slot.clients.size || !slot.device) return;
  const canvas = slot.device.gl.canvas as HTMLCanvasElement;
  slot.device.destroy();
  slot.device = undefined;
  canvas.remove();
  canvas.width = canvas.height = 1;
}

export function releaseContext(client: Client): void {
  leave(direct, client);
  leave(shared, client);
}

/** The context to draw with now, if there is one. `pixels` is the client's claim to the direct one. */
export function leaseContext(client: Client, pixels: number, canBeDirect: boolean): Lease | undefined {
  const [holder] = direct.clients;
  const isDirect = canBeDirect && (!holder || holder === client || pixels > 2 * directPixels);
  const slot = isDirect ? direct : shared;
  if (!slot.clients.size) open(slot);
  slot.clients.add(client);
  if (isDirect) {
    directPixels = pixels;
    leave(shared, client);
    if (holder && holder !== client) {
      direct.clients.delete(holder);
      holder();
    }
  }
  const { device, maxSide } = slot;
  return device && !device.gl.isContextLost() ? { device, isDirect, maxSide } : undefined;
}
