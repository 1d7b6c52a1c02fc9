// Takes from the minified runtime just the declarations that a file needs.
import runtime from './runtime/index.ts?pieces';
import type * as Runtime from './runtime/index.ts';

export interface Linker {
  /** Gives the minified name of an export, and marks it as needed. */
  use(name: keyof typeof Runtime): string;
  /** Declares all that was needed, in the runtime's order. */
  print(): string;
}

export function createLinker(): Linker {
  const needed = new Set<number>();
  return {
    use(name) {
      const [minified, index] = runtime.exports[name];
      needed.add(index);
      return minified;
    },
    print() {
      for (const index of needed) for (const other of runtime.pieces[index].needs) needed.add(other);
      const codes = runtime.pieces.filter((_, index) => needed.has(index)).map(({ code }) => code);
      const isFunction = (code: string): boolean => code.startsWith('function');
      return `${codes.filter(isFunction).join('')}var ${codes.filter((code) => !isFunction(code)).join()};`;
    },
  };
}
