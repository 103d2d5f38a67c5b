// What else the HTML standard looks up by name or id across a document. ids.test.js has ids, labels,
// lists, forms, popovers and fragments, and twins.test.js the ARIA references and table headers.
//
// These need no test of their own:
// - `commandfor`, `interestfor` and `itemref` are rows of the table that `popovertarget` is in.
// - The name of any field but a radio button is looked up in its form, which has to send it.
// - A slot's name and an id in a shadow root belong to that root.
// - A custom element's name, `<base>`, `<title>`, `<meta>` and import maps belong to the document,
//   and no page has its own.
// - A class is not unique, so a lookup by class finds those of every page, as a selector does.
import { expect } from '@open-wc/testing';
import {
  byId,
  expectSame,
  frames,
  mount,
  mountStack,
  page,
  SIZE,
  until,
} from '../support/helpers.js';
import { chromiumOnly, click, drive, hasPopovers, press } from '../support/input.js';
import { inEachWay, withRules } from './ways.js';

const SIZES = ['s', 'm', 'l']
  .map(
    (size) => `<input type="radio" name="size" value="${size}" ${size === 's' ? 'checked' : ''}>`,
  )
  .join('');
const choiceIn = (item) => item.querySelector('[name=size]:checked')?.value;

inEachWay('a radio group that two pages have', (open) => {
  it("keeps each page's choice, and a form around them sends both", async () => {
    const { view, first, leave, comeBack } = await open(SIZES, 'form');
    await click(first.children[1]);
    const second = await leave();
    expect([first, second].map(choiceIn)).to.eql(['m', 's']);
    await click(second.children[2]);
    expect([first, second].map(choiceIn)).to.eql(['m', 'l']);
    expect([...new FormData(view.parentNode)].map(String)).to.eql(['size,m', 'size,l']);
    expect(first.children[1].name).to.equal('size');
    await comeBack();
    expect([choiceIn(first), view.parentNode.elements.size.value]).to.eql(['m', 'm']);
  });

  it('keeps them with no form, and with one that the buttons name', async () => {
    for (const content of [
      SIZES,
      `${SIZES.replaceAll(' name', ' form="f" name')}<form id="f"></form>`,
    ]) {
      const { view, first, leave, comeBack } = await open(content);
      first.children[1].checked = true;
      first.children[1].dispatchEvent(new Event('change', { bubbles: true }));
      expect([await leave(), first].map(choiceIn)).to.eql(['s', 'm']);
      await comeBack();
      expect(choiceIn(first)).to.equal('m');
      view.remove();
    }
  });
});

describe('a radio group', () => {
  it('keeps the choice of each page that is there from the start', async () => {
    for (const tag of ['stack-view', 'switch-view', 'swipe-view']) {
      const view = await mount(`<${tag} style="${SIZE}">${`<p>${SIZES}</p>`.repeat(3)}</${tag}>`);
      expect([...view.children].map(choiceIn)).to.eql(['s', 's', 's']);
      view.remove();
    }
  });

  it('is not changed by one that a left page renders, or that React names again', async () => {
    await mountStack(`<p id="a"></p><p id="b">${SIZES}</p>`);
    await click(byId('b').lastChild);
    byId('a').innerHTML = SIZES;
    await frames();
    const choices = () => [byId('a'), byId('b')].map(choiceIn);
    expect(choices()).to.eql(['s', 'l']);
    Object.assign(byId('a').firstChild, { name: '', checked: true }).name = 'size';
    expect(choices()).to.eql(['s', 'l']);
  });

  it('stays empty if the app has emptied it', async () => {
    const stack = await mountStack(`<p id="a">${SIZES}</p>`);
    await until(() => byId('a').dataset.stackStatus === 'active');
    byId('a').firstChild.checked = false;
    stack.push(page('b'), 'immediate').innerHTML = SIZES;
    await frames();
    expect([byId('a'), byId('b')].map(choiceIn)).to.eql([undefined, 's']);
  });

  it("keeps its name in its page's own form, or if no other page has it", async () => {
    const own = `<form>${SIZES}</form>`;
    const form = await mount(`<form></form>`);
    const stack = await mountStack(own.repeat(2));
    expect(stack.get(0).elements.size.value).to.equal('s');
    form.innerHTML = `<stack-view><p>${SIZES}</p><p></p></stack-view>`;
    await frames();
    expect(form.elements.size.value).to.equal('s');
  });
});

const withNamedDetails = 'name' in HTMLDetailsElement.prototype ? it : it.skip;

inEachWay('the other names that two pages have', (open, way) => {
  // The parser closes the second before any script hears of it.
  (way.endsWith('as text') ? it.skip : withNamedDetails)(
    'leave each its open <details>',
    async () => {
      const { first, leave, comeBack } = await open(
        '<details name="faq" open></details><details name="faq"></details>',
      );
      const states = (item) => [...item.children].map((details) => details.open);
      const second = await leave();
      expect(states(second)).to.eql([true, false]);
      second.lastChild.open = true;
      expect([first, second].map(states)).to.eql([
        [true, false],
        [false, true],
      ]);
      await comeBack();
      expect(states(first)).to.eql([true, false]);
      first.lastChild.open = true;
      expect(states(first)).to.eql([false, true]);
    },
  );

  it("mean the current page's form, image and embed on `document`", async () => {
    const { leave } = await open('<form name="login"></form><img name="logo"><embed name="film">');
    const second = await leave();
    for (const found of [document.forms.login, document.login, window.logo, document.embeds.film])
      expectSame(found.parentNode, second);
  });

  it("mean the current page's image map", async () => {
    const { leave } = await open(`<map name="m"><area shape="default" href="#"></map>
      <img usemap="#m" width="99" height="99" src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>">`);
    const second = await leave();
    const clicked = new Promise((resolve) =>
      addEventListener('click', (event) => (event.preventDefault(), resolve(event.target)), {
        once: true,
      }),
    );
    await click(second.querySelector('img'));
    expectSame(await clicked, second.querySelector('area'));
  });

  it("mean the current page's frame", async () => {
    const { first, leave, comeBack } = await open(
      '<a href="/served/a.html" target="view">Open</a><iframe name="view"></iframe>',
    );
    for (const item of [await leave(), first]) {
      if (item === first) await comeBack();
      expect(first.lastChild.contentDocument.body.textContent).to.equal('');
      await click(item.firstChild);
      await until(() => item.lastChild.contentDocument.body?.textContent === 'Loaded');
    }
  });
});

it("a frame's name means the current page's, though a left page shows another origin in one", async () => {
  const origin = await (await fetch('/served/other-origin')).text();
  const frame = '<form action="/served/a.html" target="pay"></form><iframe name="pay"></iframe>';
  const stack = await mountStack(`<section id="a">${frame}</section>`);
  byId('a').lastChild.src = `${origin}/a.html`;
  await until(() => !byId('a').lastChild.contentDocument);
  const second = stack.push(page('b', frame), 'immediate');
  second.firstChild.submit();
  await until(() => second.lastChild.contentDocument.body?.textContent === 'Loaded');
  expect(byId('a').lastChild.contentDocument).to.equal(null);
});

inEachWay('an access key', (open) => {
  it('is no key of a page that is left, until it is back', async () => {
    const { first, leave, comeBack } = await open('<button accesskey="k">Save</button>');
    await leave();
    expect(first.firstChild.accessKey).to.equal('');
    await comeBack();
    expect(first.firstChild.accessKey).to.equal('k');
  });
});

// The other engines' drivers send no access key.
chromiumOnly(it)("an access key presses the current page's button alone", async () => {
  const button = (key) => `<button accesskey="${key}">Save</button>`;
  const tabs = await mount(`<swipe-view style="${SIZE}"><p id="a">${button('k')}</p>
    <p id="b">${button('k')}${button('j')}</p></swipe-view>`);
  const pressed = [];
  tabs.onclick = ({ target }) => pressed.push(target.parentNode.id);
  for (const key of 'jk')
    await drive('devtools', 'Input.dispatchKeyEvent', {
      type: 'char',
      text: key,
      unmodifiedText: key,
      key,
      modifiers: 1,
    });
  expect(pressed).to.eql(['a']);
});

async function enterIn(field) {
  const done = [];
  field.form.onsubmit = (event) => (
    event.preventDefault(),
    done.push(event.submitter?.value ?? 'sent')
  );
  field.focus();
  await press('Enter');
  return done;
}

inEachWay('Enter in a form around the view', (open) => {
  it("presses the current page's button, also if the left page's is disabled", async () => {
    const { first, leave } = await open('<button value="next">Next</button>', 'form');
    const second = await leave('<input><button value="pay">Pay</button>');
    expect(await enterIn(second.firstChild)).to.eql(['pay']);
    first.firstChild.disabled = true;
    expect(await enterIn(second.firstChild)).to.eql(['pay']);
    await until(() => first.firstChild.type === 'submit');
  });
});

describe('Enter in a form that starts with a trigger', () => {
  const CASES = {
    '<button data-stack-back>Back</button><input><button value="save">Save</button>': [['save'], 2],
    '<button data-stack-back>Back</button><input>': [['sent'], 2],
    '<button data-stack-push="#t">Help</button><input><input type="submit" value="save">': [
      ['save'],
      2,
    ],
    '<button data-stack-back>Back</button><input><button data-stack-push="#t">Next</button>': [
      [],
      3,
    ],
  };
  for (const [form, expected] of Object.entries(CASES)) {
    it(`gives ${expected} for ${form}`, async () => {
      const stack = await mountStack(
        `<p></p><form>${form}</form><template id="t"><p></p></template>`,
      );
      expect([await enterIn(stack.querySelector('input')), stack.depth]).to.eql(expected);
    });
  }
});

const withViewTransitions = document.startViewTransition ? it : it.skip;

inEachWay('a view-transition-name that two pages have', (open) => {
  withViewTransitions("lets the app's view transition run", () =>
    withRules('.hero { view-transition-name: hero }', async () => {
      const { first, leave } = await open('<h1 class="hero">Lamp</h1>');
      await leave();
      const transition = document.startViewTransition(() => {});
      await transition.ready;
      transition.skipTransition();
      await transition.finished;
      expect(getComputedStyle(first.firstChild).viewTransitionName).to.equal('hero');
    }),
  );
});

(hasPopovers && CSS.supports('anchor-scope: all') ? it : it.skip)(
  "an anchor-name means the current page's element",
  async () => {
    const content = `<p><button style="anchor-name: --menu">Menu</button>
    <span popover style="position-anchor: --menu; inset: anchor(bottom) auto auto anchor(left); margin: 0">One</span></p>`;
    const view = await mount(`<swipe-view style="${SIZE}">${content.repeat(2)}</swipe-view>`);
    await frames();
    const menu = view.currentItem.lastElementChild;
    menu.showPopover();
    expect(menu.getBoundingClientRect().left).to.equal(0);
  },
);
