// One download for the two, since they share their outline and downloads must share no code.
export { border } from './border.ts';
export { edge } from './edge.ts';
