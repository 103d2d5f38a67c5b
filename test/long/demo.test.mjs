import assert from 'node:assert/strict';
import { it } from 'node:test';
import { SITE } from '../../demo/site/site.mjs';
import { inEachBrowser } from '../support/e2e.mjs';
import { pages, SUB_PATH, toolsFor } from './demo-tools.mjs';

inEachBrowser('the demos', pages, (context) => {
  const {
    chromiumOnly,
    click,
    press,
    expect,
    seeTitle,
    open,
    openAt,
    expectAccessible,
    expectToFit,
    resize,
  } = toolsFor(context);
  const run = (...args) => context.browser.evaluate(...args);

  it('landing page: runs the code that it shows, in the look that the demos then take', async () => {
    await open();
    await resize(1280, 760);
    const inApp = () => {
      const { documentElement } = app.contentDocument;
      return [
        documentElement.dataset.stackLook,
        documentElement.querySelector('stack-view')?.currentTitle,
      ];
    };
    await expect(inApp, ['ios', 'Walks']);
    await run(() => app.contentDocument.querySelector('section button').click());
    await click('Material');
    await expect(inApp, ['material', 'Round the lake']);
    await expect(() => code.textContent.includes('look="material"'));
    await expect(() => document.querySelector('.front').getBoundingClientRect().bottom < 720);
    await expectAccessible();
    await click('Wizard', 'nav a');
    await expect(() => window.steps && document.documentElement.dataset.stackLook, 'material');
  });

  it('playground: runs every operation and transition, and pictures the stack', async () => {
    await open('Playground');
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
    await context.browser.mouse(
      'double',
      ...(await context.browser.find('', '#operations [name=push]')),
    );
    await expect(() => [stack.depth, stack.busy], [7, false]);
    await click('Source');
    await context.browser.find('function turn(', 'pre');
    await run(() => void setTimeout(() => history.back()));
    await expect(
      () => settings.elements.transition.value === (stack.pushEnter ? 'custom' : stack.transition),
    );
  });

  it('wizard: wants each step valid, loads only the neighbours, keeps its step in a reload, and finishes', async () => {
    await open('Wizard');
    const see = (index, loaded) =>
      expect(() => [steps.currentIndex, steps.querySelectorAll('form').length], [index, loaded]);
    await click('Next');
    await see(0, 2);
    await context.browser.type(' ');
    await press('Enter');
    await see(0, 2);
    await context.browser.type('Sunny');
    await press('Enter');
    await see(1, 3);
    await click('Half plot');
    await click('Next');
    await click('Email');
    await context.browser.type(`${'a'.repeat(60)}@example.com`);
    await click('Next');
    await expect(() => history.state.stackRouter.position, 3);
    await context.browser.reload();
    await see(3, 3);
    await click('I agree');
    await click('Next');
    await see(4, 2);
    await context.browser.find('Sunny', 'output');
    await resize(390, 700);
    await expectToFit();
    await expectAccessible();
    await click('Finish');
    await click('Start again');
    await expect(() => [steps.currentIndex, steps.currentItem.elements.plot.value], [0, '']);
  });

  it('wizard: goes back by toolbar, Escape and history, and skips no step', async () => {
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
    await expect(() => previous.disabled);
  });

  for (const [app, hash, text, wanted, title, tab] of [
    ['Bottom navigation', '#/browse', 'tart', '#/profile', 'Profile', 'profile'],
    ['Drawer', '#/sent', 'poster', '#/archive/1', 'Water board', 'archive'],
  ]) {
    it(`${app}: keeps a search in the URL, and returns from its sign-in`, async () => {
      const { browser } = context;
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
      await openAt(`${hash}?q=zzz`);
      await browser.find('match', '.empty');
      await openAt(wanted);
      await seeTitle('Sign in');
      await expect(() => document.querySelector('.sign-in').parentNode.id, tab);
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
    await resize(500, 800);
    await click('Starred', '.bar button');
    await seeLoaded('Inbox,Starred');
    await context.browser.find('Menu', '[slot=start]');
    await expectAccessible();
  });

  it('drawer: keeps its settings, though their page is unloaded, and through a reload', async () => {
    await open('Drawer');
    const isOn = () => document.querySelector('[name=load-images]')?.checked ?? 'gone';
    await openAt('#/settings');
    await click('Load images');
    await run(() => void (folders.currentIndex = 0));
    await expect(isOn, 'gone');
    await click('Menu');
    await click('Settings');
    await expect(isOn, true);
    await context.browser.reload();
    await expect(isOn, true);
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
    await write(`Free to a good home, at ${'w'.repeat(300)}`);
    await click('Post', 'form button');
    await context.browser.find('<b>Hoe', 'b');
    await expect(() => [app.depth, location.pathname], [1, SITE]);
    await expectToFit();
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
