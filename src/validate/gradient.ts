// The way in for any gradient: text or an object becomes a Spec, or a GradientError.
import { GradientError } from '../error.ts';
import { MAX_BLENDS, MAX_NESTING } from '../limits.ts';
import { readDesignToken } from '../parse/design-token.ts';
import { needsElement } from '../parse/environment.ts';
import { readText } from '../parse/gradient.ts';
import { refuseLookalike } from '../parse/lookalikes.ts';
import { checkChoice, checkNumber, isFields, refuse, type Fields } from './fields.ts';
import { checkGrid } from './grid.ts';
import { checkGround } from './ground.ts';
import { checkLayer, checkLayers } from './layers.ts';
import { checkMesh } from './mesh.ts';
import type { Context, Spec } from './spec.ts';
import { checkBlendMethod } from './values.ts';

/** An object with no type of ours may be a design token, or another tool's gradient. */
function readObject(value: unknown): unknown {
  if (!value || typeof (value as Fields).type === 'string') return value;
  const text = snapshot(value);
  if (typeof text !== 'string') return value;
  return readDesignToken(value) ?? (refuseLookalike(text), value);
}

export function checkGradient(gradient: unknown, context: Context, name = 'gradient'): Spec {
  let blends = 0;

  function check(value: unknown, path: string, depth: number): Spec {
    if (isAuto(value)) needsElement({ text: 'auto', position: 0 });
    const given = typeof value === 'string' ? value : readObject(value);
    const fields = typeof given === 'string' ? readText(given, context.environment) : given;
    if (!isFields(fields)) refuse(path, 'CSS text or a gradient object', value);
    const type = checkChoice(fields.type, `${path}.type`, [
      'linear',
      'radial',
      'conic',
      'mesh',
      'grid',
      'layers',
      'blend',
    ]);
    if (type === 'mesh' || type === 'grid') {
      const mesh = (type === 'grid' ? checkGrid : checkMesh)(fields, path, context);
      if (fields.color === undefined) return mesh;
      return { ...mesh, ground: checkGround(fields.color, `${path}.color`, { ...context, look: mesh.look }) };
    }
    if (type === 'layers') return { type, layers: checkLayers(fields, path, context) };
    if (type !== 'blend') return { type: 'layers', layers: [checkLayer(fields, path, context)] };
    if (depth >= MAX_NESTING || ++blends > MAX_BLENDS) {
      throw new GradientError(
        'limit',
        `${name}: blends nest over ${MAX_NESTING} deep, or there are over ${MAX_BLENDS}`,
      );
    }
    return {
      type,
      from: check(fields.from, `${path}.from`, depth + 1),
      to: check(fields.to, `${path}.to`, depth + 1),
      amount: checkNumber(fields.amount, `${path}.amount`, 0, 1),
      method: checkBlendMethod(fields.interpolation, `${path}.interpolation`),
    };
  }

  return check(gradient, name, 0);
}

/** Runs a check with no element. A gradient that needs one gives undefined, to be judged once it has one. */
export function unlessElementIsNeeded<T>(check: () => T): T | undefined {
  try {
    return check();
  } catch (error) {
    if (error instanceof GradientError && error.code === 'needs-element') return undefined;
    throw error;
  }
}

/** Equal for equal content, and taken now, so that a later change to the object shows. */
export function snapshot(value: unknown): unknown {
  try {
    return JSON.stringify(value);
  } catch {
    return value;
  }
}

export const isAuto = (gradient: unknown): boolean => typeof gradient === 'string' && gradient.trim() === 'auto';
