// A seeded walk over generated apps. WALK_SEEDS=20 takes more of them, from WALK_FROM on.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { documentOf, inEachVariant } from './apps.mjs';
import { dice, generateApp } from './generate.mjs';

const FROM = Number(process.env.WALK_FROM ?? 1);
const SEEDS = Array.from({ length: process.env.WALK_SEEDS ?? 2 }, (_, index) => FROM + index);
const STEPS = 30;

/** Runs in the page. Whatever the walk puts in an address or a page has the mark `era<resets>x`. */
function start(routes) {
  const pages = (selector = '') => [...document.querySelectorAll(`[data-name]${selector}`)];
  const isShown = (node) => !node.closest('[data-stack-status]:not([data-stack-status=active])');
  const shown = (selector) => [...document.querySelectorAll(selector)].filter(isShown);
  const stack = () => shown('stack-view').at(-1);
  const page = () => pages().findLast(isShown);
  /** The pages that will not go, and the addresses of all pages made in this document. */
  const refusing = new Set();
  let deciding = 0;

  router.routes = routes.map((route) => {
    const make = ({ params }) => {
      const section = document.createElement('section');
      section.dataset.name = section.dataset.stackTitle = route.path.replace(':n', params.n);
      section.textContent = section.dataset.name;
      return section;
    };
    return { page: make, ...route };
  });
  router.addEventListener('beforenavigate', (event) => {
    const n = Number(event.params.n?.split('x')[1] ?? 1);
    const later = (answer) =>
      new Promise((resolve) =>
        requestAnimationFrame(() => resolve(answer, deciding--), deciding++),
      );
    if (n % 11 === 0) event.redirect('/sign-in');
    else if (n % 7 === 0) event.redirect(event.url.replace(/x\d+/, `x${n + 1}`));
    else if (n % 5 === 0) event.waitUntil(later(false));
    else if (n % 3 === 0) event.waitUntil(later(true));
  });

  function refuse(item, asks) {
    if (!item || refusing.has(item)) return;
    refusing.add(item);
    item.toggleAttribute('data-stack-unsaved');
    item.addEventListener('beforeback', (event) => {
      if (!refusing.has(item)) return;
      if (!asks) return event.preventDefault();
      const answer = item.parentNode.pushForResult('#sheet');
      event.waitUntil(answer.then((yes) => yes && refusing.delete(item)));
    });
  }

  async function beStill(count) {
    for (let frames = 0, state; frames < count; frames++) {
      await new Promise(requestAnimationFrame);
      const isMoving = document.querySelector('[data-stack-status$=ing]');
      if (deciding || state !== history.state || isMoving) frames = 0;
      state = history.state;
    }
  }

  window.step = async (name, [a, b, n], era) => {
    // A traversal that the router has put off would make this one leave the app.
    if (name === 'browserBack') await beStill(15);
    const mark = `era${era}x${n}`;
    const route = routes[a % routes.length];
    const url = route.path.replace(':n', mark);
    const position = history.state.stackRouter.position;
    const steps = {
      link() {
        const link = document.body.appendChild(document.createElement('a'));
        link.href = hrefOf(url);
        link.click();
        link.remove();
      },
      tab() {
        const views = shown('switch-view,swipe-view');
        const view = views[a % views.length];
        view?.setCurrentIndex(b % view.count);
      },
      back: () => v0.back(),
      toRoot: () => stack().back({ toIndex: 0 }),
      browserBack: () => position && history.go(-1 - (a % Math.min(position, 3))),
      browserForward: () => history.go(1 + (a % 2)),
      answer: () => stack().currentItem?.matches('.sheet') && stack().popWithResult(a % 3 > 0),
      refuse: () => refuse(page(), a % 2),
      sheet: () => stack().depth && stack().push('#sheet', { mark }),
      result: () => stack().depth && stack().pushForResult('#sheet', { mark }),
      query: () => page() && router.setQuery({ q: mark }),
      appPush: () => history.pushState({ ...(a % 2 && history.state), mark }, ''),
      appReplace: () =>
        history.replaceState(a % 2 ? { mark } : null, '', hrefOf(address().split('?')[0])),
      // The app's own code asks no page.
      pop: () => (refusing.clear(), stack().pop()),
      replace: () => (refusing.clear(), router.navigate(url, { replace: true })),
      backTo() {
        refusing.clear();
        router.navigate(pages()[a % pages().length]?.dataset.name ?? url, { back: true });
      },
      reset: () => (refusing.clear(), router.reset(url)),
    };
    steps[name]();
    return `${name} ${url} ${a} ${b}`;
  };

  /** Lets the browser reload without a question. */
  window.save = () => pages().forEach((item) => item.removeAttribute('data-stack-unsaved'));

  /** Once all is still: what is wrong, or else the names of the pages on show. */
  window.verdict = async (era) => {
    await beStill(5);
    const { kind, steps } = history.state.stackRouter;
    if (kind === 'passing' || steps.some(({ isLost, present }) => isLost && !present))
      return 'history is on its way';
    // A sheet leaves the address to the page beneath, and has a title of its own.
    const isBeneath = (item) => {
      const above = item.parentNode.entries?.slice(Number(item.dataset.stackIndex) + 1);
      return above
        ? above.every(({ source }) => source === '#sheet')
        : item.parentNode.currentItem === item;
    };
    const isOnShow = (node) =>
      !node || (isBeneath(node) && isOnShow(node.parentNode.closest('[data-stack-status]')));
    const top = pages().findLast(isOnShow);
    const hasSheet = shown('.sheet').length > 0;
    const query = new URLSearchParams(top?.query).toString();
    const expected = top && top.dataset.name + (query && `?${query}`);
    if (top && address() !== expected) return `the address is ${address()}, not ${expected}`;
    const title = hasSheet ? 'Sheet' : (top?.dataset.name ?? 'Shop');
    if (document.title !== title) return `the title is ${document.title}, not ${title}`;
    const gone = [...refusing].find((item) => !item.isConnected);
    if (gone) return `${gone.dataset.name} refused, and is gone`;
    const old = traces()
      .match(/.{0,60}era(\d+)x.{0,20}/g)
      ?.find((text) => !text.includes(`era${era}x`));
    if (old) return `from before the reset: ${old}`;
    if (errors.length) return `${errors.splice(0)}`;
    return { top: hasSheet ? undefined : expected };
  };
}

const STEP_NAMES =
  `link link link link link link tab tab tab back back toRoot browserBack browserBack
  browserBack browserForward browserForward answer answer refuse refuse sheet result query appPush
  appReplace pop replace replace backTo reset reload reload`.split(/\s+/);

const STYLE = `<style>stack-view, switch-view, swipe-view { height: 200px }</style>
  <template id="sheet"><p class="sheet" data-stack-present="sheet" data-stack-title="Sheet">?</p></template>`;

const apps = {};
for (const seed of SEEDS) {
  apps[`app${seed}`] = (variant, folder) => {
    const { markup, routes } = generateApp(seed);
    return documentOf(
      variant,
      folder,
      'v0',
      markup + STYLE,
      `(${start})(${JSON.stringify(routes)})`,
    );
  };
}

inEachVariant('a walk over a generated app', apps, {}, (context, { urlOf, isPath, hasApi }) => {
  for (const seed of SEEDS) {
    it(`keeps the address, the title and the pages in step (seed ${seed})`, async () => {
      const { browser } = context;
      const roll = dice(seed * 4 + isPath * 2 + hasApi + 1000);
      const { markup, routes } = generateApp(seed);
      const log = [];
      let era = 0;
      const comesToRest = () =>
        browser
          .expect(
            (era) => verdict(era),
            (verdict) => typeof verdict === 'object',
            era,
          )
          .catch(({ message }) => assert.fail([message, markup, ...log].join('\n')));

      const first = routes[roll(routes.length)].path.replace(':n', 'era0x1');
      log.push(`open ${first}`);
      await browser.open(urlOf(`app${seed}`, first));
      let { top } = await comesToRest();
      for (let count = 0; count < STEPS; count++) {
        const name = STEP_NAMES[roll(STEP_NAMES.length)];
        const before = top;
        if (name === 'reset') era++;
        if (name === 'reload') {
          log.push(name);
          await browser.evaluate(() => save());
          await browser.reload();
        } else {
          const numbers = [roll(1000), roll(1000), roll(1000)];
          log.push(await browser.evaluate((...args) => step(...args), name, numbers, era));
        }
        ({ top } = await comesToRest());
        log.push(`  → ${top}`);
        if (name === 'reload' && before) assert.equal(top, before, [markup, ...log].join('\n'));
      }
      await browser.evaluate(() => save());
    });
  }
});
