import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import Hero from './hero';
import gradient from './plain';

const animation = gradient(document.querySelector('canvas'), { speed: 2 });
animation.update({ glowAmount: 1 });
animation.seek(3);
createRoot(document.querySelector('#root')!).render(
  <StrictMode>
    <Hero className="hero" style={{ height: 200 }}>
      Hello
    </Hero>
  </StrictMode>,
);
