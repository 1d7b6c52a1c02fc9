// Written against 730ae4f's React ref and element types.
import type { EvenLightAttributes } from 'evenlight/element';
import { Evenlight, type EvenlightHandle, type EvenlightProps } from 'evenlight/react';
import {
  createElement,
  createRef,
  forwardRef,
  type ComponentProps,
  type ComponentRef,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const Typed: ForwardRefExoticComponent<EvenlightProps & RefAttributes<EvenlightHandle>> = Evenlight;
const Wrapped = forwardRef<EvenlightHandle, EvenlightProps>((props, ref) => <Evenlight {...props} ref={ref} />);

export const mock: EvenlightHandle = {
  element: null,
  backend: undefined,
  play() {},
  pause() {},
  seek() {},
  toBlob: async () => new Blob(),
};
export const attributes: EvenLightAttributes = {
  'glow-amount': '0.5',
  smooth: '',
  dither: 'false',
  seed: 'a',
  'max-fps': 30,
};

export async function run(): Promise<{ actual: unknown; expected: unknown }> {
  const props: ComponentProps<typeof Evenlight> = { gradient: 'linear-gradient(red, blue)', style: { height: 20 } };
  const handles = [
    createRef<EvenlightHandle>(),
    createRef<EvenlightHandle>(),
    createRef<ComponentRef<typeof Evenlight>>(),
  ];
  let inline: EvenlightHandle | null = null;
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  flushSync(() =>
    root.render(
      <>
        <Wrapped {...props} ref={handles[0]} />
        {createElement(Typed, { ...props, ref: handles[1] })}
        <Evenlight {...props} ref={handles[2]} />
        <Evenlight gradient={props.gradient} style={props.style} ref={(handle) => void (inline = handle)} />
      </>,
    ),
  );
  const actual = [];
  for (const handle of [...handles.map(({ current }) => current), inline]) {
    const { play, pause, seek, toBlob, backend, element } = { ...handle! };
    pause();
    seek(1);
    play();
    actual.push([backend, element instanceof HTMLDivElement, (await toBlob()).type]);
  }
  root.unmount();
  return { actual, expected: Array(4).fill(['webgl2', true, 'image/png']) };
}
