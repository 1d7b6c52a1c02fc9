export { compile, type Compiled, type CompileOptions } from './compile/compile.ts';
