/** 32-bit FNV-1a over the text's UTF-8 bytes. */
export function hashText(text: string): number {
  return new TextEncoder().encode(text).reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

/** Numbers from 0 up to 1. Stored meshes depend on this exact sequence. */
export function createRandom(seed: number | string): () => number {
  let state = typeof seed === 'number' && seed === seed >>> 0 ? seed : hashText(String(seed));
  // A Weyl sequence through the finaliser of MurmurHash3.
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
