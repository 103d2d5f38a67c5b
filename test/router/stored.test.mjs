// History that earlier versions wrote. The entries of format 2 were recorded with d4a122d.
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { inTheShop } from './apps.mjs';

const fixture = (name) => JSON.parse(readFileSync(`test/fixtures/history-${name}.json`, 'utf8'));

inTheShop('stored history', ({ context, urlOf, run, expect, go, reload }) => {
  async function openWith(shape, entries) {
    await context.browser.open(urlOf(shape, '/settings'));
    await run((entries) => {
      router.remove();
      for (const [index, { address, state }] of entries.entries())
        history[index ? 'pushState' : 'replaceState'](state, '', hrefOf(address));
    }, entries);
    await reload();
  }

  for (const [shape, entries] of Object.entries(fixture('entries-v2'))) {
    it(`of format 2 opens whole, on reload, Back and Forward (${shape})`, async () => {
      const seeEntry = (index) =>
        expect(
          () => [address(), document.title, history.state.stackRouter.position],
          [entries[index].address, entries[index].title, index],
        );
      const last = entries.length - 1;
      await openWith(shape, entries);
      await seeEntry(last);
      for (let index = last; index--;) await go(-1).then(() => seeEntry(index));
      await go(last - 1);
      await seeEntry(last - 1);
      await go(1);
      await seeEntry(last);
      await go(shape === 'tabs' ? -1 : -2);
      await go(1);
      await expect(() => [...document.querySelectorAll('section')].some(({ n }) => n === 2));
    });
  }

  it('of format 3 opens whole, with its deep pages', async () => {
    const { stackRouter } = fixture('state-v3');
    const state = { stackRouter: { ...stackRouter, position: 0 } };
    await openWith('flat', [{ address: '/orders/110', state }]);
    const orders = Array.from({ length: 110 }, (_, index) => `/orders/${index + 1}`);
    await expect(() => held(), `/ ${orders.join(' ')}*`);
  });
});
