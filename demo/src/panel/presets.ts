import { mount } from 'evenlight';
import { byId, create, notify } from '../dom.ts';
import { writeSource } from '../model/gradient.ts';
import { PRESETS } from '../model/presets.ts';
import { update } from '../model/store.ts';

export function setUpPresets(): void {
  for (const [name, gradient] of Object.entries(PRESETS)) {
    const button = byId('presets').appendChild(create('button', { type: 'button', title: name, ariaLabel: name }));
    mount(button, gradient, { speed: 0 });
    button.onclick = () => {
      notify('');
      update({ source: writeSource(gradient) }, 700);
    };
  }
}
