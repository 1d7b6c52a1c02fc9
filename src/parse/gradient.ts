// Picks the background out of pasted text, and gives its object form.
import { MAX_LAYERS } from '../limits.ts';
import type { GridGradient, LayeredGradient, StopGradient } from '../types.ts';
import { INITIAL, type LayerParts, type Longhands } from './background.ts';
import { cascade } from './cascade.ts';
import { isVariableName, type Declaration, type Rules } from './declarations.ts';
import { readRules } from './dialects.ts';
import type { Environment } from './environment.ts';
import { isGradientFunction } from './gradient-function.ts';
import { readJson } from './json.ts';
import { refuseLookalike } from './lookalikes.ts';
import { tidyTile } from './tile.ts';
import { fail, type Excerpt } from './tokens.ts';
import { createExpander, type Expand } from './variables.ts';

const ROOT_SELECTOR = /^(@layer [\w-]+ )?((:root|:host|html|body|\*|@theme)[\s,]*)*$/;

const isImage = ({ property }: Declaration): boolean => /^background(-image)?$/.test(property);

/** A rule's own variables, over those that the paste gives the whole page. */
function expanderFor(rule: Declaration[], pageWide: Declaration[], environment: Environment): Expand {
  const byStrength = (list: Declaration[]): Declaration[] =>
    list.filter(isVariable).sort((first, second) => Number(!!first.important) - Number(!!second.important));
  const variables = [pageWide, rule].flatMap(byStrength);
  return createExpander(environment, new Map(variables.map(({ property, value }) => [property, value])));
}

const isVariable = ({ property }: Declaration): boolean => isVariableName(property);
const spellsGradient = ({ value }: Declaration): boolean => /gradient\(/i.test(value.text);

/** With no background to paint, a variable that holds a gradient is meant as one. */
const asBackground = (rule: Declaration[]): Declaration[] => {
  const holder = rule.find((each) => isVariable(each) && spellsGradient(each));
  return holder ? [...rule, { ...holder, property: 'background' }] : [];
};

/** Rules with different selectors never merge. This is the first that holds a gradient, or that might. */
function chooseRule(rules: Rules, environment: Environment): { rule: Declaration[]; expand: Expand } {
  const pageWide = [...rules].flatMap(([selector, rule]) =>
    ROOT_SELECTOR.test(selector) ? rule.filter(isVariable) : [],
  );
  const all = [...rules.values()];
  const candidates = (all.flat().some(isImage) ? all : all.map(asBackground)).filter((rule) => rule.some(isImage));
  const prepare = (rule: Declaration[] = []): ReturnType<typeof chooseRule> => ({
    rule,
    expand: expanderFor(rule, pageWide, environment),
  });
  const written = candidates.findIndex((rule) => rule.some((each) => isImage(each) && spellsGradient(each)));
  // A rule before the first that spells a gradient out may hold one in a variable.
  const earlier =
    candidates.length > 1 ? candidates.slice(0, written < 0 ? undefined : written).slice(0, MAX_HIDDEN) : [];
  return earlier.map(prepare).find(hidesGradient) ?? prepare(candidates[Math.max(written, 0)]);
}

/** The most rules whose variables are expanded just to look for a gradient. */
const MAX_HIDDEN = 8;

function hidesGradient({ rule, expand }: ReturnType<typeof chooseRule>): boolean {
  try {
    return rule.filter(isImage).some(({ value }) => expand(value).some(isGradientFunction));
  } catch {
    return false;
  }
}

type Parsed = StopGradient | LayeredGradient | GridGradient;

function assemble(longhands: Longhands, whole: Excerpt): Parsed {
  const images = longhands.image!;
  /** A longhand's list that is shorter than the list of images repeats, as in CSS. */
  function part<Part extends keyof LayerParts>(name: Part, index: number): LayerParts[Part] {
    const list = longhands[name] as LayerParts[Part][] | undefined;
    return list ? list[index % list.length] : INITIAL[name];
  }
  const layers = images.flatMap((image, index): StopGradient[] => {
    const [size, repeat, origin, clip, blendMode] = [
      part('size', index),
      part('repeat', index),
      part('origin', index),
      part('clip', index),
      part('blendMode', index),
    ];
    const tile = tidyTile({ size, position: [part('x', index), part('y', index)], repeat, origin, clip });
    if (image?.type === 'grid' && (tile || blendMode !== 'normal' || images.filter(Boolean).length > 1))
      fail(whole, 'mesh-gradient() must fill the box, with only a plain colour under it', 'unsupported');
    return image && image.type !== 'grid'
      ? [{ ...image, ...(tile && { tile }), ...(blendMode !== 'normal' && { blendMode }) }]
      : [];
  });

  let color = longhands.color;
  const grid = images.find((image) => image?.type === 'grid');
  if (grid) return { ...grid, ...(color && { color }) };
  // A colour is clipped as the last layer is. If that has no image, it must be a layer of its own to say so.
  const clip = part('clip', images.length - 1);
  if (color && clip !== (layers.at(-1)!.tile?.clip ?? INITIAL.clip) && layers.length < MAX_LAYERS) {
    layers.push({ type: 'linear', stops: [color], tile: { clip } });
    color = null;
  }
  return layers.length === 1 && !color ? layers[0] : { type: 'layers', layers, ...(color && { color }) };
}

export function readGradientText(text: string, environment: Environment): Parsed {
  const rules = readRules(text);
  if (!/-gradient\(|var\(|bg-/i.test(text)) refuseLookalike(text);
  const { rule, expand } = chooseRule(rules, environment);
  const whole = { text, position: 0 };
  return assemble(cascade(rule, expand, whole, environment), whole);
}

/** What any text stands for: CSS, or the object form as JSON, which is still to be checked. */
export function readText(text: string, environment: Environment): unknown {
  const value = readJson(text) ?? text;
  return typeof value === 'string' ? readGradientText(value, environment) : value;
}
