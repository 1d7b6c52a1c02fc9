// Only compiled. Each line that expects an error must have one.
import { Evenlight, type EvenlightElement } from 'evenlight/react';
import { motion } from 'motion/react';
import { createRef } from 'react';

const gradient = 'linear-gradient(red, blue)';
const Moving = motion.create(Evenlight);

export const good = [
  <Evenlight gradient={gradient} ref={createRef<HTMLDivElement>()} />,
  <Evenlight gradient={gradient} ref={createRef<EvenlightElement>()} />,
  <Evenlight gradient={gradient} ref={(element) => void element?.set(gradient).then(() => element.focus())} />,
  <Evenlight gradient={gradient} as="button" type="submit" onClick={({ currentTarget }) => currentTarget.form} />,
  <Evenlight gradient={gradient} as="a" href="/" ref={createRef<EvenlightElement<'a'>>()} />,
  <Moving gradient={gradient} warp="folds" animate={{ opacity: 1 }} />,
];

export const bad = [
  // @ts-expect-error A section has no href.
  <Evenlight gradient={gradient} as="section" href="/" />,
  // @ts-expect-error There is no such tag.
  <Evenlight gradient={gradient} as="nonsense" />,
];
