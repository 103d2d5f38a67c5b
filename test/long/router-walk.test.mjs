import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';
import { MODES, ROUTER_PAGES } from '../support/router-app.mjs';

const SEEDS = Number(process.env.WALK_SEEDS ?? 2);

/** Runs in the page: a seeded source of random moves, and the test of agreement. */
function prepare(seed) {
  let state = seed * 7919 + 1;
  window.random = (count) => (state = (state * 48271) % 2147483647) % count;
  let serial = 0;
  window.stackMoves = [
    () => router.navigate(`/orders/${++serial}`),
    () => router.navigate(`/orders/${++serial}`),
    () => router.navigate(`/orders/${++serial}`, { replace: true }),
    () => app.push('#note', { n: ++serial }, '#note', { n: ++serial }),
    () => app.pop(),
    () => app.back(),
    () => app.popToIndex(Math.max(0, app.depth - 3)),
    () => app.insertItem(Math.max(1, app.depth - 2), '#note', { n: ++serial }),
  ];

  /** What history holds, what the stack holds, and the two addresses. */
  window.sides = () => {
    const stored = history.state.stackRouter.steps
      .flatMap((step) => (typeof step === 'string' ? JSON.parse(step) : step))
      .map((step) => step.split?.(' ')[1] ?? step.url ?? step.properties?.n);
    const live = app.entries.map(
      ({ source, properties }) =>
        properties.n ??
        { '#home': '/', '#orders': '/orders' }[source] ??
        `/orders/${properties.params.id}`,
    );
    return [
      `${stored} @ ${address()}`,
      `${live} @ ${live.findLast((name) => name[0] === '/') ?? '/'}`,
    ];
  };

  // Resolves once history has been still for a while: a traversal has no end to wait on.
  window.quiet = () =>
    new Promise((resolve) => {
      let frames = 0;
      const reset = () => (frames = 0);
      const count = () =>
        ++frames > 6
          ? resolve(removeEventListener('popstate', reset))
          : requestAnimationFrame(count);
      addEventListener('popstate', reset);
      count();
    });
}

inEachBrowser('<stack-router> under load', ROUTER_PAGES, (context) => {
  const comesToRest = () =>
    context.browser.expect(
      () => quiet().then(sides),
      (sides) => Array.isArray(sides) && sides[0] === sides[1],
    );

  async function start(prefix, seed) {
    const { browser, origin } = context;
    await browser.open(`${origin}${prefix}/`);
    await browser.expect(() => summary(), 'home @ / +0');
    await browser.evaluate(prepare, seed);
  }

  for (const [mode, prefix] of context.sample(MODES, 'path')) {
    for (let seed = 1; seed <= SEEDS; seed++) {
      it(`a random walk comes to rest in agreement (${mode}, seed ${seed})`, async () => {
        await start(prefix, seed + prefix.length * 1000);
        for (let round = 0; round < 25; round++) {
          await context.browser.evaluate(async () => {
            for (let moves = 1 + random(3), moved = false; moves--;) {
              // Going back too far would leave the app, as it should.
              const canGoBack = history.state.stackRouter.position > 6;
              if (!moved && !random(3))
                moved = !history.go(canGoBack && random(3) ? -1 - random(2) : 1 + random(2));
              else stackMoves[random(canGoBack ? stackMoves.length : 4)]();
              if (!random(3)) await Promise.resolve();
            }
          });
          await comesToRest();
        }
        assert.deepEqual(await context.browser.evaluate(() => errors), []);
      });
    }

    it(`1,000 operations in a burst end in agreement, within Safari's limit (${mode})`, async () => {
      await start(prefix, 1);
      await context.browser.evaluate(async () => {
        window.writes = [];
        for (const name of ['pushState', 'replaceState']) {
          const write = history[name].bind(history);
          history[name] = (...args) => write(...args, writes.push(performance.now()));
        }
        for (let i = 0; i < 1000; i++) {
          stackMoves[random(stackMoves.length - 1)]();
          await (i % 10 ? null : new Promise(requestAnimationFrame));
        }
      });
      await comesToRest();
      const { writes, depth } = await context.browser.evaluate(() => ({
        writes,
        depth: app.depth,
      }));
      assert.ok(
        writes.length > 30 && writes.every((time, i) => i < 100 || time - writes[i - 100] > 10_000),
      );
      await context.browser.evaluate(() => history.back());
      await context.browser.expect(() => app.depth, depth - 1);
      await context.browser.evaluate(() => void app.pop(null));
      await comesToRest();
      assert.deepEqual(await context.browser.evaluate(() => [app.depth, errors]), [1, []]);
    });
  }
});
