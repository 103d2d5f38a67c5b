import { expect } from '@open-wc/testing';
import {
  byId,
  deferred,
  ids,
  mount,
  mountStack,
  page,
  slowDown,
  until,
} from '../support/helpers.js';
import { click } from '../support/input.js';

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
