// Every preset, live. `mount` paints only what is in view.
import { mount, pauseAll, playAll } from 'evenlight';
import { byId, create } from '../dom.ts';
import { compiledOf, compiledSizeOf } from '../model/compiled.ts';
import { designOf, GROUPS, type Preset } from '../model/presets.ts';
import { productOf } from '../model/product.ts';
import { writeLink } from '../model/share-link.ts';
import { SNIPPETS } from '../model/snippets.ts';
import { copyFrom, setUpNotice } from '../notice.ts';
import { rememberPause, wasPaused } from '../session.ts';
import { setUpPlaces } from './places.ts';

const language = byId<HTMLSelectElement>('language');

function addCard(list: HTMLElement, name: string, preset: Preset): void {
  const design = designOf(preset);
  const product = productOf(design);
  const picture = create('a', { className: 'picture', href: `./${writeLink(design)}`, ariaLabel: `Edit ${name}` });
  const copy = create('button', { type: 'button', ariaLabel: `Copy ${name}` }, 'Copy');
  copy.onclick = () => {
    const box = Object.assign(byId<HTMLTextAreaElement>('snippet'), { value: SNIPPETS[language.value](product) });
    void copyFrom(box, `${name} as ${language.value}`, copy);
  };

  const size = create('small', { title: 'As a compiled file, gzipped' });
  list.append(create('li', {}, picture, create('h3', {}, name), size, copy));
  const observer = new IntersectionObserver(async (entries) => {
    if (!entries.at(-1)!.isIntersecting) return;
    observer.disconnect();
    size.textContent = (await compiledSizeOf(compiledOf(product, 'js'))) ?? '';
  });
  observer.observe(picture);
  mount(picture, product.gradient, product.options);
}

setUpNotice();
language.append(...Object.keys(SNIPPETS).map((name) => create('option', {}, name)));
void setUpPlaces();
for (const [title, presets] of Object.entries(GROUPS)) {
  const list = create('ul');
  byId('groups').append(create('section', {}, create('h2', {}, title), list));
  for (const [name, preset] of Object.entries(presets)) addCard(list, name, preset);
}

function setPaused(isPaused: boolean): void {
  (isPaused ? pauseAll : playAll)();
  rememberPause(isPaused);
  byId('pause').textContent = isPaused ? 'Play' : 'Pause';
}

setPaused(wasPaused());
byId('pause').onclick = () => setPaused(byId('pause').textContent === 'Pause');
byId('close').onclick = () => (byId('snippet').hidden = true);
byId('snippet').onkeydown = ({ key }) => void (key === 'Escape' && byId('close').click());
