// The names of the looks. Types, checks, attributes and the random tests follow from them.

export const WARP_NAMES = ['waves', 'marble', 'folds'] as const;
export const GLOW_NAMES = ['aurora', 'rays', 'blobs', 'edge', 'orb', 'border'] as const;
export const HALFTONE_NAMES = ['bayer', 'dots'] as const;

export type HalftoneName = (typeof HALFTONE_NAMES)[number];
export type WarpName = (typeof WARP_NAMES)[number];
export type GlowName = (typeof GLOW_NAMES)[number];

/** In CSS pixels. */
export const USUAL_HALFTONE_SIZES: Record<HalftoneName, number> = { bayer: 3, dots: 8 };
