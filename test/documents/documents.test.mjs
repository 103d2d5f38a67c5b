import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { sendFile } from '../../demo/serve.mjs';
import { bundleModule } from '../support/bundle.mjs';
import { inOldBrowsersToo } from '../support/e2e.mjs';
import { WATCH_MOTION } from '../support/motion.mjs';
import { complaintsIn, WATCH_PROBLEMS, watching } from '../support/problems.mjs';

const SCRIPT = '<script src="/dist/documents.min.js"></script>';
const SIGN_POSTS = `<a href="a">To a</a> <a href="b">To b</a> <a href="c">To c</a> <a href="d">To d</a>
  <a href="/redirect">Redirect</a> <a href="c" data-stack-back>Up</a> <a href="c" data-stack-replace>Swap</a>
  <a href="c" data-stack-transition="lift">Lift</a> <a href="c" data-stack-transition="none">Still</a>
  <a href="c" data-stack-transition="nonsense" data-stack-back="false">Odd</a>
  <a href="/nothing" data-stack-back>Nothing</a>
  <form method="post" action="/redirect"><button>Post</button></form>
  <form action="d"><button>Get</button></form>`;
const box = (key, id, more = '') =>
  `<div id="${id}" data-stack-shared="${key}" style="height: 30px; background: teal">${more}</div>`;
const SHARED = {
  a: `${box('bar', 'bar')}${box('alone', 'alone')}${box('photo', 'first')}
    <a href="b">${box('photo', 'second', 'Second')}</a>
    <p style="width: 0"><span data-stack-shared="wrapped">Two lines</span></p>`,
  b: `${box('bar', 'bar')}${box('bar', 'again')}${box('fresh', 'fresh')}${box('wrapped', 'whole')}
    <!--wait-->${box('photo', 'large')}`,
};

/** Each is a site of its own, in a folder of that name. */
const SITES = {
  plain: {},
  // Chromium keeps no such page in its back-forward cache. WebKit keeps any, but only the last two.
  uncached: {
    headers: { 'cache-control': 'no-store' },
    head: `<script>addEventListener('unload', () => {}); navigator.locks.request('a', () => new Promise(() => {})).catch(() => {})</script>`,
  },
  strict: { headers: { 'content-security-policy': "default-src 'self'" } },
  rtl: { root: 'dir="rtl"' },
  zoom: { root: 'data-stack-transition="zoom"' },
  timed: { head: '<style>:root { --stack-duration: 70ms; --stack-easing: linear }</style>' },
  shared: { body: SHARED },
  own: { head: '<style>@view-transition { navigation: auto }</style>' },
  off: { head: '<style>@view-transition { navigation: none }</style>' },
  twice: { script: SCRIPT + SCRIPT },
  module: { script: '<script src="/module.js"></script>' },
  adopting: {
    script: `${SCRIPT}<script>document.adoptedStyleSheets = [new CSSStyleSheet()]</script>`,
  },
  emptying: {
    script: `${SCRIPT}<script>document.adoptedStyleSheets.length = 0</script>`,
    body: { b: '<!--wait-->Rest' },
  },
  late: { script: '' },
  blocked: {
    head: `<script>Object.defineProperty(window, 'sessionStorage', { get() { throw new DOMException('', 'SecurityError') } })</script>`,
  },
};

const file = (type, text) => (response) =>
  response.writeHead(200, { 'content-type': type }).end(text);
const pages = {
  '/watch.js': file(
    'text/javascript',
    (WATCH_PROBLEMS + WATCH_MOTION).replace(/<\/?script>/g, ';'),
  ),
  '/quick.css': file('text/css', ':root { --stack-duration: 40ms }'),
  '/module.js': file(
    'text/javascript',
    await bundleModule(`import 'stack-view-element/documents'`),
  ),
  '/redirect': (response) => response.writeHead(303, { location: '/plain/d' }).end(),
  '/nothing': (response) => response.writeHead(204).end(),
};
for (const [name, { headers, root = '', head = '', script = SCRIPT, body }] of Object.entries(
  SITES,
)) {
  pages[`/${name}/`] = (response, path) => {
    const page = path.at(-1);
    const [start, rest] = `<!doctype html><html ${root}><head><script src="/watch.js"></script>
      <link rel="stylesheet" href="/quick.css">${head}${script}</head>
      <body><h1>${page}</h1>${SIGN_POSTS}${body?.[page] ?? ''}`.split('<!--wait-->');
    response.writeHead(200, { 'content-type': 'text/html', ...headers }).write(start);
    // The rest of such a page comes after what would be its first frame.
    setTimeout(() => response.end(rest), rest ? 80 : 0);
  };
}

inOldBrowsersToo('documents.min.js', pages, (context) => {
  const run = (...args) => context.browser.evaluate(...args);
  const expect = (...args) => context.browser.expect(...args);
  const hasTransitions = ['chromium', 'webkit'].includes(context.name);
  const animated = { skip: !hasTransitions && 'it has no cross-document view transitions' };
  const emulated = { skip: context.name !== 'chromium' && 'needs the DevTools protocol' };
  const go = (delta) => run((delta) => void setTimeout(() => history.go(delta)), delta);
  const see = (expected) =>
    expect(() => `${document.querySelector('h1').textContent} ${window.motion?.name}`, expected);
  async function open(site) {
    await context.browser.open(`${context.origin}/${site}/a`);
    await see('a none');
  }
  /** Each move is a text to click or a number of entries to go, and then what is to be seen. */
  async function play(site, ...moves) {
    await open(site);
    for (const [move, expected] of moves) {
      await run(() => void (window.motion = undefined));
      await (typeof move === 'number' ? go(move) : context.browser.click(move));
      await see(expected);
    }
  }
  afterEach(async () => assert.deepEqual(await run(() => window.problems ?? []), []));

  describe('direction', animated, () => {
    for (const site of ['plain', 'uncached']) {
      it(`is right for links, Back, Forward and jumps (${site})`, async () => {
        await play(
          site,
          ['To b', 'b push'],
          ['To c', 'c push'],
          ['To d', 'd push'],
          [-1, 'c pop'],
          [-2, 'a pop'],
          [3, 'd push'],
          [-2, 'b pop'],
          [1, 'c push'],
        );
        await go(-1);
        await see('b pop');
        const isCached = site === 'plain' || context.name === 'webkit';
        assert.deepEqual(await run(() => [motion.isCached, history.state]), [isCached, null]);
      });

      it(`tells two visits to one address apart (${site})`, () =>
        play(
          site,
          ['To b', 'b push'],
          ['To a', 'a pop'],
          ['To b', 'b push'],
          [-1, 'a pop'],
          [-1, 'b pop'],
          [1, 'a push'],
          [-2, 'a pop'],
        ));
    }

    const skip = context.name === 'webkit' && 'it starts no view transition after a POST';
    it('is a push for a POST', { skip }, () => play('plain', ['Post', 'd push'], [-1, 'a pop']));

    it('is a push for GET forms and redirects', () =>
      play(
        'plain',
        ['Redirect', 'd push'],
        ['To b', 'b push'],
        ['Get', 'd push'],
        [-1, 'b pop'],
        ['To c', 'c push'],
        ['Redirect', 'd push'],
      ));

    it('follows data-stack-back and data-stack-replace, and fades to the same address', () =>
      play(
        'plain',
        ['Up', 'c pop'],
        ['To b', 'b push'],
        ['To b', 'b fade'],
        ['To c', 'c pop'],
        ['To d', 'd push'],
        ['Swap', 'c fade'],
      ));

    it('keeps its place over a reload', async () => {
      await play('uncached', ['To b', 'b push'], ['To c', 'c push'], [-1, 'b pop']);
      await context.browser.reload();
      // A page that is left before its first frame has nothing to slide away.
      await see('b none');
      await go(1);
      await see('c push');
    });

    it('takes nothing from a link that led nowhere', async () => {
      await open('plain');
      await context.browser.click('Nothing');
      await run(() => void setTimeout(() => location.assign('b')));
      await see('b push');
    });

    it('is right when the site assigns its style sheets at any later time', async () => {
      await open('plain');
      for (const [leave, expected] of [
        [() => context.browser.click('To b'), 'b push'],
        [() => run(() => void setTimeout(() => location.assign('c'))), 'c push'],
        [() => go(-1), 'b pop'],
      ]) {
        await run(async () => {
          document.adoptedStyleSheets = [];
          for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
        });
        await leave();
        await see(expected);
      }
    });

    it('is known with no address in storage', async () => {
      await context.browser.open(`${context.origin}/plain/a?token=hush`);
      await context.browser.click('To b');
      await see('b push');
      assert.doesNotMatch(await run(() => JSON.stringify(sessionStorage)), /hush|plain|127\.0\.0/);
    });

    for (const site of ['strict', 'twice', 'module', 'adopting', 'emptying'])
      it(`is the same in the site "${site}"`, () => play(site, ['To b', 'b push'], [-1, 'a pop']));
  });

  describe('presets', animated, () => {
    it('come from the link, and Back undoes the one that the page came with', () =>
      play(
        'plain',
        ['Lift', 'c lift in'],
        [-1, 'a lift out'],
        [1, 'c lift in'],
        [-1, 'a lift out'],
        ['Still', 'c none'],
        [-1, 'a none'],
        ['Odd', 'c push'],
      ));

    it('come from <html>', () => play('zoom', ['To b', 'b zoom in'], [-1, 'a zoom out']));

    it('are mirrored right-to-left', () => play('rtl', ['To b', 'b rtl push'], [-1, 'a rtl pop']));

    it('take their timing from the custom properties', async () => {
      await play('timed', ['To b', 'b push']);
      assert.deepEqual(await run(() => [motion.duration, motion.easing]), [70, 'linear']);
    });

    it('become a short fade with no flights under reduced motion', emulated, async () => {
      await open('shared');
      const features = [{ name: 'prefers-reduced-motion', value: 'reduce' }];
      await context.browser.devtools('Emulation.setEmulatedMedia', { features });
      await context.browser.click('Second');
      await see('b fade');
      assert.deepEqual(await run(() => motion.named), []);
    });

    it('are left out when the browser has animated the move itself', emulated, async () => {
      await play('plain', ['To b', 'b push']);
      await run(
        () =>
          void Object.defineProperty(NavigateEvent.prototype, 'hasUAVisualTransition', {
            value: true,
          }),
      );
      await go(-1);
      await see('a none');
    });
  });

  it('flies one element for each key with a partner, and leaves no trace', animated, async () => {
    await play('shared', ['Second', 'b push']);
    assert.deepEqual(await run(() => [motion.named, motion.flights]), [['bar', 'large'], 2]);
    await go(-1);
    await see('a pop');
    assert.deepEqual(await run(() => motion.named), ['bar', 'second']);
    await expect(
      () => [document.getAnimations().length, document.querySelector('link[rel=expect]')],
      [0, null],
    );
  });

  it("leaves a site's own transitions alone", animated, async () => {
    await play('own', ['To b', 'b other']);
    await play('off', ['To b', 'b none']);
    await play('plain', ['To b', 'b push']);
    const names = await run(async () => {
      await document.startViewTransition(() => {}).ready;
      return document.getAnimations().map(({ animationName }) => animationName);
    });
    assert.ok(names.length && names.every((name) => name.startsWith('-ua-')), `${names}`);
  });

  it('says once that it was loaded too late', animated, async () => {
    await open('late');
    await run(async () => {
      for (let count = 0; count < 2; count++) {
        const script = document.createElement('script');
        script.src = '/dist/documents.min.js';
        await new Promise((resolve) => (document.head.appendChild(script).onload = resolve));
        for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
      }
    });
    assert.match(`${await run(() => problems.splice(0))}`, /^stack-view: [^:]* <head>[^:]*$/);
  });

  for (const site of hasTransitions ? ['blocked'] : ['blocked', 'plain']) {
    it(`does nothing, and logs nothing, in the site "${site}"`, async () => {
      await play(site, ['To b', 'b none'], ['Up', 'c none']);
      assert.deepEqual(
        [await run(() => document.adoptedStyleSheets.length), await complaintsIn(context.browser)],
        [0, []],
      );
    });
  }
});

const demo = { '/demo/': (response, path) => sendFile(watching(response), path) };

inOldBrowsersToo('the demo of static files', demo, (context) => {
  it('opens a walk, and goes back to the list', async () => {
    const { browser, origin } = context;
    await browser.open(`${origin}/demo/documents/`);
    await browser.click('Across the dunes');
    await browser.find('Marker posts', 'p');
    await browser.click('All walks');
    await browser.find('Round the lake', 'a');
    assert.deepEqual(await complaintsIn(browser), []);
  });
});
