import * as Tooltip from '@radix-ui/react-tooltip';
import { Evenlight } from 'evenlight/react';
import { motion } from 'motion/react';
import { Activity, createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';

let root;
const app = (props, text) => createElement(StrictMode, null, createElement(Evenlight, props, text));

export function hydrate(container, props, text) {
  root = hydrateRoot(container, app(props, text));
}

export function render(container, props, text) {
  root ??= createRoot(container);
  flushSync(() => root.render(app(props, text)));
}

export const unmount = () => root.unmount();

export function renderActivity(container, mode, props) {
  root ??= createRoot(container);
  flushSync(() => root.render(createElement(Activity, { mode }, app(props))));
}

/** `wrap` gives an element from `createElement` and the components. */
export function renderWrapped(container, wrap) {
  root ??= createRoot(container);
  flushSync(() => root.render(createElement(StrictMode, null, wrap(createElement, { Evenlight, motion, Tooltip }))));
}
