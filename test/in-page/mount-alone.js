// Bundled by itself, as in an app that imports nothing else: a second copy of the library, whose looks come late.
export { mount } from 'evenlight';
