import { expect } from '@open-wc/testing';
import {
  byId,
  deferred,
  mount,
  part,
  reportedErrors,
  sections,
  SIZE,
  slowDown,
  statusOf,
  until,
} from '../support/helpers.js';
import { click, press } from '../support/input.js';

const BACK = '<button data-stack-back>Back</button>';

for (const tag of ['swipe-view', 'switch-view']) {
  const mountView = (attributes) =>
    mount(`<${tag} id="view" current-index="2" back-key style="${SIZE}" ${attributes}>
      <p id="a">${BACK}</p><p id="b">${BACK}</p>
      <stack-view id="stack"><p>${BACK}</p><p>${BACK}</p></stack-view>
    </${tag}><stack-toolbar id="bar" for="view"></stack-toolbar>`);
  const atRest = (view) =>
    until(() => statusOf(view.currentItem) === 'active' && !byId('stack').busy);

  describe(`back-to on a ${tag}`, () => {
    const ways = {
      'back()': (view) => view.back(),
      'the toolbar': () => click(part(byId('bar'), 'back')),
      'a trigger': (view) => click(view.currentItem.querySelector('button')),
      Escape: () => press('Escape'),
    };
    for (const [backTo, indices] of Object.entries({ first: [2, 0], previous: [2, 1, 0] })) {
      for (const [name, goBack] of Object.entries(ways)) {
        if (backTo === 'first' && name === 'the toolbar') continue;
        it(`"${backTo}" follows the stack in its page, by ${name}`, async () => {
          const view = await mountView(`back-to="${backTo}"`);
          for (const index of indices) {
            await atRest(view);
            expect(view.canGoBack).to.equal(true);
            await goBack(view);
            expect([view.currentIndex, byId('stack').depth]).to.eql([index, 1]);
          }
          await byId('bar').updateComplete;
          expect([view.canGoBack, !!part(byId('bar'), 'back')]).to.eql([false, false]);
        });
      }
    }

    it('"first" gives the first page of a tab no back button', async () => {
      const view = await mountView('back-to="first"');
      await atRest(view);
      await ways['the toolbar']();
      await byId('bar').updateComplete;
      expect([view.currentIndex, view.canGoBack, part(byId('bar'), 'back')]).to.eql([
        2,
        true,
        null,
      ]);
    });

    it('asks the page first, and joins requests while it decides', async () => {
      const view = await mountView('back-to="previous"');
      view.setCurrentIndex(1);
      const answer = deferred();
      byId('b').addEventListener('beforeback', (event) => event.waitUntil(answer.promise));
      const requests = [view.back(), view.back()];
      expect(view.currentIndex).to.equal(1);
      answer.resolve(true);
      expect([await Promise.all(requests), view.currentIndex]).to.eql([[true, true], 0]);
    });

    it('comes before the stack around it', async () => {
      const stack = await mount(
        `<stack-view style="${SIZE}"><p></p><${tag} id="view" back-to="first" current-index="1">${sections('a', 'b')}</${tag}></stack-view>`,
      );
      await stack.back();
      expect([stack.depth, byId('view').currentIndex]).to.eql([2, 0]);
      await stack.back();
      expect(stack.depth).to.equal(1);
    });

    it('is reported once if it is unknown, and then changes nothing', async () => {
      let view;
      const errors = await reportedErrors(async () => (view = await mountView('back-to="home"')));
      expect(errors.map(String)).to.eql([
        'TypeError: stack-view: back(): back-to is "home"; pass one of first, previous.',
      ]);
      expect([await view.back(), await view.back(), view.currentIndex]).to.eql([true, false, 2]);
    });
  });
}

it('backatroot fires on the view that was asked, and on no other', async () => {
  const view = await mount(
    `<switch-view id="v"><stack-view id="s">${sections('a', 'b')}</stack-view></switch-view>`,
  );
  const heard = [];
  view.addEventListener('backatroot', ({ target }) => heard.push(target.id), true);
  expect([await view.back(), await view.back(), await byId('s').back()]).to.eql([
    true,
    false,
    false,
  ]);
  expect(heard).to.eql(['v', 's']);
});

it('Escape is not for a tab that is still fading out', async () => {
  const tab = (id) => `<stack-view id="${id}" back-key><p></p><p></p></stack-view>`;
  const view = await mount(`<switch-view style="${SIZE}">${tab('x')}${tab('y')}</switch-view>`);
  slowDown(view);
  view.setCurrentIndex(1);
  await press('Escape');
  expect([byId('x').depth, byId('y').depth]).to.eql([2, 1]);
});
