// Each of these is all that one kind of fill needs, from its layout to its GLSL.
import type { Features } from '../gpu/features.ts';
import { createFieldPass } from '../gpu/field-pass.ts';
import { createTablePass } from '../gpu/table-pass.ts';
import { layOutMesh } from '../resolve/mesh.ts';
import { layOutRamp } from '../resolve/ramp-layout.ts';

export const RAMPS: Features = { layOutRamp, createTablePass };
export const MESHES: Features = { layOutMesh, createFieldPass };
