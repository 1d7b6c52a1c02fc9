// Drops the branches that a variant's constants rule out. It works out whole numbers only, so no arithmetic changes.
import { isGroup, isName, join, split, type Node } from './tokens.ts';

/** From the loosest to the tightest. */
const OPERATORS: Record<string, (first: number, second: number) => number | boolean>[] = [
  { '||': (first, second) => first || second },
  { '&&': (first, second) => first && second },
  { '&': (first, second) => first & second },
  { '==': (first, second) => first === second, '!=': (first, second) => first !== second },
  { '>': (first, second) => first > second, '>=': (first, second) => first >= second },
  { '<<': (first, second) => first << second, '>>': (first, second) => first >> second },
  { '*': (first, second) => first * second },
];

/** Undefined unless it is made of whole numbers and those operators. */
export function evaluate(nodes: Node[]): number | undefined {
  for (const operators of OPERATORS) {
    const at = nodes.findLastIndex((node) => typeof node === 'string' && Object.hasOwn(operators, node));
    if (at < 0) continue;
    const [first, second] = [evaluate(nodes.slice(0, at)), evaluate(nodes.slice(at + 1))];
    return first === undefined || second === undefined
      ? undefined
      : Number(operators[nodes[at] as string](first, second));
  }
  const [node, ...rest] = nodes;
  if (node === '!') return evaluate(rest) === undefined ? undefined : Number(!evaluate(rest));
  if (rest.length) return undefined;
  if (isGroup(node, '(')) return evaluate(node.nodes);
  return typeof node === 'string' && /^(\d+|true|false)$/.test(node) ? Number(JSON.parse(node)) : undefined;
}

/** Folds `a || b`, or with a `neutral` of 1 `a && b`. Our conditions have no side effects. */
function foldLogic(nodes: Node[], neutral = 0): Node[] {
  const operator = neutral ? '&&' : '||';
  const parts = split(nodes, operator).map((part) => (neutral ? part : foldLogic(part, 1)));
  if (parts.length === 1) return parts[0];
  if (parts.some((part) => evaluate(part) === 1 - neutral)) return [`${!neutral}`];
  const open = parts.filter((part) => evaluate(part) === undefined);
  return open.length ? join(open, operator) : [`${!!neutral}`];
}

function foldExpression(nodes: Node[]): Node[] {
  const start = nodes.findIndex((node) => typeof node === 'string' && /^([-+*/]?=|return)$/.test(node)) + 1;
  if (start) return [...nodes.slice(0, start), ...foldExpression(nodes.slice(start))];
  const question = nodes.indexOf('?');
  if (question < 0) return foldLogic(nodes);
  let depth = 0;
  const colon = nodes.findIndex((node) => {
    depth += Number(node === '?') - Number(node === ':');
    return node === ':' && !depth;
  });
  const [test, first, second] = [
    nodes.slice(0, question),
    nodes.slice(question + 1, colon),
    nodes.slice(colon + 1),
  ].map(foldExpression);
  const value = evaluate(test);
  if (value !== undefined) return value ? first : second;
  return [...test, '?', ...first, ':', ...second];
}

/** Expressions that are parted by commas. */
function foldList(nodes: Node[]): Node[] {
  const inner = nodes.map((node, index): Node => {
    if (typeof node === 'string') return node;
    const folded = node.open === '{' ? foldBlock(node.nodes) : join(split(node.nodes, ';').map(foldList), ';');
    const isCall = (isName(nodes[index - 1]) && nodes[index - 1] !== 'return') || typeof nodes[index - 1] === 'object';
    return node.open === '(' && !isCall && folded.length === 1 ? folded[0] : { open: node.open, nodes: folded };
  });
  return join(split(inner, ',').map(foldExpression), ',');
}

/** Takes one statement, or one declaration, off the front of the nodes. */
function takeStatement(nodes: Node[]): Node[] {
  if (nodes[0] !== 'if' && nodes[0] !== 'for' && nodes[0] !== 'while') {
    const taken = nodes.splice(0, nodes.findIndex((node) => node === ';' || isGroup(node, '{')) + 1);
    return taken.at(-1) === ';' ? [...foldList(taken.slice(0, -1)), ';'] : foldList(taken);
  }
  const head = foldList(nodes.splice(0, 2));
  const body = takeStatement(nodes);
  const otherwise = head[0] === 'if' && (nodes[0] as Node) === 'else' && nodes.shift() ? takeStatement(nodes) : [';'];
  const value = head[0] === 'if' ? evaluate(head.slice(1)) : undefined;
  if (value !== undefined) return value ? body : otherwise;
  return [...head, ...body, ...(otherwise[0] === ';' ? [] : ['else', ...otherwise])];
}

/** A stage that is switched off leaves `color = color;` behind. */
const doesNothing = ([first, operator, second, end]: Node[]): boolean =>
  first === ';' || (operator === '=' && second === first && end === ';');

/** The statements of a block, or the declarations of a file, up to the first that returns. */
export function statementsOf([...nodes]: Node[]): Node[][] {
  const statements: Node[][] = [];
  while (nodes.length && statements.at(-1)?.[0] !== 'return') statements.push(takeStatement(nodes));
  return statements.filter((statement) => !doesNothing(statement));
}

const foldBlock = (nodes: Node[]): Node[] => statementsOf(nodes).flat();
