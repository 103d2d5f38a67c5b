// What has ended stays ended: finished flows, results, and signing out.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inTheShop } from './apps.mjs';

const IBAN = 'DE89370400440532013000';
let user = 0;
const more = {
  '/profile': (response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<p>User ${++user}</p>`),
};

inTheShop(
  'what has ended',
  ({ context, urlOf, run, expect, see, open, go, navigate, click, choose, reload, seeNoTrace }) => {
    async function openCheckout() {
      await open('flat', '/', '/* @ /');
      await navigate('/pay/1', '/pay/2', '/pay/3');
      await see('/ /pay/1 /pay/2 /pay/3* @ /pay/3');
    }
    async function staysOnForward(expected, deltas = [1]) {
      for (const delta of deltas) {
        await see(expected);
        await go(delta);
        await see(expected);
      }
    }
    const leaveTo = (url) => run((url) => void location.assign(url), url);

    it('a page and its data do not come back by Forward, with or without a reload', async () => {
      await open('flat', '/', '/* @ /');
      await navigate('/me');
      await run((iban) => void app.push('#card', { iban }), IBAN);
      await see('/ /me #card* @ /me');
      await run(() => ((sessionStorage.isOut = 1), void app.pop(null)));
      await staysOnForward('/* @ /', [2, 1]);
      await reload();
      await staysOnForward('/* @ /', [2, 1]);
      await seeNoTrace(IBAN);
    });

    const ENDINGS = {
      'pop(null)': [() => void app.pop(null), '/* @ /'],
      'a replace by a receipt': [
        () => (app.popToIndex(1), router.navigate('/receipt', { replace: true })),
        '/ /receipt* @ /receipt',
      ],
      '{ back: true }': [() => router.navigate('/', { back: true }), '/* @ /'],
      'clear()': [() => (app.clear(), router.navigate('/me')), '/me* @ /me'],
    };
    for (const [name, [end, expected]] of Object.entries(ENDINGS)) {
      it(`a checkout does not come back after ${name}, which asks no page`, async () => {
        await openCheckout();
        await run(() => app.addEventListener('beforeback', (event) => event.preventDefault()));
        await run(end);
        await staysOnForward(expected);
        await reload();
        await staysOnForward(expected, [2]);
        await seeNoTrace('/pay/');
      });
    }

    it('nor does it if the storage is blocked, or by a jump from another site', async () => {
      await openCheckout();
      await run(() => void app.pop(null));
      await see('/* @ /');
      await run(() => void setTimeout(() => history.back()));
      await expect(() => document.title, 'Outside');
      await run(() => void setTimeout(() => history.go(3)));
      await see('/* @ /');

      await open('flat', '/', '/* @ /', () => (Storage.prototype.setItem = null));
      await navigate('/pay/1', '/pay/2');
      await see('/ /pay/1 /pay/2* @ /pay/2');
      await run(() => void app.pop(null));
      await see('/* @ /');
      await reload();
      await staysOnForward('/* @ /');
    });

    it('Forward brings back what the user went back from, unless the page beneath has ended', async () => {
      await openCheckout();
      await run(() => app.back({ toIndex: 1 }));
      await see('/ /pay/1* @ /pay/1');
      await expect(() => history.state.stackRouter.position, 1);
      await go(2);
      await see('/ /pay/1 /pay/2 /pay/3* @ /pay/3');
      await go(-1);
      await see('/ /pay/1 /pay/2* @ /pay/2');
      await run(() => router.navigate('/receipt', { replace: true }));
      await staysOnForward('/ /pay/1 /receipt* @ /receipt');
    });

    it('a reload right after the end of a checkout opens the receipt', async () => {
      await openCheckout();
      await run(async () => {
        app.pop(null);
        await router.navigate('/receipt');
        window.isFormer = true;
        location.reload();
      });
      await expect(() => !window.isFormer);
      await see('/ /receipt* @ /receipt');
    });

    it('a Back right after a pop counts from the page on show', async () => {
      await openCheckout();
      await run(async () => {
        await app.pop('immediate');
        history.back();
      });
      await see('/ /pay/1* @ /pay/1');
    });

    it('{ back: true } finds the nearest page, keeps its state, and otherwise replaces', async () => {
      await open('flat', '/orders', '/ /orders* @ /orders');
      await navigate('/orders/1', '/orders', '/orders/2');
      await run(() => ((app.get(3).isKept = true), void app.push('#confirm')));
      await run(() => router.navigate('/orders', { back: true }));
      await see('/ /orders /orders/1 /orders* @ /orders');
      assert.equal(await run(() => app.currentItem.isKept), true);
      await run(() => router.navigate('/receipt', { back: true }));
      await see('/ /orders /orders/1 /receipt* @ /receipt');
    });

    it('a page of pushForResult is gone after a reload, or after Back and Forward', async () => {
      const ask = async () => {
        await run(() => void app.pushForResult('#confirm', { secret: 'kept-out' }));
        await see('/ /orders #confirm* @ /orders');
      };
      await open('flat', '/orders', '/ /orders* @ /orders');
      await ask();
      await seeNoTrace('kept-out');
      await reload();
      await see('/ /orders* @ /orders');
      await expect(() => history.state.stackRouter.position, 0);
      await ask();
      await go(-1);
      await staysOnForward('/ /orders* @ /orders');
    });

    it('a page with no route comes back whole, or not at all', async () => {
      await open('flat', '/orders', '/ /orders* @ /orders');
      for (const order of [
        '{ id: 7, onSave() {} }',
        '[new (class Order { total() {} })()]',
        '{ node: document.body }',
        `'x'.repeat(70000)`,
      ]) {
        await run(
          (order) => void app.push('#card', { n: 1, order: (0, eval)(`(${order})`) }),
          order,
        );
        await see('/ /orders #card* @ /orders');
        await go(-1);
        await go(1);
        await expect(() => !!app.currentItem.order);
        await reload();
        await see('/ /orders* @ /orders');
        await expect(() => history.state.stackRouter.position, 0);
      }
      await run(() => void app.push('#card', { order: { at: new Date(5), tags: new Set('a') } }));
      await see('/ /orders #card* @ /orders');
      await reload();
      await expect(() => [+app.currentItem.order.at, ...app.currentItem.order.tags], [5, 'a']);
    });

    const SIGNED_OUT = {
      flat: '/sign-in* @ /sign-in',
      tabs: '/sign-in* @ /sign-in',
      markup: 'shell /sign-in* | / @ /sign-in',
      template: '/sign-in* @ /sign-in',
    };
    for (const [shape, expected] of Object.entries(SIGNED_OUT)) {
      it(`reset() leaves nothing in any stack or tab, or in history (${shape})`, async () => {
        await context.browser.open(`${context.origin}/outside`);
        await context.browser.goto(urlOf(shape, '/orders'));
        await expect(() => document.title, '/orders');
        await navigate(`/orders/${IBAN}`, `/bills?of=${IBAN}`);
        await expect(() => document.title, '/bills');
        await run((iban) => {
          const stack = pageAt('/bills').parentNode;
          stack.push('#card', { iban });
          stack.pushForResult('#confirm').then(() => (window.isSettled = true));
          addEventListener('beforeback', (event) => event.preventDefault(), true);
          document.title = iban;
        }, IBAN);
        await context.browser.find('Discard');
        const atOnce = await run(() => {
          sessionStorage.isOut = 1;
          router.reset('/sign-in');
          return traces();
        });
        assert.ok(!atOnce.includes(IBAN));
        await see(expected);
        assert.equal(await run(() => isSettled), true);
        for (const step of [() => go(1), () => go(2), reload, () => go(3)]) {
          await step();
          await see(expected);
          await seeNoTrace(IBAN);
        }
        await run(() => history.back());
        await expect(() => document.title, 'Outside');
      });
    }

    it('reset() reaches the entries of an earlier load, though the app clears the storage', async () => {
      await open('flat', '/', '/* @ /');
      await navigate(`/orders/${IBAN}`);
      await see(`/ /orders/${IBAN}* @ /orders/${IBAN}`);
      for (const [url, title] of [
        [`${context.origin}/outside?provider`, 'Outside'],
        [urlOf('flat', '/me'), '/me'],
      ]) {
        await leaveTo(url);
        await expect(() => document.readyState === 'complete' && document.title, title);
      }
      await run(() => router.reset('/sign-in'));
      await see('/sign-in* @ /sign-in');
      await run(() => sessionStorage.clear());
      await run(() => ((window.movesBefore = moves), void setTimeout(() => history.go(-2))));
      // In hash mode, WebKit stays in this document.
      await expect(() => moves !== window.movesBefore);
      await see('/sign-in* @ /sign-in');
      await seeNoTrace(IBAN);
    });

    it('reset() drops preloads, and what was typed in a tab that is a template', async () => {
      await open('markup', '/', 'shell | /* @ /');
      await run(() => {
        tabs.insertAdjacentHTML(
          'beforeend',
          `<template data-stack-title="Notes"><input id="note"></template>
           <stack-page id="profile" data-stack-title="Profile" src="/profile"></stack-page>`,
        );
      });
      await choose('Profile');
      await context.browser.find('User');
      await choose('Notes');
      await run(() => ((note.value = 'typed'), app.preload('/profile')));
      const former = user;
      await run(() => router.reset('/'));
      await see('shell | /* @ /');
      assert.equal(await run(() => profile.textContent), '');
      await choose('Notes');
      assert.equal(await run(() => note.value), '');
      await choose('Profile');
      await context.browser.find(`User ${former + 1}`);
    });

    it('reset() refuses an unknown address, and then keeps every page', async () => {
      await openCheckout();
      await assert.rejects(
        run(() => router.reset('/nowhere')),
        /reset\(\): url is "\/nowhere"/,
      );
      await see('/ /pay/1 /pay/2 /pay/3* @ /pay/3');
    });

    it("a page's own code may reset, as on a 401", async () => {
      await open('tabs', '/', '/* @ /', () => {
        window.onMake = (page, name) =>
          name === '/orders' && page.addEventListener('activated', () => router.reset('/me'));
      });
      await click('To /orders.');
      await see('/me* @ /me');
    });

    const DEPARTURES = {
      'a reset and a script': () => (router.reset('/sign-in'), location.assign('/slow')),
      'a drawer that closes, and a script': async () => {
        await drawer.show();
        location.assign('/slow');
        drawer.close();
      },
      'a pop and a form': () => {
        const form = document.body.appendChild(document.createElement('form'));
        form.action = '/slow';
        app.pop();
        queueMicrotask(() => form.submit());
      },
      'a submit listener that goes back': () => {
        const form = document.body.appendChild(document.createElement('form'));
        Object.assign(form, { action: '/slow', onsubmit: () => void app.back() }).requestSubmit();
      },
    };
    for (const [name, leave] of Object.entries(DEPARTURES)) {
      it(`the browser still leaves after ${name}`, async () => {
        await openCheckout();
        await run(leave);
        await expect(() => document.title, 'Slow');
      });
    }
  },
  {
    ...more,
    // Slower than a traversal, which would otherwise come too late to call it off.
    '/slow': (response) =>
      setTimeout(
        () => response.writeHead(200, { 'content-type': 'text/html' }).end('<title>Slow</title>'),
        400,
      ),
  },
);
