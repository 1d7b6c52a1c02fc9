// The part of the GLSL preprocessor that our own shaders use.
import { evaluate } from './fold.ts';
import { flatten, isGroup, nest, split, tokenize, type Group, type Node } from './tokens.ts';

interface Macro {
  parameters?: string[];
  body: Node[];
}

function expand(nodes: Node[], macros: Map<string, Macro>): Node[] {
  const [result, rest]: Node[][] = [[], [...nodes]];
  while (rest.length) {
    const node = rest.shift()!;
    if (typeof node !== 'string') {
      result.push({ ...node, nodes: expand(node.nodes, macros) });
      continue;
    }
    const { parameters, body } = macros.get(node) ?? {};
    if (!body || (parameters && !isGroup(rest[0], '('))) result.push(node);
    else if (!parameters) rest.unshift(...body);
    else {
      const values = split((rest.shift() as Group).nodes, ',');
      rest.unshift(...nest(flatten(body).flatMap((token) => flatten(values[parameters.indexOf(token)] ?? [token]))));
    }
  }
  return result;
}

/** Gives the tokens that are left, with every macro expanded. No macro of ours names itself. */
export function preprocess(source: string): string[] {
  const macros = new Map<string, Macro>();
  /** One for each #if that is open. */
  const branches: { isActive: boolean; wasTaken: boolean }[] = [];
  const tokens: string[] = [];

  function holds(directive: string, text: string): boolean {
    if (directive === 'else') return true;
    if (directive.endsWith('def')) return macros.has(text) === (directive === 'ifdef');
    const value = evaluate(expand(nest(tokenize(text)), macros));
    if (value === undefined) throw new Error(`Not a constant: #${directive} ${text}`);
    return !!value;
  }

  for (const piece of source.split(/^(#.*)$/m)) {
    const [, directive, text] = /^#(\w+)\s*(.*?)\s*$/.exec(piece) ?? [];
    if (directive?.startsWith('if'))
      branches.push({ isActive: false, wasTaken: branches.some(({ isActive }) => !isActive) });
    if (directive === 'endif') branches.pop();
    else if (/^(if|el)/.test(directive)) {
      const branch = branches.at(-1)!;
      branch.isActive = !branch.wasTaken && holds(directive, text);
      branch.wasTaken ||= branch.isActive;
    } else if (branches.some(({ isActive }) => !isActive)) continue;
    else if (directive === 'undef') macros.delete(text);
    else if (directive === 'define') {
      const [, name, parameters, body] = /^(\w+)(?:\((.*?)\))?(.*)/.exec(text)!;
      macros.set(name, { parameters: parameters?.match(/\w+/g) ?? undefined, body: nest(tokenize(body)) });
    } else if (!directive) {
      // A function's body may be cut by a directive, so its braces need not pair up within a piece.
      for (const part of piece.split(/([{}])/))
        tokens.push(...(/[{}]/.test(part) ? [part] : flatten(expand(nest(tokenize(part)), macros))));
    }
  }
  return tokens;
}
