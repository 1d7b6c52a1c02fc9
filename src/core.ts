export { animate, type CanvasAnimation, type AnimateOptions } from './core/animate.ts';
export { conic, grid, linear, mesh, radial } from './core/shapes.ts';
export * from './features/looks.ts';
export type { ConicGradient, Feature, GridGradient, LinearGradient, MeshGradient, RadialGradient } from './types.ts';
