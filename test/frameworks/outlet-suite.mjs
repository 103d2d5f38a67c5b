// How an app must behave under any outlet. Each case runs the app's plain twin too, as the measure.
//
// An app has these routes, each with an <h1>. It opens one by `navigate(path, options)` on `window`,
// and writes what it does to `log`. apps/suite-pages.tsx is the model.
//
//   /home, /login     a field named Text
//   /mail, /mail/:id  need a `session.user`; Delete and X are hotkeys. /logout ends the session
//   /wizard/:step     a layout with a form. /flow/:step is the same with an outlet of ours in it
//   /feed/:n          an EventSource
//   /list, /edit      a cached query, and a button that changes its data
//   /dialog/:kit      a UI kit's modal, whose Continue navigates and whose Done closes it too
//   /head/:n          a title, a <meta>, a <link>, a class on <body> and the layout's caption
//   /sheet, /player   a sheet, and a page that keeps running
//   /full, /places    a full page, and a sheet that is not modal
//   /slow             waits for `session.hold`, and is refused if that gives false
import assert from 'node:assert/strict';
import { afterEach, it } from 'node:test';

/** What the app's server has to answer. */
export const SERVED = {
  '/events': (response) =>
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: new\n\n'),
  '/ping': (response) => response.writeHead(200).end('pong'),
};

/** Runs in the page: what a user can see and reach, or false while something moves. */
function look() {
  const views = [...document.querySelectorAll('stack-view')];
  const isMoving = (view) => view.busy || view.childElementCount > view.depth;
  if (views.some(isMoving) || document.querySelector('[data-stack-status$=ing]')) return false;
  const isShown = (element) =>
    !element.closest('[data-stack-status=inactive]') &&
    element.checkVisibility({ visibilityProperty: true });
  const shown = (selector) => [...document.querySelectorAll(selector)].filter(isShown);
  const locks = [document.documentElement, document.body].map((element) => {
    const { overflowY, position, pointerEvents } = getComputedStyle(element);
    return overflowY === 'hidden' || position === 'fixed' || pointerEvents === 'none';
  });
  return {
    heading: shown('h1')
      .map(({ textContent }) => textContent)
      .join(),
    outputs: shown('output').map(({ textContent }) => textContent),
    dialogs: shown('[data-in-dialog]').length,
    isLocked:
      locks.includes(true) || !!document.querySelector('#root:is([inert],[aria-hidden=true])'),
  };
}

/** Runs in the page. A kit may start its motion some frames after it has rendered. */
async function isDialogAtRest() {
  for (let frames = 0; frames < 6; frames++) {
    await new Promise(requestAnimationFrame);
    const dialog = document.querySelector('[data-in-dialog]');
    if (!dialog?.checkVisibility({ visibilityProperty: true }) || document.getAnimations().length)
      return false;
  }
  return true;
}

/**
 * `app.urlOf(shape, isPlain)` is where the app starts, as one `stack` or in `tabs`. `app.kits` names
 * its dialogs, of which `kitsThatStick` cannot finish an exit in a left page, and `closing` finds one
 * that is still on its way out. `app.lacks` says, for a case that it cannot run, why. With
 * `app.unmounts`, a left page keeps no state. With `app.plainKeepsPages`, the plain twin only hides a
 * left page, with its user and its open dialog. `app.describeMore` declares cases of the app's own.
 */
export function describeOutlet(context, app) {
  const run = (...args) => context.browser.evaluate(...args);
  const expect = (...args) => context.browser.expect(...args);
  const click = (...args) => context.browser.click(...args);
  const see = (heading) => expect(look, (seen) => seen.heading === heading);
  const seeAll = (expected) =>
    expect(look, (seen) =>
      Object.entries(expected).every(([name, value]) => `${seen[name]}` === `${value}`),
    );
  const navigate = (path, options = {}) =>
    run((...args) => void window.navigate(...args), path, options);
  const visit = (path, heading, options) => navigate(path, options).then(() => see(heading));
  const back = (heading) => run(() => history.back()).then(() => see(heading));
  const type = (text, name = 'Text') => click(name, 'input').then(() => context.browser.type(text));
  const typed = () => run(() => stack.currentItem.querySelector('input').value);
  const takeLog = () => run(() => log.splice(0));
  const twoFrames = () =>
    run(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
  const KEPT = app.unmounts ? '' : 'kept';
  const skipOf = (name) => ({ skip: app.lacks?.[name] });

  async function open(isPlain, { shape = 'stack', path = '/home', heading = 'Home' } = {}) {
    await context.browser.open((app.origin ?? context.origin) + app.urlOf(shape, isPlain) + path);
    await see(heading);
    // A server's page is there before its script.
    await expect(() => 'navigate' in window);
  }
  /** What `journey` sees and returns has to hold for both twins. */
  async function compare(journey, start) {
    const results = [];
    for (const isPlain of [true, false]) {
      await open(isPlain, start);
      results.push([await journey(isPlain), await run(() => problems.splice(0))]);
    }
    assert.deepEqual(results[1], results[0]);
    return results[0][0];
  }
  afterEach(async () => assert.deepEqual(await run(() => window.problems?.splice(0) ?? []), []));

  for (const shape of ['stack', 'tabs']) {
    it(`a hotkey acts on the current mail alone, in ${shape}`, async () => {
      const press = async () => {
        await run(() => document.activeElement.blur());
        for (const key of ['Delete', 'x']) await context.browser.press(key);
      };
      const acts = await compare(
        async () => {
          await visit('/mail/1', 'Mail 1');
          await visit('/mail/2', 'Mail 2');
          await press();
          await back('Mail 1');
          await press();
          await visit('/home', 'Home');
          await press();
          return takeLog();
        },
        { shape },
      );
      assert.deepEqual(acts, ['delete 2', 'mark 2', 'delete 1', 'mark 1']);
    });

    const SIGN_OUTS = {
      'a replace': () =>
        run(() => ((session.user = null), void navigate('/login', { replace: true }))),
      'a route that redirects': () => navigate('/logout'),
      "a guard's redirect": () => run(() => ((session.user = null), void navigate('/mail/3'))),
    };
    for (const [way, signOut] of Object.entries(SIGN_OUTS)) {
      it(
        `nothing of the former user stays after ${way}, in ${shape}`,
        skipOf(`${way}, in ${shape}`),
        () =>
          compare(
            async (isPlain) => {
              await visit('/mail/1', 'Mail 1');
              await visit('/mail/2', 'Mail 2');
              await signOut();
              await see('Login');
              if (!isPlain || !app.plainKeepsPages)
                await expect(() => /\bada\b/i.test(document.documentElement.outerHTML), false);
              // A swipe would mount the page beneath ahead of the router.
              if (!isPlain && shape === 'stack' && context.name === 'chromium') {
                await swipeHalfway();
                assert.equal(await run(() => /\bada\b/i.test(stack.innerHTML)), false);
                await touch('touchCancel');
                await see('Login');
              }
              await run(() => void (session.user = 'Bob'));
              await visit('/mail/1', 'Mail 1');
              await seeAll({ outputs: ['of Bob'] });
            },
            { shape },
          ),
      );
    }
  }

  const touch = (type, ...xs) =>
    context.browser.devtools('Input.dispatchTouchEvent', {
      type,
      touchPoints: xs.map((x) => ({ x, y: 250 })),
    });
  async function swipeHalfway() {
    await touch('touchStart', 5);
    for (const x of [60, 120]) await touch('touchMove', x);
    await expect(async () => (await new Promise(requestAnimationFrame), stack.busy));
  }

  it('a left page keeps its state and its place, and is seen in a swipe', async () => {
    await open(false);
    await type('kept');
    // Firefox scrolls back to the caret in the frame after typing.
    await twoFrames();
    await run(() => void (stack.currentItem.scrollTop = 150));
    await visit('/mail/1', 'Mail 1');
    await visit('/mail/2', 'Mail 2', { replace: true });
    if (context.name === 'chromium') {
      await swipeHalfway();
      assert.equal(await run(() => stack.get(0).querySelector('h1').checkVisibility()), true);
      await touch('touchCancel');
    }
    await back('Home');
    assert.deepEqual([await typed(), await run(() => stack.currentItem.scrollTop)], [KEPT, 150]);
  });

  it('a form that a replace has left is no way back', async () => {
    await open(false);
    await visit('/login', 'Login');
    await type('secret');
    await visit('/mail/1', 'Mail 1', { replace: true });
    const typedAnywhere = () =>
      [...document.querySelectorAll('input')].map(({ value }) => value).join('');
    assert.deepEqual([await run(typedAnywhere), await run(() => stack.back())], ['', true]);
    await see('Home');
  });

  it('a tab keeps its pages, and a location of no tab shows none', async () => {
    await open(false, { shape: 'tabs' });
    await type('kept');
    await visit('/mail/1', 'Mail 1');
    await run(() => void (tabs.currentIndex = 0));
    await see('Home');
    assert.equal(await typed(), KEPT);
    await visit('/nowhere', '');
    await back('Home');
  });

  for (const layout of ['wizard', 'flow']) {
    it(`the layout of /${layout} keeps one instance for its steps`, () =>
      compare(async (isPlain) => {
        await visit(`/${layout}/1`, 'Step 1');
        await type('Lamp', 'Name');
        await visit(`/${layout}/2`, 'Step 2');
        await seeAll({ outputs: ['Lamp'] });
        if (!isPlain) {
          const depths = await run(() =>
            [...document.querySelectorAll('stack-view')].map(({ depth }) => depth),
          );
          assert.deepEqual(depths, layout === 'flow' ? [2, 2] : [2]);
        }
        await visit('/list', 'List');
        await back('Step 2');
        await (isPlain || layout === 'wizard'
          ? back('Step 1')
          : run(() => stack.back()).then(() => see('Step 1')));
        await (isPlain ? back('Home') : run(() => stack.back()).then(() => see('Home')));
      }));
  }

  it('a deep link into a layout is one page, with a way back', async () => {
    await open(false, { path: '/flow/2', heading: 'Step 2' });
    assert.equal(await run(() => stack.depth), 1);
    await open(false, { path: '/mail/1', heading: 'Mail 1' });
    assert.equal(await run(() => stack.back()), true);
    await see('Inbox');
  });

  it('seven pages with a socket leave a connection for a fetch', () =>
    compare(async () => {
      for (let n = 1; n <= 7; n++) {
        await navigate(`/feed/${n}`);
        await seeAll({ heading: `Feed ${n}`, outputs: ['new'] });
      }
      return run(async () => (await fetch('/ping')).text());
    }));

  it('a query is fetched again on return', skipOf('query'), () =>
    compare(async () => {
      await navigate('/list');
      await seeAll({ heading: 'List', outputs: [0] });
      await visit('/edit', 'Edit');
      await click('Add');
      await back('List');
      await seeAll({ outputs: [1] });
    }),
  );

  for (const kit of app.kits) {
    for (const button of ['Continue', 'Done']) {
      it(`${button} in a dialog of ${kit} leaves the app usable, and calls no onClose`, async () => {
        const calls = await compare(async (isPlain) => {
          await visit(`/dialog/${kit}`, 'Cart');
          await type('kept');
          await click('Open');
          await expect(isDialogAtRest);
          await click(button);
          await seeAll({ heading: 'Login', dialogs: 0, isLocked: false });
          await type('free');
          await context.browser.press('Tab');
          await expect(() => document.activeElement.textContent, 'Sign in');
          if (isPlain && app.plainKeepsPages && button === 'Continue') return takeLog();
          const keepsState = !isPlain && button === 'Done' && !app.kitsThatStick?.includes(kit);
          if (keepsState && app.closing)
            await expect((selector) => !document.querySelector(selector), true, app.closing);
          await back('Cart');
          await seeAll({ dialogs: 0, isLocked: false });
          if (keepsState) assert.equal(await typed(), KEPT);
          await click('Open');
          await seeAll({ dialogs: 1 });
          return takeLog();
        });
        assert.deepEqual(calls, []);
      });
    }
  }

  it("the head, <body> and the layout are the current page's", () =>
    compare(async () => {
      const head = () => [
        document.title,
        [...document.querySelectorAll('meta[name=theme-color]')]
          .map(({ content }) => content)
          .join(),
        [...document.querySelectorAll('link[rel=canonical]')].map(({ href }) => href.at(-1)).join(),
        document.body.className,
        caption.textContent,
      ];
      const of = (n) => [`Head ${n}`, `#00${n}`, `${n}`, 'wide', `Caption ${n}`];
      await visit('/head/1', 'Head 1');
      await visit('/head/2', 'Head 2');
      await expect(head, of(2));
      await back('Head 1');
      await expect(head, of(1));
      await back('Home');
      await expect(head, ['Home', '', '', '', '']);
    }));

  it('a page beneath a sheet, and one that asks to, go on running', skipOf('running'), async () => {
    await open(false);
    const pressX = () => context.browser.press('x');
    await visit('/mail/1', 'Mail 1');
    const sockets = await run(() => session.effects);
    await visit('/sheet', 'Sheet');
    await pressX();
    await back('Mail 1');
    assert.deepEqual([await takeLog(), await run(() => session.effects)], [['mark 1'], sockets]);
    await visit('/player', 'Player');
    await visit('/list', 'List');
    await pressX();
    assert.deepEqual(await takeLog(), ['play']);
  });

  it(
    'a full page leaves the page beneath, and a sheet that is not modal does not',
    skipOf('running'),
    async () => {
      await open(false);
      await visit('/mail/1', 'Mail 1');
      await visit('/full', 'Full');
      await context.browser.press('x');
      assert.deepEqual(
        [await takeLog(), await run(() => stack.currentItem.offsetHeight === innerHeight)],
        [[], true],
      );
      await back('Mail 1');
      await navigate('/places');
      await context.browser.expect(
        () =>
          stack.entries
            .slice(-2)
            .map(
              ({ item }) => `${item.querySelector('h1')?.textContent} ${item.dataset.stackStatus}`,
            ),
        ['Mail 1 active', 'Places active'],
      );
      await context.browser.press('x');
      await back('Mail 1');
      assert.deepEqual(await takeLog(), ['mark 1']);
    },
  );

  for (const isAllowed of [true, false]) {
    it(
      `back() gives the router's answer, ${isAllowed}, however long that takes`,
      isAllowed ? {} : skipOf('blocker'),
      async () => {
        await open(false);
        await visit('/slow', 'Slow');
        await visit('/list', 'List');
        await run((isAllowed) => {
          session.hold = new Promise((resolve) => setTimeout(resolve, 900, isAllowed));
          session.isBlocking = !isAllowed;
        }, isAllowed);
        assert.equal(await run(() => stack.back()), isAllowed);
        await see(isAllowed ? 'Slow' : 'List');
      },
    );
  }

  it('back() leads past the entries of plain links to anchors', async () => {
    await open(false);
    await visit('/mail/1', 'Mail 1');
    for (const name of ['note', 'end']) {
      await click(name);
      await expect(() => location.hash, `#${name}`);
      // Angular follows in a later task, and back() does nothing while a router is on its way.
      await twoFrames();
    }
    assert.equal(await run(() => stack.back()), true);
    await see('Home');
  });

  for (const method of ['replaceState', 'pushState']) {
    it(`back() goes back in history after a script's own ${method}()`, async () => {
      await open(false);
      await visit('/mail/1', 'Mail 1');
      await run(
        (method) => history[method](history.state, '', `${location.pathname}?sorted`),
        method,
      );
      await expect(() => location.search, '?sorted');
      assert.equal(await run(() => stack.back()), true);
      await see('Home');
      await run(() => history.forward());
      await see('Mail 1');
    });
  }

  it(
    'back() works once a blocker has let go, on a URL that a script has replaced',
    skipOf('blocker'),
    async () => {
      await open(false);
      await visit('/slow', 'Slow');
      await visit('/list', 'List');
      await run(() => {
        history.replaceState(history.state, '', `${location.pathname}?sorted`);
        session.hold = Promise.resolve(false);
        session.isBlocking = true;
      });
      assert.equal(await run(() => stack.back()), false);
      await expect(() => location.pathname.endsWith('/list'));
      await run(() => void (session.hold = session.isBlocking = undefined));
      assert.equal(await run(() => stack.back()), true);
      await see('Slow');
    },
  );

  it("a link's view transition is the only animation", skipOf('viewTransition'), async () => {
    await open(false, { path: '/head/1', heading: 'Head 1' });
    await run(() => {
      const start = document.startViewTransition.bind(document);
      document.startViewTransition = (update) => {
        const transition = start(update);
        transition.ready.then(
          () => log.push(`ready ${stack.busy}`),
          (error) => log.push(error.name),
        );
        return transition;
      };
    });
    await navigate('/head/2', { viewTransition: true });
    await expect(() => log, ['ready false']);
  });

  app.describeMore?.({
    context,
    open,
    compare,
    navigate,
    visit,
    back,
    see,
    seeAll,
    type,
    typed,
    takeLog,
  });
}
