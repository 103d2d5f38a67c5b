import { expect } from '@open-wc/testing';
import {
  byId,
  focused,
  ids,
  mount,
  mountStack,
  reportedErrors,
  sections,
  slowDown,
} from '../support/helpers.js';
import { click, mouse } from '../support/input.js';

const NEXT =
  '<template id="next"><section id="b"><button id="back" data-stack-back>Back</button></section></template>';
const home = (content) => `<section id="a">${content}</section>${NEXT}`;

/** Dispatches a click, and returns whether the stack left it to the browser. */
function isLeftAlone(element, init) {
  let untouched;
  const stop = (event) => {
    untouched = !event.defaultPrevented;
    event.preventDefault();
  };
  addEventListener('click', stop, { once: true });
  element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
  return untouched;
}

describe('data-stack-* attributes', () => {
  it('push with properties, go back, and return focus', async () => {
    const stack = await mountStack(
      home(
        `<button id="go" data-stack-push="#next" data-stack-properties='{"order": 7}'><b>Go</b></button>`,
      ),
    );
    await click(byId('go'));
    await stack.finished;
    expect(stack.currentItem.order).to.equal(7);
    await click(byId('back'));
    await stack.finished;
    expect([ids(stack), focused().id]).to.eql([['a'], 'go']);
  });

  it('leave alone a link that is being edited, as the browser does', async () => {
    const link = '<a id="go" href="/served/page.html" data-stack-push>Some text</a>';
    const stack = await mountStack(home(`<p contenteditable>${link}</p>`));
    await click(byId('go'));
    expect(stack.depth).to.equal(1);
  });

  it('follow the href of a link in an SVG', async () => {
    const link =
      '<a href="/served/page.html" data-stack-push><rect id="go" width="50" height="50"/></a>';
    const stack = await mountStack(home(`<svg>${link}</svg>`));
    await click(byId('go'));
    expect(stack.currentItem.src).to.equal(`${location.origin}/served/page.html`);
  });

  it("replace with a link's href", async () => {
    const stack = await mountStack(home('<a id="go" href="#next" data-stack-replace>Go</a>'));
    await click(byId('go'));
    expect([ids(stack), location.hash]).to.eql([['b'], '']);
  });

  it('open one page for a double click from outside the stack', async () => {
    const stack = await mountStack(home(''));
    slowDown(stack);
    await mouse(
      'double',
      await mount('<button data-stack-for="stack" data-stack-push="#next">Go</button>'),
    );
    expect(ids(stack)).to.eql(['a', 'b']);
  });

  it('go back to the root through the guard', async () => {
    const stack = await mountStack(
      `${sections('a', 'b')}<section><button id="go" data-stack-back="root">Home</button></section>`,
    );
    stack.addEventListener('beforeback', (event) => event.preventDefault(), { once: true });
    for (const depth of [3, 1]) {
      await click(byId('go'));
      expect(stack.depth).to.equal(depth);
    }
  });

  it('go back in the outer stack when the inner one is at its first page', async () => {
    const stack = await mountStack(
      `${sections('a')}<stack-view><p><button id="go" data-stack-back>Back</button></p></stack-view>`,
    );
    await click(byId('go'));
    expect(stack.depth).to.equal(1);
  });

  it('leave modified clicks, target, download and a back link with nowhere to go to the browser', async () => {
    const link = (attributes) => `<a href="#next" ${attributes}>x</a>`;
    const stack = await mountStack(
      home(
        [
          'data-stack-push',
          'data-stack-push target="_blank"',
          'data-stack-push download',
          'data-stack-back',
        ]
          .map(link)
          .join(''),
      ),
    );
    const [plain, ...others] = byId('a').children;
    const results = [
      ...['ctrlKey', 'metaKey', 'shiftKey', 'altKey'].map((key) =>
        isLeftAlone(plain, { [key]: true }),
      ),
      ...others.map((other) => isLeftAlone(other)),
    ];
    expect([results, stack.depth]).to.eql([Array(7).fill(true), 1]);
    expect(isLeftAlone(plain)).to.equal(false);
  });

  const refused = {
    ...Object.fromEntries(
      ['innerHTML', 'outerHTML', 'srcdoc', 'onclick'].map((name) => [
        name,
        [`data-stack-properties='{"${name}": "x"}'`, `may not set "${name}"`],
      ]),
    ),
    'broken JSON': [`data-stack-properties="{a:"`, 'a JSON object'],
    'a stack that is not there': ['data-stack-for="nope"', 'data-stack-for is "nope"'],
  };
  for (const [name, [attribute, message]] of Object.entries(refused)) {
    it(`refuse ${name}`, async () => {
      const stack = await mountStack(
        home(`<button id="go" data-stack-push="#next" ${attribute}>Go</button>`),
      );
      const errors = await reportedErrors(() => byId('go').click());
      expect(errors.join()).to.include(message);
      expect(stack.depth).to.equal(1);
    });
  }
});
