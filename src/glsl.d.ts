declare module '*.glsl' {
  const source: string;
  export default source;
}

/** As scripts/pieces.js makes it. */
declare module '*?pieces' {
  const runtime: {
    /** The top-level declarations, and the indices of those that each refers to. */
    pieces: { code: string; needs: number[] }[];
    /** Each export's minified name, and its piece. */
    exports: Record<string, [string, number]>;
  };
  export default runtime;
}
