// From the server's page, back() leads to the site's page before it, and never out of the site.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';
import { form, link, play } from './twins.mjs';

const elsewhere = {
  '/via': (response, _path, { searchParams }) =>
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end(`<h1>Elsewhere</h1>${link(searchParams.get('to'), 'Enter', 'rel="noreferrer"')}`),
};

inEachBrowser('the way back in site mode', elsewhere, (context) => {
  // WebKit lacks the API as it is.
  for (const hasApi of context.name === 'chromium' ? [true, false] : [true]) {
    const head = hasApi ? '' : '<script>window.navigation = undefined</script>';
    const content = (origin) => `${['a', 'b', 'c'].map((name) => link(name, `To ${name}`)).join('')}
      ${link('#part', 'To part')}${link('/blog', 'To blog')}${form('b')}
      ${link(`${context.origin}/via?to=${origin}/shop/c`, 'Away')}
      <button data-stack-back>Return</button>${link('c', 'Up', 'data-stack-back')}
      <button data-stack-push="#note">Open</button>
      <template id="note"><div><h1>Note</h1></div></template>`;

    /** Enters the site from another origin, at /shop/a. */
    const visit = (journey, headers) =>
      play(
        context.browser,
        (path, server) =>
          path === '/blog'
            ? server.html('<h1>blog</h1>')
            : server.page(path.split('/').at(-1), content(`http://${server.headers.host}`), {
                head,
                headers,
                router: 'base="/shop/"',
              }),
        async (user) => {
          await user.browser.open(`${context.origin}/via?to=${user.site.origin}/shop/a`);
          await user.follow('Enter', 'a /shop/a');
          await journey(user);
        },
      );
    const seeWayBack = (user, isOpen) =>
      user.expect(
        () => [app.canGoBack, !!bar.shadowRoot.querySelector('[part=back]')],
        [isOpen, isOpen],
      );

    describe(hasApi ? 'as the browser is' : 'without the Navigation API', () => {
      for (const [name, headers] of Object.entries({
        'cached pages': {},
        'pages that are not stored': { 'cache-control': 'no-store' },
      })) {
        it(`the toolbar, a button and back() go back, as far as the entrance (${name})`, () =>
          visit(async (user) => {
            await seeWayBack(user, false);
            await user.follow('To b', 'b /shop/b');
            await user.follow('To c', 'c /shop/c');
            await user.follow('To a', 'a /shop/a');
            await user.browser.reload();
            await seeWayBack(user, true);
            await user.follow('Back', 'c /shop/c');
            await user.follow('Return', 'b /shop/b');
            await user.start(() => app.back());
            await user.see('a /shop/a');
            await seeWayBack(user, false);
            await user.go(1);
            await user.see('b /shop/b');
            await seeWayBack(user, true);
          }, headers));
      }

      it('at the entrance, back() fires backatroot and a link is followed', () =>
        visit(async (user) => {
          const result = await user.run(async () => {
            let count = 0;
            app.addEventListener('backatroot', () => count++);
            return [await app.back(), count];
          });
          assert.deepEqual(result, [false, 1]);
          await user.follow('Up', 'c /shop/c');
        }));

      it('a page that took the place of the entrance has none', () =>
        visit(async (user) => {
          await user.run(() => void (window.isOld = true));
          await user.click('To a');
          await user.expect(() => !window.isOld && document.readyState === 'complete');
          await seeWayBack(user, false);
          await user.start(() => location.replace('b'));
          await user.see('b /shop/b');
          await seeWayBack(user, false);
        }));

      it('a page that follows another origin, or a page outside the base, has none', () =>
        visit(async (user) => {
          await user.follow('To b', 'b /shop/b');
          await user.click('Away');
          await user.follow('Enter', 'c /shop/c');
          await seeWayBack(user, false);
          await user.follow('To blog', 'blog /blog');
          await user.start(() => location.assign('/shop/b'));
          await user.see('b /shop/b');
          await seeWayBack(user, false);
        }));

      it('a fragment, a form and a script each make one, also over an entry ahead', () =>
        visit(async (user) => {
          await user.follow('To part', 'a /shop/a#part');
          await user.follow('Back', 'a /shop/a');
          await seeWayBack(user, false);
          await user.follow('Send', 'b /shop/b');
          await user.follow('Back', 'a /shop/a');
          await user.follow('To c', 'c /shop/c');
          await user.start(() => location.assign('b'));
          await user.see('b /shop/b');
          await user.follow('Back', 'c /shop/c');
          await seeWayBack(user, true);
        }));

      it('asks the page first', () =>
        visit(async (user) => {
          await user.follow('To b', 'b /shop/b');
          const hasGone = await user.run(() => {
            app.addEventListener('beforeback', (event) => event.preventDefault(), { once: true });
            return app.back();
          });
          assert.equal(hasGone, false);
          await user.follow('Return', 'a /shop/a');
        }));

      it('any number of calls pop what is pushed, and then go back by one page', () =>
        visit(async (user) => {
          await user.follow('To b', 'b /shop/b');
          await user.follow('Open', 'Note /shop/b');
          await user.start(() => {
            const timer = setInterval(() => app.back());
            addEventListener('pagehide', () => clearInterval(timer));
          });
          await user.see('a /shop/a');
          await user.go(1);
          await user.see('b /shop/b');
        }));

      it('keeps no address in storage', () =>
        visit(async (user) => {
          await user.start(() => location.assign('reset?token=hush'));
          await user.see('reset /shop/reset?token=hush');
          await user.follow('To b', 'b /shop/b');
          assert.doesNotMatch(
            await user.run(() => JSON.stringify(sessionStorage)),
            /hush|reset|shop/,
          );
        }));
    });
  }
});
