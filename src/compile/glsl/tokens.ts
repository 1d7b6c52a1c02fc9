// GLSL as tokens, and as a tree of the brackets around them.

export interface Group {
  open: string;
  nodes: Node[];
}
export type Node = string | Group;

const TOKEN = /(?:\d+\.\d*|\.\d+|\d+(?=e))(?:e[-+]?\d+)?|\w+|\+\+|--|<<|>>|&&|\|\||[-+*/<>=!&|^]=|\S/g;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

export const tokenize = (source: string): string[] => source.match(TOKEN) ?? [];
export const isName = (node: Node | undefined): node is string => typeof node === 'string' && /^[a-z_]/i.test(node);
export const isGroup = (node: Node | undefined, open: string): node is Group =>
  typeof node === 'object' && node.open === open;

export function nest(tokens: string[]): Node[] {
  const stack: Node[][] = [[]];
  for (const token of tokens) {
    if (')]}'.includes(token)) stack.pop();
    else if (!'([{'.includes(token)) stack.at(-1)!.push(token);
    else {
      const group = { open: token, nodes: [] };
      stack.at(-1)!.push(group);
      stack.push(group.nodes);
    }
  }
  return stack[0];
}

export const flatten = (nodes: Node[]): string[] =>
  nodes.flatMap((node) => (typeof node === 'string' ? node : [node.open, ...flatten(node.nodes), CLOSERS[node.open]]));

export function split(nodes: Node[], separator: string): Node[][] {
  const parts: Node[][] = [[]];
  for (const node of nodes)
    if (node === separator) parts.push([]);
    else parts.at(-1)!.push(node);
  return parts;
}

export const join = (parts: Node[][], separator: string): Node[] =>
  parts.flatMap((part, index) => (index ? [separator, ...part] : part));

/** With a space only where two tokens would run together. */
export const print = (tokens: string[]): string =>
  tokens
    .map((token, index) => (/^(\w\w|--|\+\+)/.test(tokens[index - 1]?.at(-1) + token) && index ? ` ${token}` : token))
    .join('');
