// One call such as linear-gradient(), after CSS Images 4.
import type { GridGradient, StopGradient } from '../types.ts';
import type { Environment } from './environment.ts';
import { takeDirection, takeEllipse, takeSweep } from './geometry.ts';
import { readMeshFunction } from './mesh-function.ts';
import { takeMethod } from './method.ts';
import { takePrefixedDirection, takePrefixedEllipse } from './prefixed.ts';
import { readStops } from './stops.ts';
import { expectEnd, fail, splitAtCommas, type Token } from './tokens.ts';

const FUNCTION_NAME = /^(-(?:webkit|moz|o|ms)-)?(repeating-)?(linear|radial|conic)-gradient$/;
const GEOMETRY = { linear: takeDirection, radial: takeEllipse, conic: takeSweep };
const PREFIXED_GEOMETRY = { linear: takePrefixedDirection, radial: takePrefixedEllipse };

export const isGradientFunction = (token: Token): boolean =>
  token.kind === 'call' && (FUNCTION_NAME.test(token.name) || token.name === 'mesh-gradient');

/** Takes the first part if it holds a geometry, a method, or both in either order. */
function takeHead(type: StopGradient['type'], parts: Token[][], environment: Environment): object {
  const tokens = [...parts[0]];
  let interpolation = takeMethod(tokens);
  const geometry = GEOMETRY[type](tokens, environment);
  interpolation ??= takeMethod(tokens);
  if (tokens.length < parts[0].length) {
    expectEnd(tokens);
    parts.shift();
  }
  return { ...geometry, ...(interpolation && { interpolation }) };
}

export function readGradientFunction(call: Token, environment: Environment): StopGradient | GridGradient {
  if (call.name === 'mesh-gradient') return readMeshFunction(call, environment);
  const [, prefix, repeating, name] = FUNCTION_NAME.exec(call.name)!;
  const type = name as StopGradient['type'];
  const parts = splitAtCommas(call.args, call);
  const head =
    prefix && type !== 'conic' ? PREFIXED_GEOMETRY[type](parts, environment) : takeHead(type, parts, environment);
  if (!parts.length) fail(call, 'There are no stops');
  const stops = readStops(parts, type === 'conic' ? 'angle' : 'length', environment);
  return { type, ...head, ...(repeating && { repeat: true }), stops };
}
