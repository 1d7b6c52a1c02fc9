import { refuseExport, type Player } from './player.ts';
import { EMPTY_PLAYLIST } from './time/playlist.ts';

/** The player for jsdom and happy-dom. It keeps its state, so that tests can drive it, and touches no node. */
export function createIdlePlayer(clock: Player['clock']): Player {
  let playlist = EMPTY_PLAYLIST;
  return {
    clock,
    backend: () => 'css',
    playlist: () => playlist,
    isInTransition: () => false,
    canEase: () => false,
    goTo: async (next) => void (playlist = next),
    tween: async ({ speed = clock.speed }) => void (clock.speed = speed),
    async nextPicture() {},
    redraw() {},
    seek: (seconds) => (clock.time = seconds),
    onClockChange() {},
    toBlob: refuseExport,
  };
}
