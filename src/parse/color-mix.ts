// color-mix(), after CSS Color 5.
import { findCssMethod, OKLAB } from '../color/method.ts';
import { lerpColors, pairColors, toSpace } from '../color/pair.ts';
import { asComputed, type ParsedColor } from '../color/parsed.ts';
import { clamp, mapVec } from '../maths/numbers.ts';
import { evaluate, isNumeric } from './calc.ts';
import type { Environment } from './environment.ts';
import { takeMethod } from './method.ts';
import { expectEnd, fail, splitAtCommas, type Token } from './tokens.ts';

interface Ingredient {
  color: ParsedColor;
  share?: number;
}

function readIngredient(part: Token[], readColor: (token: Token) => ParsedColor, environment: Environment): Ingredient {
  const [color, amount, ...rest] = isNumeric(part[0]) && part[1] ? [part[1], part[0], ...part.slice(2)] : part;
  expectEnd(rest);
  if (!amount) return { color: readColor(color) };
  const { dimension, value } = evaluate(amount, { dimension: 'percentage', value: 1 }, environment);
  if (dimension !== 'percentage' || (amount.kind === 'number' && value !== clamp(value)))
    fail(amount, 'Expected a percentage from 0% to 100%');
  return { color: readColor(color), share: clamp(value) };
}

export function readColorMix(
  call: Token,
  readColor: (token: Token) => ParsedColor,
  environment: Environment,
): ParsedColor {
  const parts = splitAtCommas(call.args, call);
  const named = takeMethod(parts[0]);
  if (named) expectEnd(parts.shift()!);
  if (!parts.length) fail(call, 'There are no colours to mix');
  const method = named ? findCssMethod(named)! : OKLAB;

  const ingredients = parts.map((part) => readIngredient(part, readColor, environment));
  const given = ingredients.reduce((sum, { share = 0 }) => sum + share, 0);
  const spare = Math.max(1 - given, 0) / ingredients.filter(({ share }) => share === undefined).length;
  let total = 0;
  let value = toSpace(ingredients[0].color, method.space, 'srgb');
  for (const { color, share = spare } of ingredients) {
    const [before, next] = [value, toSpace(color, method.space, 'srgb')];
    total += share;
    const { from, to } = pairColors(before, next, method);
    const mixed = lerpColors(method.space, from, to, total ? share / total : 0.5);
    // A channel that is `none` in both colours stays `none`.
    value = mapVec(mixed, (coordinate, index) =>
      Number.isNaN(before[index]) && Number.isNaN(next[index]) ? NaN : coordinate,
    );
  }
  // Shares that do not add up to 100% leave the rest clear.
  value[3] *= Math.min(total, 1);
  return asComputed({ space: method.space, value, legacy: false });
}
