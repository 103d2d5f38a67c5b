import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { afterEach, it } from 'node:test';
import { sendFile } from '../../demo/serve.mjs';
import { serveSite, SITE } from '../../demo/site/site.mjs';
import { inEachBrowser } from '../support/e2e.mjs';
import { complaintsIn, watching } from '../support/problems.mjs';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const SUB_PATH = '/some/where';
const pages = {
  [SITE]: (response, _path, url) => serveSite(url, watching(response), response.req),
  [`${SUB_PATH}/`]: (response, path) => sendFile(watching(response), path.slice(SUB_PATH.length)),
};

inEachBrowser('the demo, from a sub-path', pages, (context) => {
  const chromiumOnly = { skip: context.name !== 'chromium' && 'needs the DevTools protocol' };
  const click = (...args) => context.browser.click(...args);
  const press = (...keys) => context.browser.press(...keys);
  const expect = (...args) => context.browser.expect(...args);
  const seeTitle = (title) => context.browser.find(title, '[part=title]');

  async function open(app) {
    await context.browser.open(`${context.origin}${SUB_PATH}/demo/index.html`);
    if (app) {
      await click(app, 'nav a');
      await expect(
        () => document.readyState === 'complete' && /demo\/\w+\//.test(location.pathname),
      );
    }
  }

  async function expectAccessible(rules = {}) {
    await context.browser.find('', 'body');
    await context.browser.evaluate((source) => void (window.axe ?? (0, eval)(source)), AXE);
    const violations = await context.browser.evaluate(
      async (rules) =>
        (await axe.run({ preload: false, rules })).violations.map(
          ({ id, nodes }) => `${id}: ${nodes[0].html}`,
        ),
      rules,
    );
    assert.deepEqual(violations, []);
  }

  afterEach(async () => {
    assert.deepEqual(await complaintsIn(context.browser), []);
  });

  it('playground: runs every operation and transition, and pictures the stack', async () => {
    await open();
    const depths = {
      push: 2,
      pushThree: 5,
      load: 5,
      insert: 6,
      remove: 5,
      replace: 5,
      complete: 5,
      pop: 4,
      back: 3,
      popAll: 1,
      replaceAll: 1,
      clear: 0,
    };
    for (const [name, depth] of Object.entries(depths)) {
      await click('', `[name=${name}]`);
      await expect(() => [stack.depth, picture.children.length], [depth, depth]);
    }
    for (const transition of ['slide', 'fade', 'zoom', 'lift', 'none', 'custom']) {
      await context.browser.evaluate((value) => {
        settings.elements.transition.value = value;
        settings.dispatchEvent(new Event('input'));
      }, transition);
      await click('', '[name=push]');
    }
    await expect(() => [stack.depth, picture.firstChild.dataset.status], [6, 'active']);
    await expectAccessible();
    await click('Source');
    await context.browser.find('function turn(', 'pre');
  });

  it('orders: drills down, jumps, picks, edits behind a guard, and reloads', async () => {
    await open('Orders');
    await expectAccessible();
    await click('Jump');
    await expect(() => [app.depth, location.hash], [4, '#/orders/1042/parts/hub/stock']);
    await context.browser.reload();
    await seeTitle('Stock');
    await click('Back');
    await seeTitle('Rear hub');
    await click('Home');
    await seeTitle('Orders');
    await press('2');
    await click('Carrier');
    await click('Pick-up', 'button[value]');
    await context.browser.find('Pick-up', '[data-text=carrier]');
    await expectAccessible();

    for (const [choice, customer] of [
      ['Discard', 'Hilltop Hire'],
      ['Save', 'xHilltop Hire'],
    ]) {
      await press('e');
      await seeTitle('Edit order 1043');
      await press('Home');
      await context.browser.type('x');
      await context.browser.evaluate(() => history.back());
      await click('Cancel', 'dialog button');
      await click('Back');
      await click(choice, 'dialog button');
      await expect(() => app.currentItem.querySelector('h2')?.textContent, customer);
      await seeTitle('Order 1043');
    }
    await press('h');
    await expect(() => [app.depth, location.hash.length < 3], [1, true]);
  });

  it('postcards: opens a card, filters in a sheet, edits behind a guard, and splits', async () => {
    const { browser } = context;
    const see = (...expected) =>
      expect(
        () => [
          location.hash,
          all.depth,
          all.shadowRoot.querySelectorAll('dialog.modal').length,
          all.busy,
        ],
        [...expected, false],
      );
    await open('Postcards');
    await click('Salt road');
    await see('#/all/2', 2, 0);
    await click('Edit');
    await see('#/all/2/edit', 3, 1);
    await browser.reload();
    await see('#/all/2/edit', 3, 1);
    await expectAccessible();
    await click('Note', 'label');
    await browser.type('x');
    await press('Escape');
    await browser.evaluate(
      () => void (window.closing = new Promise((done) => (unsaved.onclose = () => done()))),
    );
    await click('Keep editing');
    await browser.evaluate(() => closing);
    await browser.evaluate(() => history.back());
    await click('Discard');
    await see('#/all/2', 2, 0);
    await click('Back');
    await click('Filter');
    await click('Coast', 'label');
    await expectAccessible();
    await click('Show 3');
    await see('#/all', 1, 0);

    await browser.resize(1200, 700);
    await browser.find('Choose a postcard', 'p');
    await click('Low tide');
    await browser.find('Low tide', 'h2');
    await click('Ember bay');
    await see('#/all/5', 2, 0);
    await click('Filter');
    await see('#/all/filter', 3, 1);
    await browser.evaluate(() => history.go(-2));
    await see('#/all', 1, 0);
    await browser.evaluate(() => history.go(2));
    await see('#/all/filter', 3, 1);
  });

  it('wizard: wants each step valid, and loads only the neighbours', async () => {
    await open('Wizard');
    const see = (index, loaded) =>
      expect(() => [steps.currentIndex, steps.querySelectorAll('form').length], [index, loaded]);
    await click('Next');
    await see(0, 2);
    await context.browser.type('Sunny');
    await press('Enter');
    await see(1, 3);
    await click('Half plot');
    await click('Next');
    await click('Email');
    await context.browser.type('a@example.com');
    await click('Next');
    await click('I agree');
    await click('Next');
    await see(4, 2);
    await context.browser.find('Sunny', 'output');
    await expectAccessible();
  });

  it('wizard: goes back by toolbar, Escape and history, skips no step, and says so at its ends', async () => {
    await open('Wizard');
    const see = (index) =>
      expect(() => [steps.currentIndex, history.state.stackRouter.position], [index, index]);
    await click('Name your plot');
    await context.browser.type('Sunny');
    assert.equal(await context.browser.evaluate(() => steps.setCurrentIndex(4)), false);
    const ways = [
      () => click('Back'),
      () => press('Escape'),
      () => context.browser.evaluate(() => history.back()),
    ];
    for (const goBack of ways) {
      await click('Next');
      await see(1);
      await context.browser.find('Half plot');
      await goBack();
      await see(0);
    }
    await click('Previous');
    await context.browser.find('This is the first step.', '[role=status]');
  });

  for (const [app, hash, text, wanted, title] of [
    ['Bottom navigation', '#/browse', 'tart', '#/profile', 'Profile'],
    ['Drawer', '#/sent', 'poster', '#/archive/1', 'Water board'],
  ]) {
    it(`${app}: keeps a search in the address, and returns from its sign-in`, async () => {
      const { browser } = context;
      const openAt = async (hash) => {
        await expect(() => !!document.querySelector('stack-router') && !!history.state);
        await browser.evaluate((hash) => {
          // It would put its own address back.
          document.querySelector('stack-router').remove();
          history.replaceState(null, '', hash);
        }, hash);
        await browser.reload();
      };
      await open(app);
      await openAt(hash);
      await click('', '[type=search]');
      await browser.type(text);
      await expect(() => location.hash, `${hash}?q=${text}`);
      await browser.reload();
      await expect(
        () => [...document.querySelectorAll('.row')].filter((row) => row.checkVisibility()).length,
        1,
      );
      await click(text, '.row');
      await expect(() => history.state.stackRouter.position, 1);
      await openAt(wanted);
      await seeTitle('Sign in');
      await expectAccessible();
      await click('Name');
      await browser.type('Tester');
      await press('Enter');
      await seeTitle(title);
      await expect(() => location.hash, wanted);
    });
  }

  it('tabs: follows clicks and keys', async () => {
    await open('Tabs');
    await click('Tides');
    await context.browser.find('Today', 'h2');
    await context.browser.evaluate(() => forecast.focus());
    await press('ArrowRight');
    await context.browser.find('Alerts', '[aria-selected=true]');
    await expectAccessible();
  });

  it('tabs: has days without end, in both directions, at a constant number of nodes', async () => {
    const state = () => [
      tides.currentItem.day,
      tides.currentItem.dataset.stackStatus,
      tides.querySelectorAll('*').length,
    ];
    await open('Tabs');
    await click('Tides');
    const [, , nodes] = await context.browser.evaluate(state);
    for (const day of [1, 2, 3, 2, 1, 0, -1, -2, -3]) {
      const [former] = await context.browser.evaluate(state);
      await click(day > former ? 'Day after' : 'Day before');
      await expect(state, [day, 'active', nodes]);
    }
  });

  it('bottom navigation: each destination keeps its own stack', async () => {
    await open('Bottom navigation');
    await click('Green curry');
    assert.equal(
      await context.browser.evaluate(() => destinations.querySelectorAll('stack-view').length),
      1,
    );
    await click('Saved');
    await click('Lemon tart');
    await click('Start cooking');
    await click('Kitchen');
    await seeTitle('Green curry');
    await expectAccessible();
    await click('Kitchen');
    await expect(() => [kitchen.depth, saved.depth], [1, 3]);
  });

  it('drawer: loads destinations at once, lazily and only while current', async () => {
    await open('Drawer');
    const seeLoaded = (titles) =>
      expect(
        () =>
          [...folders.querySelectorAll('section')].map((page) => page.dataset.stackTitle).join(),
        titles,
      );
    await seeLoaded('Inbox');
    await click('Menu');
    await expectAccessible();
    await click('Usage');
    await seeLoaded('Inbox,Usage');
    await context.browser.resize(500, 800);
    await click('Starred', '.bar button');
    await seeLoaded('Inbox,Starred');
    await context.browser.find('Menu', '[slot=start]');
    await expectAccessible();
  });

  it('gallery: works by keyboard alone, with no script of its own', async () => {
    await open('Gallery');
    // The library's, and the one that watches for errors.
    assert.equal(await context.browser.evaluate(() => document.scripts.length), 2);
    const focusedText = () => document.activeElement.textContent.trim().replace(/\s+/g, ' ');
    async function tabTo(text) {
      for (let presses = 0; presses < 12; presses++) {
        await press('Tab');
        const isThere = await context.browser.evaluate(
          (text) =>
            document.activeElement.matches('a') &&
            document.activeElement.textContent.includes(text),
          text,
        );
        if (isThere) return press('Enter');
      }
      assert.fail(`Tab never reached ${text}`);
    }
    await tabTo('Buttons');
    await seeTitle('Buttons');
    await expectAccessible();
    await tabTo('Text fields');
    await seeTitle('Text fields');
    await expectAccessible();
    await press('Escape');
    await seeTitle('Buttons');
    await press('Escape');
    await expect(
      focusedText,
      (text) => text.includes('Buttons Plain') || text.includes('ButtonsPlain'),
    );
    await seeTitle('Gallery');
    await tabTo('A long list');
    await context.browser.find('Uranium', 'li');
    await expectAccessible();
  });

  it('gallery: has tabs and progress', async () => {
    await open('Gallery');
    await click('A swipe view');
    await click('Summer', '[role=tab]');
    await context.browser.find('Water early', 'p');
    await expectAccessible();
    await click('Back');
    await click('Bars and a meter');
    await context.browser.find('', 'meter');
    await expectAccessible();
  });

  it('site: opens a notice, and posts one that is refused twice and keeps its text', async () => {
    await context.browser.open(context.origin + SITE);
    await click('Seed swap');
    await seeTitle('Seed swap');
    await click('Back');
    await click('Post a notice');
    await click('Title');
    await context.browser.type('<b>Hoe');
    await press('Enter');
    await context.browser.find('at least ten', '[role=alert]');
    await expectAccessible();
    const long = `\n </textarea>${'é'.repeat(50_000)} `;
    const fields = () =>
      [...document.forms[0].querySelectorAll('[name]')].map(({ value }) => value);
    const write = (text) =>
      context.browser.evaluate((text) => void (document.forms[0].text.value = text), text);
    await write(long);
    await click('Post', 'form button');
    await context.browser.find('too long', '[role=alert]');
    await expect(fields, ['<b>Hoe', long]);
    await click('House rules');
    await click('Got it');
    await expect(() => history.state, null);
    await write('Free to a good home');
    await click('Post', 'form button');
    await context.browser.find('<b>Hoe', 'b');
    await expect(() => [app.depth, location.pathname], [1, SITE]);
    // The 422 is logged.
    context.browser.complaints?.splice(0);
  });

  it('gallery: its links are links with JavaScript off', chromiumOnly, async () => {
    await open('Gallery');
    const { browser } = context;
    await browser.devtools('Emulation.setScriptExecutionDisabled', { value: true });
    await browser.reload();
    await click('Text fields');
    await expect(() => location.pathname, `${SUB_PATH}/demo/gallery/inputs.html`);
    await click('Back to the start');
    await expect(() => [document.title, !!customElements.get('stack-view')], ['Gallery', false]);
  });
});
