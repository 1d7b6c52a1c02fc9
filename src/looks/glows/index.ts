import type { GlowLook } from '../look.ts';
import { aurora } from './aurora.ts';
import { blobs } from './blobs.ts';
import { rays } from './rays.ts';

export const GLOWS: Record<string, GlowLook> = { aurora, rays, blobs };

export const glowId = (name: string): number => Object.keys(GLOWS).indexOf(name);
