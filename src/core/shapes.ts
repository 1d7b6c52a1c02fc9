// Each shape with all that it needs, from its checks to its GLSL.
import { grids } from '../features/grids.ts';
import { describeFields } from '../gpu/field-pass.ts';
import { describeTables } from '../gpu/table-pass.ts';
import type { Box } from '../maths/geometry.ts';
import type { ShapeType } from '../maths/shape.ts';
import { resolveGrid } from '../resolve/grid.ts';
import { applyLook, headingOf } from '../resolve/look.ts';
import { layOutMesh, resolveMesh } from '../resolve/mesh.ts';
import { layOutRamp } from '../resolve/ramp-layout.ts';
import { resolveRamp } from '../resolve/resolve.ts';
import type { SceneLayer } from '../resolve/scene.ts';
import { WHOLE_SIDE } from '../resolve/tiling.ts';
import type { ColorSpace, Feature } from '../types.ts';
import type { Fields } from '../validate/fields.ts';
import { checkGrid } from '../validate/grid.ts';
import { checkMesh } from '../validate/mesh.ts';
import { checkRamp } from '../validate/ramp.ts';
import type { Context, MeshSpec, RampSpec } from '../validate/spec.ts';

export interface CheckedGradient {
  spec: RampSpec | MeshSpec;
  resolve(box: Box, output: ColorSpace): SceneLayer;
}

type ShapeCheck = (fields: Fields, context: Context) => CheckedGradient;
export type Shapes = Partial<Record<ShapeType | 'mesh' | 'grid', ShapeCheck>>;

const ramp: ShapeCheck = (fields, context) => {
  const spec = checkRamp(fields, 'gradient', context);
  function resolve(box: Box, output: ColorSpace): SceneLayer {
    const fill = resolveRamp(spec, [WHOLE_SIDE, WHOLE_SIDE], box, output);
    return applyLook(fill, spec.look, headingOf([fill]), output);
  }
  return { spec, resolve };
};

const points: ShapeCheck = (fields, context) => {
  const spec = checkMesh(fields, 'gradient', context);
  return { spec, resolve: (box, output) => resolveMesh(spec, { box, output }) };
};

const lattice: ShapeCheck = (fields, context) => {
  const spec = checkGrid(fields, 'gradient', context);
  return { spec, resolve: (box, output) => resolveMesh(spec, { box, output }, resolveGrid) };
};

/** For `use`: lets `animate` paint linear gradients. */
export const linear: Feature = { layOutRamp, describeTables, linear: ramp };
/** For `use`: lets `animate` paint radial gradients. */
export const radial: Feature = { layOutRamp, describeTables, radial: ramp };
/** For `use`: lets `animate` paint conic gradients. */
export const conic: Feature = { layOutRamp, describeTables, conic: ramp };
/** For `use`: lets `animate` paint meshes. */
export const mesh: Feature = { layOutMesh, describeFields, mesh: points };
/** For `use`: lets `animate` paint grids. */
export const grid: Feature = { layOutMesh, grids, grid: lattice };
