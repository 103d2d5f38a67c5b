import { expect } from '@open-wc/testing';
import {
  boxOf,
  byId,
  deferred,
  holdAt,
  ids,
  mount,
  mountStack,
  page,
  slowDown,
  until,
} from '../support/helpers.js';
import { click } from '../support/input.js';
import { screenshot } from '../support/pixels.js';

describe('a flight', () => {
  const flightsIn = (stack) => stack.shadowRoot.querySelectorAll('.flight');
  async function fly(first, second = first) {
    const stack = await mountStack(`<section>${first}</section>`);
    slowDown(stack);
    return [stack, () => stack.push(page('b', second))];
  }

  it('carries a shared picture in a shared card, which does not fly again', async () => {
    const [stack, push] = await fly(
      '<div data-stack-shared="card"><p data-stack-shared="picture">A</p></div>',
    );
    push();
    expect(flightsIn(stack)).to.have.length(1);
  });

  it('runs no handler of what a <use> shows', async () => {
    let runs = 0;
    window.onBroken = () => runs++;
    const icon = '<svg data-stack-shared="icon" width="40" height="40"><use href="#broken"/></svg>';
    await mount(`<svg height="0"><symbol id="broken"><rect width="40" height="40"/>
      <image href="data:," width="9" height="9"/></symbol></svg>`);
    const [stack, push] = await fly(icon);
    byId('broken').lastElementChild.setAttribute('onerror', 'onBroken()');
    push();
    const copies = [...stack.shadowRoot.querySelectorAll('.flight image')];
    for (const copy of copies) copy.dispatchEvent(new Event('error'));
    expect([copies.length > 0, runs]).to.eql([true, 0]);
  });

  it('shows a picture once that leaves its shared card on the way', async () => {
    const picture =
      '<p data-stack-shared="picture" style="margin: 0; width: 40px; height: 40px; background: red"></p>';
    const card = (inside) =>
      `<div data-stack-shared="card" style="height: 60px; background: #00f">${inside}</div>`;
    const away = `<div style="margin: 150px 0 0 200px">${picture}</div>`;
    const [stack, push] = await fly(
      card(picture),
      away.replace('150px 0 0', '0 0 150px') + card(''),
    );
    stack.transition = 'fade';
    push();
    holdAt(stack, 0);
    const colourOf = (pixel) => pixel.map((value) => Math.round(value / 15) * 15);
    expect(colourOf((await screenshot())(20, 20))).to.eql([255, 0, 0]);
    holdAt(stack, 0.5);
    const pixel = await screenshot();
    expect([pixel(120, 20), pixel(20, 115)].map(colourOf)).to.eql([
      [255, 0, 0],
      [0, 0, 255],
    ]);
  });

  for (const [holder, mark] of Object.entries({
    itself: (image) => image.replace('<img', '<img data-stack-shared="k"'),
    'a <picture>': (image) => `<picture data-stack-shared="k"><source>${image}</picture>`,
    "a link with Tailwind's reset": (image) =>
      `<a href="#" data-stack-shared="k" style="border: 0 solid"> ${image} </a>`,
  })) {
    it(`opens the crop of a picture that goes from cover to contain, marked on ${holder}`, async () => {
      const source = Object.assign(document.createElement('canvas'), { width: 200, height: 100 });
      const image = (fit, size) =>
        mark(
          `<img src="${source.toDataURL()}" style="object-fit: ${fit}; width: ${size}px; height: ${size}px">`,
        );
      const [stack] = await fly(image('cover', 50));
      const viewer = page('b', image('contain', 280));
      await Promise.all([document.images[0].decode(), viewer.querySelector('img').decode()]);
      stack.push(viewer);
      holdAt(stack, 0.5);
      const [first, second] = [...flightsIn(stack)[0].children].map(boxOf);
      expect([first, first.slice(2)]).to.eql([second, [190, 95]]);
    });
  }

  it('carries a box whose picture is hidden, and a custom element that only CSS paints', async () => {
    customElements.define('painted-box', class extends HTMLElement {});
    for (const html of [
      '<p data-stack-shared="k" style="height: 50px"><img hidden></p>',
      '<painted-box data-stack-shared="k" style="display: block; height: 50px; background: red"></painted-box>',
    ]) {
      const [stack, push] = await fly(html);
      push();
      expect(flightsIn(stack), html).to.have.length(1);
      stack.remove();
    }
  });

  it('comes out from under a fixed header outside a stack that has flow', async () => {
    const red = (top) =>
      `<p data-stack-shared="k" style="margin: 0; position: relative; top: ${top}px; height: 100px; background: red"></p>`;
    await mount(`<div><header style="position: fixed; inset: 0 0 auto; z-index: 1; height: 60px; background: blue"></header>
      <main><stack-view id="stack" flow transition="fade"><section style="height: 400px">${red(10)}</section></stack-view></main></div>`);
    const stack = byId('stack');
    await until(() => stack.currentItem?.dataset.stackStatus === 'active');
    slowDown(stack);
    stack.push(page('b', `<div style="height: 400px">${red(70)}</div>`));
    holdAt(stack, 0.2);
    const pixel = await screenshot();
    expect([pixel(200, 30)[2] > 200, pixel(200, 80)[2] < 9]).to.eql([true, true]);
  });

  it('comes out from under a sticky header', async () => {
    const red = (top) =>
      `<p data-stack-shared="k" style="margin: ${top}px 0; height: 100px; background: red"></p>`;
    const header =
      '<header style="position: sticky; top: 0; height: 60px; background: blue"></header>';
    const [stack, push] = await fly(header + red(-50), red(10));
    stack.transition = 'fade';
    push();
    holdAt(stack, 0.2);
    const pixel = await screenshot();
    expect([pixel(200, 30)[2] > 200, pixel(200, 80)[2] < 9]).to.eql([true, true]);
  });

  it('fades in place if it is turned, holds a frame, or is text that wraps in a line', async () => {
    for (const html of [
      '<p id="from" data-stack-shared="k" style="rotate: 20deg">Tilted</p>',
      '<p id="from" data-stack-shared="k"><iframe></iframe></p>',
      '<p style="width: 60px">A <b id="from" data-stack-shared="k">title of many words</b></p>',
    ]) {
      const [stack, push] = await fly(html, '<h1 data-stack-shared="k">Title</h1>');
      push();
      holdAt(stack, 0.5);
      expect([flightsIn(stack).length, getComputedStyle(byId('from')).opacity]).to.eql([0, '0.5']);
      stack.remove();
    }
  });

  it('runs no class that `is` names on a button or a select', async () => {
    let made = 0;
    for (const [tag, Base] of Object.entries({
      button: HTMLButtonElement,
      select: HTMLSelectElement,
    })) {
      class Counted extends Base {
        count = ++made;
      }
      customElements.define(`counted-${tag}`, Counted, { extends: tag });
    }
    const [stack, push] = await fly(
      '<p data-stack-shared="k"><button is="counted-button">A</button><select is="counted-select"><option>B</select></p>',
      '<p data-stack-shared="k">B</p>',
    );
    made = 0;
    push();
    expect([made, flightsIn(stack)[0].firstChild.textContent]).to.eql([0, 'AB']);
  });

  it("copies a field's text, and runs no class that its `is` names", async () => {
    let made = 0;
    customElements.define(
      'counted-input',
      class extends HTMLInputElement {
        constructor() {
          super();
          made++;
        }
      },
      { extends: 'input' },
    );
    const [stack, push] = await fly(
      '<p data-stack-shared="k"><input id="field" is="counted-input"></p>',
      '<p data-stack-shared="k">B</p>',
    );
    byId('field').value = 'typed';
    made = 0;
    push();
    expect([made, flightsIn(stack)[0].querySelector('input').value]).to.eql([0, 'typed']);
  });
});

describe("a row in a split view's list", () => {
  it('replaces the detail only if that lets the user leave', async () => {
    const stack = await mount(`<stack-view split="300" style="width: 760px; height: 300px">
      <section id="list"><button id="row" data-stack-push="#other">Other</button></section>
      <section id="draft">Draft</section>
      <template id="other"><section id="next">Next</section></template></stack-view>`);
    await until(() => byId('list').dataset.stackStatus === 'active');
    const answer = deferred();
    byId('draft').addEventListener('beforeback', (event) => event.preventDefault(), { once: true });
    await click(byId('row'));
    byId('draft').addEventListener('beforeback', (event) => event.waitUntil(answer.promise));
    await click(byId('row'));
    expect(ids(stack)).to.eql(['list', 'draft']);
    answer.resolve(true);
    await until(() => `${ids(stack)}` === 'list,next');
  });
});
