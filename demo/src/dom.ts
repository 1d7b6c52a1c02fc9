export const byId = <T extends Element = HTMLElement>(id: string): T => document.querySelector<T>(`#${id}`)!;

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Keeps the first `count` items, so that the one being dragged or focused survives an update. */
export function resizeList<T extends Element>(
  parent: Element,
  items: T[],
  count: number,
  make: (index: number) => T,
): void {
  for (const extra of items.splice(count)) extra.remove();
  while (items.length < count) items.push(parent.appendChild(make(items.length)));
}

export const clamp = (value: number, low = 0, high = 1): number => Math.min(Math.max(value, low), high);

export const round = (value: number, decimals = 3): number => Number(value.toFixed(decimals));

export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  create('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
