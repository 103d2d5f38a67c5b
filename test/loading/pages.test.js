import { expect } from '@open-wc/testing';
import {
  byId,
  expectAtRest,
  expectSame,
  ids,
  LIFECYCLE,
  mount,
  mountStack,
  nextEvent,
  page,
  part,
  sections,
  until,
} from '../support/helpers.js';
import { click } from '../support/input.js';

let serial = 0;
const newId = () => `${Date.now()}-${serial++}`;
const served = (options, file = 'page.html') => `/served/${file}?${new URLSearchParams(options)}`;
const ask = async (what, options) => (await fetch(served(options, what))).text();
const moduleUrl = (body, options) =>
  served({ body, type: 'text/javascript', id: newId(), ...options }, 'page.js');
const otherOrigin = await ask('other-origin');

describe('loading HTML', () => {
  it('pushes at once, is busy meanwhile, and shows progress only after 150 ms', async () => {
    const stack = await mountStack(sections('a'));
    const id = newId();
    const item = stack.push(served({ id, hold: '', body: '<title>Slow</title><p>Here' }), {
      order: 7,
    });
    expect([item.localName, item.ariaBusy, item.order, item.status]).to.eql([
      'stack-page',
      'true',
      7,
      'activating',
    ]);
    expectSame(item.view, stack);
    await item.updateComplete;
    const progress = item.shadowRoot.querySelector('progress');
    expect(progress.checkVisibility({ checkVisibilityCSS: true })).to.equal(false);
    await until(() => progress.checkVisibility({ checkVisibilityCSS: true }));
    await ask('release', { id });
    expect([await item.loaded, item.ariaBusy, item.textContent, stack.currentTitle]).to.eql([
      true,
      null,
      'Here',
      'Slow',
    ]);
  });

  const failures = {
    404: [{ status: 404 }, 'status', /404/],
    500: [{ status: 500 }, 'status', /500/],
    'a response that is cut off': [{ cut: '' }, 'network', /network/],
    'a wrong type': [{ type: 'application/<b>json' }, 'type', /not HTML but application\/<b>json/],
    'a page that is too large': [{ size: 11 * 2 ** 20 }, 'size', /10 MB/],
    'a redirect to another origin': [
      { redirect: `${otherOrigin}/page.html` },
      'network',
      /another origin/,
    ],
  };
  for (const [name, [options, reason, message]] of Object.entries(failures)) {
    it(`names ${name}, changes nothing else, and Back works`, async () => {
      const stack = await mountStack(sections('a'));
      const item = stack.push(served(options));
      const event = await nextEvent(stack, 'loaderror');
      expect([await item.loaded, event.reason, item.ariaBusy, stack.depth]).to.eql([
        false,
        reason,
        null,
        2,
      ]);
      expect(part(item, 'error').textContent).to.match(message).and.include(event.error.message);
      await stack.back();
      await stack.finished;
      expectAtRest(stack, byId('a'));
    });
  }

  it('gives up after 30 s', async () => {
    const stack = await mountStack();
    const { setTimeout } = window;
    window.setTimeout = (callback, ms) => setTimeout(callback, ms === 30_000 ? 0 : ms);
    stack.push(served({ id: newId(), hold: '' }));
    window.setTimeout = setTimeout;
    expect((await nextEvent(stack, 'loaderror')).reason).to.equal('timeout');
  });

  it('loads again on Retry', async () => {
    const stack = await mountStack();
    const item = stack.push(served({ id: newId(), status: 503, failures: 1 }));
    await item.loaded;
    await click(part(item, 'retry'));
    expect([await item.loaded, item.textContent, part(item, 'error')]).to.eql([
      true,
      'Loaded',
      null,
    ]);
  });

  it('aborts the request of a page that is popped', async () => {
    const stack = await mountStack(sections('a'));
    const id = newId();
    const item = stack.push(served({ id, hold: '' }));
    const { loaded } = item;
    await ask('until', { id, event: 'request' });
    stack.pop();
    await ask('until', { id, event: 'abort' });
    expect([await loaded, await item.loaded, ids(stack)]).to.eql([false, false, ['a']]);
  });

  it('shares one request between preload and pages, and keeps it for one push', async () => {
    const stack = await mountStack();
    const id = newId();
    const url = served({ id, headers: '{}' });
    await Promise.all([stack.preload(url), stack.preload(url)]);
    await Promise.all([stack.push(url).loaded, stack.push(url).loaded]);
    expect([await ask('count', { id }), stack.textContent]).to.eql(['1', 'LoadedLoaded']);
    await stack.push(url).loaded;
    expect(await ask('count', { id })).to.equal('2');
  });

  const DATE = 'Thu, 01 Jan 2099 00:00:00 GMT';
  /** For each set of headers, the seconds after which a preload is still used, and is not. */
  const FRESHNESS = [
    [{}, 9, 11],
    [{ 'cache-control': 'private, max-age=60' }, 55, 61],
    [{ 'cache-control': 'max-age=60', age: '50' }, 5, 11],
    [{ date: DATE, expires: DATE.replace('00:00:00', '00:01:00') }, 55, 61],
    [{ 'cache-control': 'no-store' }, undefined, 0],
    [{ 'cache-control': 'no-cache' }, undefined, 0],
    [{ 'cache-control': 'max-age=60', vary: 'Cookie' }, undefined, 0],
    [{ expires: '0' }, undefined, 0],
  ];
  for (const [headers, fresh, stale] of FRESHNESS) {
    it(`fetches a preload with ${JSON.stringify(headers)} again after ${stale} s`, async () => {
      const stack = await mountStack();
      const [{ now }, { fetch }] = [Date, window];
      // Not the server's count, since the browser's cache does not follow this clock.
      async function fetchesAfter(seconds) {
        const url = served({ id: newId(), headers: JSON.stringify(headers) });
        await stack.preload(url);
        let count = 0;
        window.fetch = (...args) => (count++, fetch(...args));
        Date.now = () => now() + seconds * 1000;
        await stack.push(url).loaded;
        [Date.now, window.fetch] = [now, fetch];
        return count;
      }
      if (fresh) expect(await fetchesAfter(fresh)).to.equal(0);
      expect(await fetchesAfter(stale)).to.equal(1);
    });
  }

  it('rejects a preload that fails, and does not remember that', async () => {
    const stack = await mountStack();
    const url = served({ id: newId(), status: 500, failures: 1 });
    expect(await stack.preload(url).catch(String)).to.include('500');
    expect(await stack.push(url).loaded).to.equal(true);
  });

  it('loads from another origin only if that is allowed', async () => {
    const stack = await mountStack();
    const id = newId();
    const url = otherOrigin + served({ id });
    expect(() => stack.push(url)).to.throw(TypeError);
    expect(await (await mount(`<stack-page src="${url}"></stack-page>`)).loaded).to.equal(false);
    expect(await stack.push(served({ redirect: url })).loaded).to.equal(false);
    expect(await ask('count', { id })).to.equal('0');
    stack.allowedOrigins = ['https://example.com'];
    stack.push(served({ redirect: url }));
    expect((await nextEvent(stack, 'loaderror')).reason).to.equal('origin');
    stack.allowedOrigins = [otherOrigin];
    expect(await stack.push(new URL(url)).loaded).to.equal(true);
    stack.allowedOrigins = [`${otherOrigin}/`];
    expect(await stack.push(url).loaded).to.equal(true);
    stack.allowedOrigins = null;
    expect(await stack.push(served({})).loaded).to.equal(true);
    expect(() => stack.push(url)).to.throw(TypeError, 'allowedOrigins');
  });

  it('can be translated, and its looks replaced', async () => {
    const stack = await mountStack();
    const english = { ...StackView.strings };
    Object.assign(StackView.strings, { status: 'Fehler {detail}', retry: 'Nochmal' });
    const item = stack.push(served({ status: 404 }));
    await item.loaded;
    Object.assign(StackView.strings, english);
    expect(part(item, 'error').textContent).to.match(/Fehler 404\s*Nochmal/);
    item.innerHTML = '<p slot="error">Mine</p>';
    expect([item.firstChild.checkVisibility(), part(item, 'retry').checkVisibility()]).to.eql([
      true,
      false,
    ]);
  });

  it('follows a change of src', async () => {
    const item = await mount(
      `<stack-page src="${served({ body: '<title>One</title>1' })}"></stack-page>`,
    );
    await item.loaded;
    item.src = served({ body: '<title>Two</title>2' });
    await item.loaded;
    expect([item.textContent, item.dataset.stackTitle]).to.eql(['2', 'Two']);
  });
});

describe('loading modules', () => {
  it('gives the content its properties and the events it missed, then the rest', async () => {
    const stack = await mountStack(sections('a'));
    const content = page('content');
    const log = [];
    for (const type of LIFECYCLE) content.addEventListener(type, () => log.push(type));
    content.addEventListener('beforeback', (event) => event.waitUntil(false), { once: true });
    const item = stack.push(
      async () => ({ default: () => content }),
      { status: 'open' },
      'immediate',
    );
    await item.loaded;
    expect([content.status, log, await stack.back()]).to.eql([
      'open',
      ['activating', 'activated'],
      false,
    ]);
    await stack.back();
    await stack.finished;
    expect(log).to.eql(LIFECYCLE);
  });

  it('imports a .js URL once, preloaded or not', async () => {
    const stack = await mountStack();
    const url = moduleUrl(
      `window.runs = (window.runs ?? 0) + 1; export default ({ n }) => Object.assign(document.createElement('p'), { textContent: n })`,
    );
    await stack.preload(url);
    await Promise.all([
      stack.push(url, { n: 1 }).loaded,
      stack.push(() => import(url), { n: 2 }).loaded,
    ]);
    expect([stack.textContent, window.runs]).to.eql(['12', 1]);
  });

  const failures = {
    'a missing file': [moduleUrl('', { status: 404 }), /404/],
    'an error while it runs': [moduleUrl('throw new Error("<b>boom")'), /<b>boom/],
    'no default export': [moduleUrl('export const a = 1'), /no default export/],
    'a default export that is no source': [moduleUrl('export default 5'), /source is 5/],
    'a redirect to another origin': [
      moduleUrl('', { redirect: otherOrigin + moduleUrl('export default "x-y"') }),
      /another origin/,
    ],
  };
  for (const [name, [url, message]] of Object.entries(failures)) {
    it(`names ${name}`, async () => {
      const item = (await mountStack()).push(url);
      expect(await item.loaded).to.equal(false);
      expect(part(item, 'error').textContent).to.match(message);
    });
  }

  it('retries a module that failed, and a function whose promise did', async () => {
    const stack = await mountStack();
    let calls = 0;
    const sources = [
      moduleUrl('if (!window.tried) throw (window.tried = 1); export default "x-y"'),
      async () => (calls++ ? { default: 'x-y' } : Promise.reject(new Error('no'))),
    ];
    for (const source of sources) {
      const item = stack.push(source);
      expect([await item.loaded, await item.reload(), item.firstChild.localName]).to.eql([
        false,
        true,
        'x-y',
      ]);
    }
  });
});

describe('<stack-page>', () => {
  it('keeps its header and footer in place around a scrolling body', async () => {
    await mountStack(
      '<stack-page id="p"><p slot="header" id="h" style="margin: 0">H</p><div style="height: 999px"></div><p slot="footer" id="f" style="margin: 0">F</p></stack-page>',
    );
    part(byId('p'), 'body').scrollTop = 200;
    expect([
      part(byId('p'), 'body').scrollTop,
      byId('h').getBoundingClientRect().top,
      byId('f').getBoundingClientRect().bottom,
    ]).to.eql([200, 0, 300]);
    expect(await byId('p').loaded).to.equal(true);
  });

  it('holds its orientation while it is active', async () => {
    const calls = [];
    const orientation = {
      type: 'portrait-primary',
      lock: async (type) => calls.push(type),
      unlock: () => calls.push('unlock'),
    };
    Object.defineProperty(screen, 'orientation', { value: orientation, configurable: true });
    const stack = await mountStack('<stack-page orientation-lock="landscape"></stack-page>');
    stack.push('stack-page', { orientationLock: 'previous' }, 'immediate');
    stack.clear();
    delete screen.orientation;
    expect(calls).to.eql(['landscape', 'unlock', 'portrait-primary', 'unlock']);
  });
});
