// The cases that only one framework has, for `describeMore` in outlet-suite.mjs.
import assert from 'node:assert/strict';
import { it } from 'node:test';

const addToolbar = () =>
  void root.insertAdjacentHTML('afterend', '<stack-toolbar for="stack"></stack-toolbar>');
const hasFormerUser = () => /\bada\b/i.test(stack.outerHTML);

function describeTools({ context, open, visit, takeLog }) {
  it("a page's tools are in the toolbar until it is left", async () => {
    await open(false);
    await context.browser.evaluate(addToolbar);
    await visit('/extras', 'Extras');
    await context.browser.click('Tool', 'stack-toolbar button');
    assert.ok((await takeLog()).includes('tool'));
    await visit('/list', 'List');
    await context.browser.expect(() => document.querySelector('stack-toolbar').textContent, '');
  });
}

export function describeAngular(suite) {
  const { context, open, compare, visit, back, see, seeAll, type, typed, takeLog } = suite;
  const run = (...args) => context.browser.evaluate(...args);
  describeTools(suite);

  it("a constructor gets the navigation's state, and only the page's own hotkeys end", async () => {
    const press = async () => {
      await run(() => document.activeElement.blur());
      for (const key of 'lg') await context.browser.press(key);
      return takeLog();
    };
    const acts = await compare(async () => {
      await visit('/extras', 'Extras', { state: { greeting: 'Hello' } });
      await seeAll({ outputs: ['Hello'] });
      await run(() => showLate());
      await context.browser.find('Late');
      const before = await press();
      await visit('/list', 'List');
      return [before, await press()];
    });
    assert.deepEqual(acts, [['late', 'global'], ['global']]);
  });

  it('names what a version of Angular lacks', async () => {
    await open(false);
    const error = await run(() => {
      const lazy = router.config.find(({ loadChildren }) => loadChildren);
      router.events.subscribe((event) => event.state && delete lazy._loadedRoutes);
      return navigate('/mail/1').catch(({ message }) => message);
    });
    assert.match(error, /needs _loadedRoutes, which this version of Angular lacks/);
  });

  it('a covered page cannot navigate', async () => {
    await open(false);
    await visit('/extras', 'Extras');
    await visit('/list', 'List');
    await run(() => leave());
    await back('Extras');
    await run(() => leave());
    await see('Edit');
  });

  it("a covered layout keeps its <router-outlet>'s content, unless the router returns to another child", async () => {
    await open(false);
    await visit('/wizard/1', 'Step 1');
    await visit('/wizard/2', 'Step 2');
    await type('kept');
    await visit('/list', 'List');
    assert.equal(await run(() => stack.get(1).querySelector('h1').textContent), 'Step 2');
    await back('Step 2');
    assert.equal(await typed(), 'kept');
    await visit('/list', 'List');
    await run(() => history.go(-2));
    await see('Step 1');
    await visit('/wizard/2', 'Step 2');
    assert.equal(await typed(), '');
  });

  it('back() stays in the app after a guard has had an entry overwritten', async () => {
    await open(false);
    await visit('/list', 'List');
    await run(() => void (session.isBlocking = true));
    assert.equal(await run(() => stack.back()), false);
    await run(() => void (session.isBlocking = false));
    assert.equal(await run(() => stack.back()), true);
    await see('Home');
  });
}

export function describeSvelteKit(suite) {
  const { context, open, visit, back, see, seeAll, type, typed, takeLog } = suite;
  const run = (...args) => context.browser.evaluate(...args);
  describeTools(suite);

  it('a still shows the page, and runs nothing, and a snapshot brings its text back', async () => {
    await open(false);
    await run(() =>
      customElements.define(
        'live-thing',
        class extends HTMLElement {
          connectedCallback() {
            log.push('thing');
            this.textContent = 'Thing';
          }
        },
      ),
    );
    await visit('/extras', 'Extras');
    await seeAll({ outputs: [true] });
    await context.browser.expect(() => log, ['thing', 'frame']);
    await takeLog();
    await type('kept');
    await visit('/list', 'List');
    const still = await run(() => {
      const page = stack.get(1);
      return [
        page.querySelector('input').value,
        page.textContent.includes('Thing'),
        !page.querySelector('iframe'),
        log,
      ];
    });
    assert.deepEqual(still, ['kept', true, true, []]);
    await back('Extras');
    assert.equal(await typed(), 'kept');
  });

  it('names what a version of SvelteKit lacks', async () => {
    await open(false);
    const error = await run(() => {
      const push = history.pushState.bind(history);
      history.pushState = (_state, ...rest) => push({}, ...rest);
      return navigate('/list').catch(({ message }) => message);
    });
    assert.match(error, /sveltekit:history.*which this version of SvelteKit lacks/);
  });

  it('the still of a long page has what was visible, in its place, and not all that follows', async () => {
    await open(false);
    const placeOfRow = () => {
      const rows = stack.get(0).querySelectorAll('li');
      const { top } = rows[100].getBoundingClientRect();
      return [top - stack.get(0).getBoundingClientRect().top, rows.length];
    };
    await run(() => {
      stack.querySelector('section').insertAdjacentHTML('beforeend', '<li>Row</li>'.repeat(2000));
      stack.querySelectorAll('li')[100].scrollIntoView({ block: 'center' });
    });
    const [before] = await run(placeOfRow);
    await visit('/sheet', 'Sheet');
    const [after, rows] = await run(placeOfRow);
    assert.deepEqual([after, rows < 300], [before, true]);
  });

  it("a path with brackets is not taken for a route's id", async () => {
    await open(false, { path: '/mail/[draft]', heading: 'Mail [draft]' });
    await visit('/mail/[sent]', 'Mail [sent]');
    await back('Mail [draft]');
    assert.equal(await run(() => stack.back()), true);
    await see('Inbox');
  });

  it('a sheet opens over a still, which keeps its title', async () => {
    await open(false);
    await visit('/mail/1', 'Mail 1');
    await visit('/sheet', 'Sheet');
    const look = () => [
      stack.get(1).dataset.stackTitle,
      stack.get(1).querySelector('h1').checkVisibility(),
      stack.currentItem.dataset.stackPresent,
    ];
    assert.deepEqual(await run(look), ['Mail of Ada', true, 'sheet']);
    await context.browser.press('Escape');
    await see('Mail 1');
  });

  it('nothing of the former user stays after a form action has redirected', async () => {
    await open(false);
    await visit('/mail/1', 'Mail 1');
    await context.browser.click('Sign out');
    await see('Login');
    await context.browser.expect(hasFormerUser, false);
  });

  it('back() goes back after shallow routing has replaced the URL', async () => {
    await open(false);
    await visit('/extras', 'Extras');
    await context.browser.click('Sort');
    await context.browser.expect(() => location.search, '?sorted');
    assert.equal(await run(() => stack.back()), true);
    await see('Home');
  });

  it('back() leads past the entries of shallow routing', async () => {
    await open(false);
    await visit('/extras', 'Extras');
    await context.browser.click('Photo');
    await context.browser.expect(() => location.search, '?photo');
    assert.equal(await run(() => stack.back()), true);
    await see('Home');
  });
}

export function describeTanStack({ context, open, compare, visit, back }) {
  it("an unknown URL shows the router's page for that, in a layout too", () =>
    compare(async () => {
      const saysNotFound = () => root.innerText.includes('Not Found');
      for (const path of ['/unknown', '/unknown/too', '/wizard/3', '/flow/3']) {
        await visit(path, '');
        await context.browser.expect(saysNotFound);
      }
      await visit('/list', 'List');
      await back('');
      await context.browser.expect(saysNotFound);
      await context.browser.evaluate(() => history.go(-4));
      await context.browser.expect(saysNotFound, false);
    }));

  it('names the key that a version of TanStack Router lacks', async () => {
    await open(false);
    await context.browser.evaluate(() =>
      Object.defineProperty(__TSR_ROUTER__.history, 'push', {
        value: () =>
          __TSR_ROUTER__.history.subscribers.forEach((tell) =>
            tell({
              action: { type: 'PUSH' },
              location: { ...__TSR_ROUTER__.history.location, state: {} },
            }),
          ),
      }),
    );
    await visit('/list', 'Home');
    await context.browser.expect(() => `${problems.splice(0)}`.includes('needs __TSR_key'));
  });
}

export function describeNext({ context, open, navigate, visit, see }) {
  it('the way back from a deep link passes over a path that is no route', async () => {
    await open(false, { path: '/mail/1/files/plan', heading: 'File' });
    assert.equal(await context.browser.evaluate(() => stack.back()), true);
    await see('Mail 1');
    assert.equal(await context.browser.evaluate(() => stack.depth), 2);
  });

  const WAYS = {
    'a call': () => navigate('/leave'),
    'a link': () => context.browser.click('Leave'),
  };
  for (const [way, leave] of Object.entries(WAYS)) {
    it(`nothing of the former user stays after the proxy has redirected ${way}`, async () => {
      await open(false);
      await visit('/mail/1', 'Mail 1');
      await leave();
      await see('Login');
      await context.browser.expect(hasFormerUser, false);
    });
  }
}
