// Orders and Postcards, as a person who kept them would use them.
import { it } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';
import { pages, toolsFor } from './demo-tools.mjs';

const LONG_WORD = `<b>${'W'.repeat(200)}`;

inEachBrowser('the demo apps', pages, (context) => {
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
  const find = (...args) => context.browser.find(...args);
  const type = (text) => context.browser.type(text);
  const back = () => run(() => history.back());
  /** Typing this much takes too long. */
  const paste = (text) => run((text) => void document.execCommand('insertText', false, text), text);

  it('orders: saves, asks before losing an edit, and shows it in the list beside', async () => {
    await open('Orders');
    await expectAccessible();
    await press('2');
    await click('Carrier');
    await click('Pick-up', '.choice');
    await click('Paid');
    await expectAccessible();

    await press('Tab');
    await click('Edit');
    await seeTitle('Edit order 1043');
    await press('Home');
    await type('x');
    await expect(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
    await back();
    await expectAccessible();
    await click('Keep editing');
    await click('Back', '[part=back]');
    await click('Discard');
    await find('Hilltop Hire', 'h2');
    await click('Edit');
    await seeTitle('Edit order 1043');
    await press('Home');
    await type('x');
    await click('Save');
    await find('xHilltop Hire', 'a.row[aria-current]');

    await context.browser.reload();
    await find('xHilltop Hire', 'h2');
    await find('Pick-up', '[data-text=carrier]');
    await expect(() => document.querySelector('[role=switch]').checked);
  });

  it('orders: takes a long name and no blank one, and adds and deletes', async () => {
    await open('Orders');
    await resize(390, 800);
    await click('New order');
    await click('Customer');
    await type('  ');
    await click('Save');
    await expect(() => location.hash, '#/new');
    await click('Customer');
    await paste(LONG_WORD);
    await click('Save');
    await find(LONG_WORD, 'h2');
    await expectToFit();
    await click('Add a part');
    await click('Saddle', '.choice');
    await find('€95', '[data-text=total]');
    await back();
    await find(LONG_WORD, 'b');
    await expectToFit();
    await click(LONG_WORD);
    await click('Delete order');
    await click('Delete', '[data-text=action]');
    await expect(() => [app.depth, app.querySelectorAll('a.row').length], [1, 4]);
    for (const hash of [
      '#/orders/1046',
      '#/orders/1042/parts/saddle',
      '#/orders/1046/edit',
      '#/zzz',
    ]) {
      await openAt(hash);
      await find('no such order', 'p');
    }
    await openAt('#/?q=zzz');
    await find('No orders to show', 'p');
  });

  it('orders: leaves nothing after signing out, and returns to the page that was wanted', async () => {
    await open('Orders');
    await click('Harbour');
    await click('Account');
    await click('Sign out');
    await find('any name', 'p');
    await run(() => history.forward());
    await expect(() => app.textContent.includes('Harbour'), false);
    await openAt('#/orders/1044');
    await expectAccessible();
    await click('Name');
    await type('Tester');
    await press('Enter');
    await find('Velodrome', 'h2');
    await expect(() => app.depth, 2);
  });

  it('postcards: opens a card, edits it behind a question, and keeps the edit', async () => {
    await open('Postcards');
    await resize(500, 900);
    await click('Salt road');
    await click('Enlarge');
    await seeTitle('Salt road');
    await expectAccessible();
    await press('Escape');
    await click('Rose sands', '.postcard a');
    await click('Edit');
    await expect(() => location.hash, '#/all/8/edit');
    await context.browser.reload();
    await expectAccessible();
    await click('Title');
    await paste(LONG_WORD);
    await press('Escape');
    await click('Keep editing');
    await click('Save');
    await expect(() => location.hash, '#/all/8');
    await expectToFit();
    await back();
    await find(LONG_WORD, '.postcard .tile');
    await openAt('#/all');
    await find(LONG_WORD, '.tile');
    await expectToFit();
    for (const hash of ['#/all/999', '#/starred/999/edit']) {
      await openAt(hash);
      await find('no such postcard', 'p');
    }
  });

  it('postcards: shows that a filter is on, in its own tab alone, and splits', async () => {
    const tiles = () => [all, starred].map((tab) => tab.querySelectorAll('.grid .tile').length);
    await open('Postcards');
    await resize(1200, 700);
    await find('Choose a postcard', 'p');
    await click('Filter');
    await click('Coast', 'label');
    await expectAccessible();
    await click('Show 3');
    await find('Only Coast', '.filtered');
    await click('Low tide');
    await click('Ember bay', '.grid a');
    await expect(() => [location.hash, all.depth], ['#/all/5', 2]);
    await click('Starred', '.rail button');
    await expect(tiles, [3, 3]);
    await find('First light', '#starred .tile');
    await click('Postcards', '.rail button');
    await click('Show all');
    await expect(tiles, [12, 3]);
  });

  for (const [app, arrival] of [
    ['Orders', 'Canal Couriers'],
    ['Postcards', 'Heather top'],
  ]) {
    it(`${app}: a pull brings something new`, chromiumOnly, async () => {
      await open(app);
      await resize(390, 800);
      await seeTitle(app);
      const touch = (type, ...ys) =>
        context.browser.devtools('Input.dispatchTouchEvent', {
          type,
          touchPoints: ys.map((y) => ({ x: 200, y })),
        });
      await touch('touchStart', 250);
      for (const y of [280, 400, 600]) await touch('touchMove', y);
      await touch('touchEnd');
      await find(arrival, 'a');
    });
  }

  it(
    'orders: a row shows that it is pressed, and a phone gets no hint of keys',
    chromiumOnly,
    async () => {
      await open('Orders');
      const { devtools, mouse } = context.browser;
      const isTinted = () =>
        getComputedStyle(document.querySelector('a.row')).backgroundImage !== 'none';
      const point = await find('', 'a.row');
      await expect(isTinted, false);
      await mouse('down', ...point);
      await expect(isTinted);
      await mouse('up', 0, 0);
      await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
      await expect(() => document.querySelector('kbd').checkVisibility(), false);
    },
  );
});
