import antialias from '../../shaders/antialias.glsl';
import composite from '../../shaders/composite.glsl';
import dither from '../../shaders/dither.glsl';
import encode from '../../shaders/encode.glsl';
import field from '../../shaders/field.frag.glsl';
import layerData from '../../shaders/layer-data.glsl';
import layers from '../../shaders/layers.glsl';
import lookup from '../../shaders/lookup.glsl';
import mesh from '../../shaders/mesh.glsl';
import mix from '../../shaders/mix.glsl';
import paint from '../../shaders/paint.frag.glsl';
import rectangle from '../../shaders/rectangle.vert.glsl';
import repeat from '../../shaders/repeat.glsl';
import shape from '../../shaders/shape.glsl';
import spaces from '../../shaders/spaces.glsl';
import stops from '../../shaders/stops.glsl';
import table from '../../shaders/table.frag.glsl';
import transfer from '../../shaders/transfer.glsl';
import trigonometry from '../../shaders/trigonometry.glsl';

const HEADER =
  '#version 300 es\nprecision highp float;precision highp int;precision highp sampler2D;precision highp usampler2D;';

export type Pass = 'table' | 'field' | 'paint';

/** The vertex and fragment source of a pass. Only names and numbers of our own go in. */
export function shaderSources(pass: Pass, constants: Record<string, number | string>): [string, string] {
  const defines = Object.entries(constants).map(([name, value]) => `#define ${name} ${value}`);
  const color = [layers, trigonometry, transfer, spaces, mix, encode];
  const passes = {
    table: [stops, table],
    field: [mesh, field],
    paint: [shape, repeat, ...(constants.EXACT ? [stops, antialias] : []), lookup, composite, dither, paint],
  };
  const start = [HEADER, ...defines, layerData];
  return [[...start, rectangle].join('\n'), [...start, ...color, ...passes[pass]].join('\n')];
}
