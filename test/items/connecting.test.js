import { expect } from '@open-wc/testing';
import {
  byId,
  expectAtRest,
  focused,
  isInSight,
  mount,
  mountStack,
  page,
  sections,
  SIZE,
  until,
} from '../support/helpers.js';

customElements.define(
  'eager-page',
  class extends HTMLElement {
    connectedCallback() {
      this.innerHTML = '<input><input id="wanted">';
      this.lastChild.focus();
      this.saw = [this.clientWidth, this.clientHeight, focused().id];
    }
  },
);
const READY = [400, 300, 'wanted'];
const eager = () => document.createElement('eager-page');

describe('a page has its size and takes focus as it is connected', () => {
  const edits = {
    append: (view, item) => view.append(item),
    after: (view, item) => view.lastElementChild.after(item),
    prepend: (view, item) => view.prepend(item),
    replaceWith: (view, item) => view.firstElementChild.replaceWith(item),
    insertBefore: (view, item) => view.insertBefore(item, view.firstChild),
    replaceChild: (view, item) => view.replaceChild(item, view.firstChild),
    insertAdjacentElement: (view, item) => view.lastChild.insertAdjacentElement('afterend', item),
    'a fragment, before a comment': (view, item) => {
      const fragment = new DocumentFragment();
      fragment.append(item);
      view.appendChild(new Comment()).before(fragment);
    },
    replaceChildren: (view, item) => view.replaceChildren('Loose text', item),
  };
  for (const tag of ['stack-view', 'swipe-view', 'switch-view']) {
    for (const [name, edit] of Object.entries(edits)) {
      it(`by ${name} in a ${tag}`, async () => {
        const item = eager();
        edit(await mount(`<${tag} style="${SIZE}">${sections('a')}</${tag}>`), item);
        expect(item.saw).to.eql(READY);
      });
    }

    it(`along with its ${tag}`, async () => {
      const holder = await mount('<div></div>');
      holder.innerHTML = `<${tag} style="${SIZE}"><eager-page id="item"></eager-page></${tag}>`;
      expect(byId('item').saw).to.eql(READY);
      await until(() => byId('item').dataset.stackStatus === 'active');
      expect(focused().id).to.equal('wanted');
    });

    if (tag === 'stack-view') continue;
    it(`from a template in a ${tag}`, async () => {
      const pages = `${sections('a')}<template><eager-page></eager-page></template>`;
      const view = await mount(`<${tag} style="${SIZE}">${pages}</${tag}>`);
      view.setCurrentIndex(1);
      expect(view.currentItem.saw).to.eql(READY);
    });
  }

  const ways = {
    push: (stack) => stack.push('eager-page'),
    append: (stack) => stack.appendChild(eager()),
  };
  for (const [name, add] of Object.entries(ways)) {
    it(`by ${name}, and keeps focus, which a pop gives back`, async () => {
      const stack = await mountStack('<section><button id="opener">Open</button></section>');
      byId('opener').focus();
      const item = add(stack);
      await stack.finished;
      expect([item.saw, focused().id]).to.eql([READY, 'wanted']);
      stack.pop();
      expect(focused().id).to.equal('opener');
    });

    it(`by ${name}, while popped children stay unseen`, async () => {
      const stack = await mountStack(`${sections('a', 'b')}<template></template>${sections('c')}`);
      stack.pop(null, 'immediate');
      expect(add(stack).saw).to.eql(READY);
      const sizes = () => [byId('b').offsetWidth, byId('c').offsetWidth];
      expect(sizes()).to.eql([0, 0]);
      await stack.finished;
      expect(sizes()).to.eql([0, 0]);
    });
  }
});

describe('a page has its size right after', () => {
  const MARKUP = '<section id="b"></section>';
  const edits = {
    insertAdjacentHTML: (stack) => stack.insertAdjacentHTML('beforeend', MARKUP),
    innerHTML: (stack) => (stack.innerHTML = MARKUP),
    'it stops being hidden': () => (byId('b').hidden = false),
  };
  for (const [name, edit] of Object.entries(edits)) {
    it(name, async () => {
      const hidden = name.includes('hidden') ? '<section id="b" hidden></section>' : '';
      edit(await mountStack(sections('a') + hidden));
      expect([byId('b').clientWidth, byId('b').clientHeight]).to.eql([400, 300]);
    });
  }
});

describe('inserting a child', () => {
  it('leaves a page of another stack on show if it fails', async () => {
    const stack = await mountStack(sections('a'));
    const other = stack.parentNode.appendChild(document.createElement('stack-view'));
    expect(() => other.insertBefore(byId('a'), document.head)).to.throw();
    expectAtRest(stack, byId('a'));
  });

  it('hides no field or property of a page', async () => {
    customElements.define(
      'paged-list',
      class extends HTMLElement {
        get after() {
          return 'cursor';
        }
      },
    );
    await mountStack('<form id="form"></form><paged-list id="list"></paged-list>');
    byId('form').innerHTML = '<input name="before">';
    expect([byId('form').before.localName, byId('list').after]).to.eql(['input', 'cursor']);
  });

  it('works in a subclass that has shadow root options of its own', async () => {
    customElements.define(
      'own-root-stack',
      class extends customElements.get('stack-view') {
        static shadowRootOptions = { mode: 'open' };
      },
    );
    const stack = await mount(
      `<own-root-stack style="${SIZE}">${sections('a', 'b')}</own-root-stack>`,
    );
    await until(() => byId('b').dataset.stackStatus === 'active');
    expectAtRest(stack, byId('b'));
    expect(isInSight(byId('a'))).to.equal(false);
  });
});

describe('what is no item', () => {
  it('is not shown and takes no room: text, and a hidden child that is given a display', async () => {
    const stack = await mount(
      '<stack-view>Text<p id="p" hidden style="display: flex; height: 99px"></p></stack-view>',
    );
    expect([stack.offsetHeight, byId('p').offsetHeight]).to.eql([0, 0]);
  });
});

describe("an item's slot attribute", () => {
  it("stays its author's", async () => {
    const stack = await mountStack(sections('a'));
    const item = stack.push(Object.assign(page('b'), { slot: 'mine' }), 'immediate');
    expectAtRest(stack, item);
    expect(item.slot).to.equal('mine');
  });

  it('may be removed or changed by an owner that patches attributes', async () => {
    const stack = await mountStack(sections('a', 'b'));
    byId('a').removeAttribute('slot');
    byId('b').slot = 'mine';
    await Promise.resolve();
    expectAtRest(stack, byId('b'));
    expect(stack.pop('immediate').slot).to.equal('mine');
    expectAtRest(stack, byId('a'));
  });

  it('does not tie a clone to its original', async () => {
    const stack = await mountStack(sections('a'));
    const clone = stack.appendChild(byId('a').cloneNode(true));
    await stack.finished;
    expectAtRest(stack, clone);
    expect(isInSight(stack.firstChild)).to.equal(false);
    stack.pop('immediate').remove();
    await until(() => clone.outerHTML === sections('a'));
  });
});
