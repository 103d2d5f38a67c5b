import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';
import { TAB_MODES, TABS_PAGES } from '../support/tabs-app.mjs';

const SEEDS = Number(process.env.WALK_SEEDS ?? 1);
const ROUNDS = 30;

/** Refuses some addresses, slowly, and redirects others. The page that is on show may always stay. */
function guard(event) {
  const later = (answer) => new Promise((resolve) => requestAnimationFrame(() => resolve(answer)));
  const id = Number(event.params.id);
  window.deciding = (window.deciding ?? 0) + 1;
  const answer = later(id % 5 !== 0).finally(() => deciding--);
  if (id % 7 === 0) event.redirect(`/post/${id + 1}`);
  else if (id % 5 === 0 || id % 3 === 0) event.waitUntil(answer);
}

/** Runs in the page: makes a few moves, chosen by `dice`. */
async function move(dice) {
  const random = (count) => dice.pop() % count;
  const wizard = () => page()?.querySelector('swipe-view');
  const canGoBack = () => history.state?.stackRouter.position > 0;
  const moves = [
    () => router.navigate(`/post/${random(999)}`),
    () => router.navigate(`/search/${random(999)}`),
    () => router.navigate('/wizard'),
    () => page() && router.navigate(`/post/${random(999)}`, { replace: home.depth > 1 }),
    () => tabs.setCurrentIndex(random(3)),
    () => tabs.setCurrentIndex(random(3)),
    () => wizard()?.setCurrentIndex(random(3)),
    () => wizard()?.incrementCurrentIndex(),
    () => page() && router.setQuery({ q: `${random(99)}` }),
    () => page()?.querySelector('[href="#end"]')?.click(),
    () => tabs.back(),
  ];
  // A traversal is only safe from leaving the app when history is at rest.
  if (!random(3)) history.go(random(2) && canGoBack() ? -1 : 1);
  else {
    for (let count = 1 + random(3); count--;) {
      moves[random(moves.length)]();
      if (random(2)) await Promise.resolve();
    }
  }
}

/** Runs in the page: once all is still, what is on show, the address and history each say where we are. */
async function sides() {
  for (let frames = 0, state; frames < 7; frames++) {
    await new Promise(requestAnimationFrame);
    if (window.deciding || state !== history.state) frames = 0;
    state = history.state;
  }
  const urlOf = ({ source, properties: { params, query } }) => {
    const paths = {
      '#feed': '/',
      '#find': '/search',
      '#list': '/saved',
      '#wizard': '/wizard',
      '#post': `/post/${params.id}`,
    };
    return (paths[source] ?? `/search/${params.id}`) + (query.q ? `?q=${query.q}` : '');
  };
  const { steps, position } = history.state.stackRouter;
  const tab = steps.findLastIndex(({ level }) => !level);
  const top = steps.findLastIndex(({ url }) => url);
  const urls = tabs.currentItem.entries.map(urlOf);
  const wizard = page().querySelector('swipe-view')?.currentIndex ?? 0;
  return [
    [tabs.currentIndex, urls, wizard, urls.at(-1), !tabs.canGoBack || position > 0],
    [
      steps[tab].index,
      steps.slice(tab).flatMap(({ url }) => url ?? []),
      steps.length - 1 - top,
      address().split('#')[0],
      true,
    ],
  ].map((side) => JSON.stringify(side));
}

inEachBrowser('<stack-router> over tabs, under load', TABS_PAGES, (context) => {
  for (const [mode, prefix] of Object.entries(TAB_MODES)) {
    for (let seed = 1; seed <= SEEDS; seed++) {
      it(`a random walk comes to rest in agreement (${mode}, seed ${seed})`, async () => {
        const { browser, origin } = context;
        let state = seed * 7919 + prefix.length;
        const roll = () => (state = (state * 48271) % 2147483647);
        const comesToRest = () =>
          browser.expect(sides, (both) => Array.isArray(both) && both[0] === both[1]);
        await browser.open(`${origin}/outside`);
        await browser.evaluate((text) => void (sessionStorage.guard = text), `(${guard})`);
        await browser.goto(`${origin}${prefix}/`);
        await comesToRest();

        for (let round = 0; round < ROUNDS; round++) {
          await browser.evaluate(move, Array.from({ length: 20 }, roll));
          const [before] = await comesToRest();
          assert.deepEqual(await browser.evaluate(() => errors), []);
          if (roll() % 8) continue;
          await browser.reload();
          assert.equal((await comesToRest())[0], before, 'after a reload');
        }
        // Back walks the whole way without leaving the app.
        while (await browser.evaluate(() => tabs.canGoBack)) {
          const position = await browser.evaluate(() => history.state.stackRouter.position);
          await browser.evaluate(() => history.back());
          await browser.expect(
            () => history.state.stackRouter.position,
            (now) => now < position,
          );
          await comesToRest();
        }
      });
    }
  }
});
