// The three kinds of file. `body` declares the runtime and `design`, and `start` is the name of the function that runs it.

interface Contents {
  comment: string;
  body: string;
  start: string;
  background: string;
}

/** The code is minified JavaScript, so checks would only complain. It is valid as TypeScript, whose types are then inferred. */
const UNCHECKED = '/* eslint-disable */\n// @ts-nocheck\n';

const js = ({ comment, body, start }: Contents): string => `${UNCHECKED}${comment}
${body}
export default function gradient(canvas, options = {}) { return ${start}(canvas, options, design); }
`;

// The element has the background until the canvas takes over, so a server needs no positioning that could fight a class.
const react = ({ comment, body, start }: Contents): string => `${UNCHECKED}${comment}
'use client';
import { createElement, useEffect, useRef, useState } from 'react';
${body}
export default function Gradient(props) {
  const canvas = useRef(null);
  const [started, setStarted] = useState(null);
  useEffect(() => {
    setStarted(getComputedStyle(canvas.current.parentNode).position === 'static' ? { position: 'relative' } : {});
    return ${start}(canvas.current, {}, design).destroy;
  }, []);
  const fill = { position: 'absolute', inset: 0, width: '100%', height: '100%', zIndex: -1, borderRadius: 'inherit', pointerEvents: 'none' };
  return createElement(
    'div',
    { className: props.className, style: { isolation: 'isolate', ...(started ?? { backgroundImage: design.background }), ...props.style } },
    createElement('canvas', { ref: canvas, 'aria-hidden': true, style: started ? fill : { display: 'none' } }),
    props.children,
  );
}
`;

const html = ({
  comment,
  body,
  start,
  background,
}: Contents): string => `<canvas aria-hidden="true" style="display:block;width:100%;height:100%;background:${background}"></canvas><script>
${comment}
(()=>{${body}${start}(document.currentScript.previousElementSibling,{},design)})()
</script>
`;

export const FORMATS = { js, react, html };
