// Firefox leaves the colour space out of a VP9 key frame's header, and ffmpeg then guesses the wrong matrix.

/** The first byte of a key frame in profile 0, but for its last two flags, and then the sync code. */
const KEY_FRAME = [0x80, 0x49, 0x83, 0x42];
const BT_709 = 2;

/** Changes a frame in place. The colour space is the top three bits after the sync code. */
export function tagAsBt709(frame: Uint8Array): void {
  if (KEY_FRAME.every((byte, index) => (index ? frame[index] : frame[0] & 0xfc) === byte))
    frame[4] = (frame[4] & 0x1f) | (BT_709 << 5);
}
