import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { sendFile } from '../../demo/serve.mjs';
import { inEachBrowser } from '../support/e2e.mjs';
import { installOnce, makeOnce } from '../support/make-once.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';

const HERE = 'test/frameworks';
await installOnce(HERE);
const { buildApps, standingIn } = await import('./build.mjs');
await makeOnce('outlets', async () => {
  await buildApps(
    ['react-outlet.tsx', 'vue-outlet.ts', 'readme-react.tsx', 'readme-outlet.tsx', 'readme-vue.ts'],
    ['react-outlet-server.tsx', 'vue-outlet-server.ts'],
  );
  await buildApps(['react-outlet.tsx', 'vue-outlet.ts'], [], {
    alias: { 'react-router': 'react-router-8', 'vue-router': 'vue-router-5' },
    outdir: 'build/newest',
  });
  await buildApps(['old-react.ts'], [], { alias: { react: 'react-18' } });

  await buildApps(['readme-react.tsx'], [], {
    alias: { 'react-router': './apps/lacking-router.js' },
    outdir: 'build/lacking',
  });
  for (const app of ['lacking-next.tsx', 'lacking-nuxt.ts'])
    await buildApps([app], [], { plugins: [standingIn(app, /^(next\/|#)/)] });
  await buildApps(['lacking-tanstack.tsx'], []);
});

const shell = (script, markup = '', head = '') => `<!doctype html>${WATCH_PROBLEMS}${head}
  <style>stack-view { width: 400px; height: 300px; --stack-duration: 30ms }</style>
  <div id="root">${markup}</div><script type="module" src="/${HERE}/build/${script}.js"></script>`;
const REGISTER =
  '<script src="/dist/all.min.js"></script><stack-toolbar for="stack"></stack-toolbar>';
const pages = {
  '/outside': '<!doctype html><title>Outside</title>',
  '/lacking': shell('lacking/readme-react'),
  '/lacking-tanstack': shell('lacking-tanstack'),
  '/lacking-nuxt': shell('lacking-nuxt'),
  '/lacking-next': shell('lacking-next'),
  '/old-react': shell('old-react'),
};
/** The folder of the build that the outlet pages load. */
let folder = '';
for (const app of ['react', 'vue']) {
  const markup = await (await import(`./build/${app}-outlet-server.js`)).markup;
  pages[`/${app}/served/`] = (response, _path, { search }) =>
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end(shell(`${app}-outlet`, markup, search ? REGISTER : ''));
  pages[`/readme-${app}`] = shell(`readme-${app}`);
  pages[`/${app}/`] = (response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(shell(`${folder}${app}-outlet`));
}

// Last, since it stands for every path that starts with it.
pages['/'] = (response, path) =>
  path === '/'
    ? response.writeHead(200, { 'content-type': 'text/html' }).end(shell('readme-outlet'))
    : sendFile(response, path);

const ROUTERS = {
  'React, BrowserRouter': ['/react/browser'],
  'React, HashRouter': ['/react/hash#'],
  'React Router 8': ['/react/browser', 'newest/'],
  'Vue, web history': ['/vue/browser'],
  'Vue, hash history': ['/vue/hash#'],
  'vue-router 5': ['/vue/browser', 'newest/'],
};

inEachBrowser('outlets', pages, (context) => {
  const run = (...args) => context.browser.evaluate(...args);
  const expect = (...args) => context.browser.expect(...args);
  const navigate = (...args) => run((...args) => void navigate(...args), ...args);
  /** What each rendered page says of itself, at rest. */
  const see = (expected) =>
    expect(() => {
      const isAtRest = !stack.busy && stack.childElementCount === stack.depth;
      return (
        isAtRest &&
        stack.entries.map(({ item }) => item.querySelector('p,h2')?.textContent ?? '-').join(' ')
      );
    }, expected);
  async function open(path, expected) {
    await context.browser.open(`${context.origin}/outside`);
    await context.browser.goto(context.origin + path);
    await see(expected);
  }
  async function visit(path, expected, options) {
    await navigate(path, ...(options ? [options] : []));
    await see(expected);
  }
  afterEach(async () => assert.deepEqual(await run(() => problems), []));

  for (const app of ['react', 'vue']) {
    it(`runs the smallest ${app} app`, async () => {
      await context.browser.open(`${context.origin}/readme-${app}`);
      await context.browser.click('About');
      await context.browser.click('Back');
      await expect(
        () => [location.hash.length < 3, document.querySelector('stack-view').textContent],
        [true, 'About'],
      );
    });
  }

  it("runs the manual's app with StackOutlet", async () => {
    await context.browser.open(`${context.origin}/`);
    await context.browser.click('About');
    await context.browser.click('Back');
    await expect(() => [location.pathname, root.textContent], ['/', 'About']);
  });

  it('tells a page of StackRoutes how the router has come to it', async () => {
    const expectType = (type) =>
      expect(() => stack.currentItem.querySelector('p').dataset.cameBy, type);
    await open('/react/browser', 'home');
    await visit('/items/1', 'home 1');
    await expectType('PUSH');
    await visit('/items/1?q=a', 'home 1?q=a', { replace: true });
    await expectType('REPLACE');
    await visit('/items/2', 'home 1?q=a 2');
    await run(() => history.back());
    await see('home 1?q=a');
    await expectType('POP');
  });

  it('says that React 18 is too old', async () => {
    await context.browser.open(`${context.origin}/old-react`);
    await expect(() => /needs React 19.3 or later, and this is 18/.test(root.textContent));
  });

  for (const [name, [prefix, build = '']] of context.sample(
    ROUTERS,
    'React, BrowserRouter',
    'Vue, hash history',
  )) {
    describe(name, () => {
      before(() => void (folder = build));
      after(() => void (folder = ''));

      it('pushes, replaces, pops and keeps a page through its queries', async () => {
        await open(`${prefix}/`, 'home');
        await visit('/items/1', 'home 1');
        await run(() => void (stack.currentItem.querySelector('input').value = 'kept'));
        await visit('/items/1?q=a', 'home 1?q=a');
        await visit('/items/2', 'home 1?q=a 2');
        await visit('/items/3', 'home 1?q=a 3', { replace: true });
        await run(() => history.back());
        await see('home 1?q=a');
        assert.deepEqual(
          await run(() => [action, stack.currentItem.querySelector('input').value]),
          ['pop', 'kept'],
        );
        await run(() => stack.back());
        await see('home');
        await run(() => history.go(3));
        await see('home - 3');
        await run(() => void stack.pop());
        await see('home 1?q=a');
        await visit('/', '- home', { replace: true });
        assert.equal(await run(() => action), 'replace');
      });

      it('does not render covered pages again, and unmounts deep ones under keep-alive', async () => {
        await open(`${prefix}/`, 'home');
        await run(() => void (stack.currentItem.scrollTop = 200));
        await visit('/items/1', 'home 1');
        const before = await run(() => [renders.home, renders[1]]);
        await visit('/items/2', 'home 1 2');
        assert.deepEqual(await run(() => [renders.home, renders[1]]), before);
        await run(() => stack.setAttribute('keep-alive', '2'));
        await visit('/items/3', '- - 2 3');
        await run(() => stack.back({ toIndex: 0 }));
        await see('home');
        assert.equal(await run(() => stack.currentItem.scrollTop), 200);
      });

      it('has sheets, a split view and shared elements', async () => {
        const count = (selector) =>
          run((selector) => stack.shadowRoot.querySelectorAll(selector).length, selector);
        const chooseInList = async (path, expected) => {
          await run((path) => void (stack.get(0).onclick = () => navigate(path)), path);
          await context.browser.mouse('click', 30, 100);
          await see(expected);
        };
        await open(`${prefix}/`, 'home');
        await run(() => import('/dist/all.min.js').then(() => {}));
        await run(() => stack.style.setProperty('--stack-duration', '100s'));
        await navigate('/items/1');
        await expect(() => stack.shadowRoot.querySelectorAll('.flight').length, 1);
        await run(() => {
          stack.completeTransition();
          stack.style.cssText = 'width: 760px';
          stack.split = true;
        });
        await visit('/items/2', 'home 1 2');
        await expect(() => stack.get(0).dataset.stackStatus, 'active');
        await run(() => {
          const answers = [Promise.resolve(false), new Promise((say) => (window.say = say))];
          window.asked = 0;
          stack.currentItem.addEventListener('beforeback', (event) =>
            event.waitUntil(answers[window.asked++]),
          );
        });
        for (const times of [1, 2]) {
          await chooseInList('/items/3', 'home 1 2');
          await expect(() => [asked, location.href.endsWith('/items/2')], [times, true]);
        }
        await run(() => say(true));
        await see('home 3');
        assert.equal(await run(() => asked), 2);
        await chooseInList('/items/sheet', 'home 3 sheet');
        assert.equal(await count('dialog.modal'), 1);
        await context.browser.press('Escape');
        await see('home 3');
        assert.equal(await count('dialog.modal'), 0);
        await run(() => history.back());
        await see('home - 2');
      });

      it('keeps a popped page mounted until its exit is over', async () => {
        await open(`${prefix}/items/1`, '- 1');
        await run(() => (stack.style.setProperty('--stack-duration', '100s'), stack.back()));
        await expect(() => [stack.busy, stack.textContent], [true, 'home1']);
        await run(() => stack.completeTransition());
        await see('home');
        await open(`${prefix}/items/orphan`, 'orphan');
      });
    });
  }

  it('names what a version of React Router lacks', async () => {
    await context.browser.open(`${context.origin}/lacking`);
    await expect(() =>
      /needs UNSAFE_NavigationContext, which this version of React Router lacks/.test(problems),
    );
    await run(() => void problems.splice(0));
  });

  for (const [app, name, router] of [
    ['tanstack', 'router.stores.getMatchStore', 'TanStack Router'],
    ['next', 'AppRouterContext', 'Next'],
    ['next', 'parallelRouterKey', 'Next'],
    ['nuxt', 'LayoutMetaSymbol', 'Nuxt'],
  ]) {
    it(`names ${name} if a version of ${router} lacks it`, async () => {
      await context.browser.open(`${context.origin}/lacking-${app}?${name}`);
      const text = `needs ${name}, which this version of ${router} lacks`;
      await expect((text) => `${problems}`.includes(text), true, text);
      await run(() => void problems.splice(0));
    });
  }

  it('React, with StackRoutes in a page of another', async () => {
    const seeInner = (expected) => expect(() => !inner.busy && inner.textContent, expected);
    await open('/react/browser/', 'home');
    await visit('/steps/1', 'home 1');
    await navigate('/steps/2');
    await seeInner('12');
    await visit('/items/7', 'home 1 7');
    for (const expected of ['12', '1']) {
      await run(() => stack.back());
      await see('home 1');
      await seeInner(expected);
    }
    await run(() => stack.back());
    await see('home');
  });

  it('React takes a <Navigate> that pushes for a redirect', async () => {
    await open('/react/browser/', 'home');
    await visit('/private', '- - 9');
  });

  it("React, in a parent route's splat", async () => {
    await open('/react/nested/items/1', '- 1');
    await run(() => stack.back());
    await see('home');
    await visit('/react/nested/items/2', 'home 2');
  });

  for (const app of ['react', 'vue']) {
    for (const [when, search] of Object.entries({
      'by the import': '',
      'before the markup': '?early',
    })) {
      it(`${app} hydrates with no warning, with the element registered ${when}`, async () => {
        await context.browser.open(`${context.origin}/${app}/served/items/7${search}`);
        await expect(() => stack.currentTitle, '7');
        await visit('/items/8?q=a', '- 7 8?q=a');
        if (search) await context.browser.find('Clear', 'stack-toolbar button');
      });
    }

    it(`${app} goes back in a history in memory, whatever the document's history does`, async () => {
      await open(`/${app}/memory`, 'home');
      await visit('/items/1', 'home 1');
      await visit('/items/2', 'home 1 2');
      await run(() => {
        history.pushState(null, '', '?open');
        location.hash = 'note';
      });
      assert.equal(await run(() => stack.back()), true);
      await see('home 1');
    });

    it(`${app} tells a replace from a push in a history in memory`, async () => {
      await open(`/${app}/memory`, 'home');
      await visit('/items/1', 'home 1');
      await visit('/items/2', 'home 2', { replace: true });
      assert.equal(await run(() => stack.back()), true);
      await see('home');
    });

    it(`${app} says when an outlet is outside its router`, async () => {
      await context.browser.open(`${context.origin}/${app}/outside`);
      await expect(
        () => problems.join(),
        (text) => /is outside its router/.test(text),
      );
      await run(() => void problems.splice(0));
    });

    it(
      `${app} leaks nothing over 1,000 pairs`,
      { skip: context.name !== 'chromium' && 'needs the DevTools protocol' },
      async () => {
        const { browser } = context;
        async function countAfter(pairs) {
          await run(async (pairs) => {
            stack.transition = 'none';
            const next = () =>
              new Promise((resolve) =>
                stack.addEventListener('stackchange', () => setTimeout(resolve), { once: true }),
              );
            for (let pair = 0; pair < pairs; pair++) {
              await Promise.all([next(), navigate(`/items/${pair % 9}`)]);
              await Promise.all([next(), stack.back()]);
            }
          }, pairs);
          await see('home');
          for (let i = 0; i < 3; i++) await browser.devtools('HeapProfiler.collectGarbage');
          return browser.devtools('Memory.getDOMCounters');
        }
        // In memory, because browsers limit how often history is written.
        await open(`/${app}/memory`, 'home');
        const [before, after] = [await countAfter(10), await countAfter(1000)];
        // At first there may be more: for three seconds, Vue keeps every component for its devtools.
        for (const [name, count] of Object.entries(after))
          assert.ok(count <= before[name], `${count} ${name}`);
      },
    );
  }
});
