import { expect } from '@open-wc/testing';
import { ids } from '../support/helpers.js';
import { click, press } from '../support/input.js';
import { atRest, mountApp, present } from './sheet-scene.js';

it('keeps a sheet open when a widget in it takes long to close on Escape', async () => {
  const stack = await mountApp();
  const item = await present(stack, 's', {}, '<div aria-modal="true"><button>Day</button></div>');
  const widget = item.querySelector('[aria-modal]');
  widget.addEventListener('keydown', (event) => {
    event.stopPropagation();
    // A date picker renders for this long on a slow device.
    const end = performance.now() + 700;
    while (performance.now() < end);
    widget.removeAttribute('aria-modal');
  });
  await click(widget.firstElementChild);
  await press('Escape');
  await atRest(stack);
  expect([ids(stack), widget.hasAttribute('aria-modal')]).to.eql([['a', 's'], false]);
});
