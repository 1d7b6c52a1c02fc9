// One download for the two, since both need the origin of a scroll and downloads must share no code.
export { createScroller } from './scroller.ts';
export { watchTextArea } from './text-area.ts';
