/** Whether the content starts at the right, and at the bottom. It then overflows the other way. */
export function scrollOriginOf(
  { display, flexDirection, flexWrap, direction, writingMode }: CSSStyleDeclaration,
  isRoot = false,
): boolean[] {
  const isReversed = (axis: string): boolean =>
    !isRoot &&
    display.includes('flex') &&
    (flexDirection.startsWith(axis) ? flexDirection : flexWrap).endsWith('reverse');
  const inline = (isReversed('row') !== (direction === 'rtl')) !== (writingMode === 'sideways-lr');
  const block = isReversed('column') !== writingMode.endsWith('-rl');
  return writingMode === 'horizontal-tb' ? [inline, block] : [block, inline];
}
