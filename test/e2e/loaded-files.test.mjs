// Each file is opened directly and through a stack, and the browser's own answer is the right one.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inOldBrowsersToo } from '../support/e2e.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';

const latin1 = (text) => Buffer.from(text, 'latin1');
const XHTML = 'application/xhtml+xml';
const FILES = {
  language:
    '<html lang=ar dir=rtl><style>.k p { color: rgb(1, 2, 3) }</style><body class=k><main><p>نص</p></main>',
  'direction around main':
    '<div dir=rtl class="x k"><main><p>Text</p></main></div><style>.k p { color: red }</style>',
  forms: `<form method=post><button formaction="">A</button><button formaction=b>B</button></form>
    <form action=""></form><form action="../up?x"></form><a href="">Self</a><a href="?q">Query</a>`,
  'a base': '<base href="/other/"><form></form><a href="">Base</a><a href=x>X</a><img src=i.png>',
  components:
    '<my-chart data="[1,2]" action="save" cite="me" poster="yes">Chart</my-chart><q cite=who>Q</q>',
  noscript: `<head><noscript><img src=pixel.gif></noscript></head><p title="<noscript>">Text</p>
    <NOSCRIPT><p>Off</p></NOSCRIPT><textarea><noscript>x</noscript></textarea>`,
  'a shadow root':
    '<div><template shadowrootmode=open><a href=in>In</a><p><template shadowrootmode=open>Deep</template></p></template></div>',
  'escapes in CSS': `<style>#a { background: url(a\\ b.png) } #a::after { content: "see url(a)" } /* url(" */
    #b { background: url( 'c\\'d\\2e png' ) } #c { background: -webkit-image-set(url(e.png) 1x) }</style><p id=a>A<p id=b>B<p id=c>C`,
  'a hidden main': '<main hidden>Old</main><main>New</main>',
  'image sets': `<style>#a { background: image-set("a.avif" type("image/avif"), "b.png" type("image/png")) }
    #b { background: image-set("c.png" 96dpi, "d.png" type("image/png") 2x, "e.png" 3x) }</style><p id=a>A<p id=b>B`,
  'xml:lang': [
    '<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="ar"><body><p>Text</p></body></html>',
    XHTML,
  ],
  'charset=unicode': [
    Buffer.from('<meta http-equiv=Content-Type content="text/html; charset=unicode"><p>café'),
    'text/html',
  ],
  'a late meta': [latin1(`<!--${' '.repeat(20_000)}--><meta charset=koi8-r><p>\xc1`), 'text/html'],
  'an unknown label in the header': [
    latin1('<meta charset=koi8-r><p>\xc1'),
    'text/html; charset=klingon',
  ],
  'an encoding with escapes': [
    latin1('<meta charset=iso-2022-jp><p>\x1b$B<!F|\x1b(B</p><p>After'),
    'text/html',
  ],
  'an XML declaration': [latin1('<?xml version="1.0" encoding="ISO-8859-1"?><p>café'), 'text/html'],
  'a charset in other content': [
    Buffer.from('<meta name=x content="charset=shift_jis"><meta charset=utf-8><p>café'),
    'text/html',
  ],
  XHTML: [
    latin1(`<?xml version="1.0" encoding="ISO-8859-1"?><html xmlns="http://www.w3.org/1999/xhtml"><head><script src="/empty.js"/></head>
      <body><p>café</p><a href="x"/><textarea/><p>After</p></body></html>`),
    XHTML,
  ],
};
const TWO_MAINS = {
  'a main in something hidden': '<div hidden><main>Old</main></div><main>New</main>',
  'a main in a closed dialog': '<dialog><main>Old</main></dialog><main>New</main>',
  'a main with no display': '<main style="display:none">Old</main><main>New</main>',
  'hidden content': '<p data-stack-content hidden>Old</p><p data-stack-content>New</p>',
};

const answer =
  (body, type = 'text/html; charset=utf-8', headers = {}) =>
  (response) =>
    response.writeHead(200, { 'content-type': type, ...headers }).end(body);
const pathOf = (name) => `/files/${name.replace(/\W/g, '')}.html`;
const STACK =
  '<script src="/dist/all.min.js"></script><stack-view id="stack" style="height: 300px"><p></p></stack-view>';
const TALL = '<div style="height: 2000px"></div>';
const requests = [];
let releaseSheet;

const pages = {
  '/app': `<!doctype html>${WATCH_PROBLEMS}${STACK}`,
  '/based/app': `<!doctype html><base href="/">${STACK}`,
  '/framed': `<!doctype html><iframe id="frame" srcdoc='${STACK}'></iframe>`,
  '/mapped': `<!doctype html><script type="importmap">{"imports": {"/page.js": "/page-1a2b.js"}}</script>${STACK}`,
  '/trusted': answer(`<!doctype html>${STACK}`, 'text/html', {
    'content-security-policy': "require-trusted-types-for 'script'",
  }),
  '/routed': `<!doctype html>${STACK}<stack-router id="router" for="stack">
    <stack-route path="/old" page="/moved.html"></stack-route><stack-route path="/new/:id" page="/new/:id.html"></stack-route></stack-router>`,
  '/moved.html': (response) => response.writeHead(302, { location: '/new/7.html' }).end(),
  '/new/7.html': '<p>New</p>',
  '/empty.js': answer('', 'text/javascript'),
  '/page-1a2b.js': answer(`export default () => document.createElement('h1')`, 'text/javascript'),
  '/long.html': `<a href="#faq">To the questions</a>${TALL}<h2 id="faq">Questions</h2>`,
  '/object.html': '<p>Text</p><object data="a.svg"></object>',
  '/legacy.html': answer(latin1('<p>café'), 'text/html'),
  '/styled.html': '<link rel="stylesheet" href="slow.css"><main><p id="text">Text</p></main>',
  '/slow.css': (response) =>
    (releaseSheet = () => answer('#text { width: 7px }', 'text/css')(response)),
  '/hosts.html': ['open', 'closed']
    .map(
      (mode) =>
        `<my-host mode="${mode}"><template shadowrootmode="${mode}"><a href="x">Served</a></template>Light</my-host>`,
    )
    .join(''),
  '/blanks.html': `<template><a href="{{url}}" style="background: url({{a}})"></a><img src="\${src}"><a href="rows/__id__"></a></template>`,
  '/large.html': `<style>p { background: url(data:,${'a'.repeat(4e6)}), url("data:,${'a'.repeat(4e6)}") }</style><body class="a">${'<rp></rp>'.repeat(1.4e5)}<p>Text`,
  '/broken.xhtml': answer(
    '<html xmlns="http://www.w3.org/1999/xhtml"><body><![CDATA[ > <p> ]]><br></body></html>',
    XHTML,
  ),
  '/negotiated': (response) => answer(response.req.headers.accept)(response),
  '/audio.html': '<audio preload="auto"><source src="sound.wav"></audio>',
  '/sound.wav': (response) => (requests.push('sound'), response.writeHead(404).end()),
};
for (const [name, file] of Object.entries({ ...FILES, ...TWO_MAINS }))
  pages[pathOf(name)] =
    typeof file === 'string' ? answer(`<!doctype html>${file}`) : answer(...file);

/** Runs in the page: what a reader would get from each element of the content. */
function describeContent() {
  const under = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      element,
      ...(element.shadowRoot ? under(element.shadowRoot) : []),
    ]);
  const shown = under(window.stack?.currentItem ?? document.body).filter((element) =>
    element.matches('p,a,form,button,img,q,textarea,my-chart,main:not([hidden])'),
  );
  return shown.map((element) => {
    const { direction, color, backgroundImage } = getComputedStyle(element);
    const { href, src, action, cite, value, title, shadowRoot } = element;
    return {
      ...{ href, src, action, cite, value, title, direction, color, backgroundImage },
      text: element.textContent + (shadowRoot?.textContent ?? ''),
      after: getComputedStyle(element, '::after').content,
      isArabic: element.matches(':lang(ar)'),
      formAction: element.hasAttribute('formaction') && element.formAction,
      own: element.matches('my-chart') && element.outerHTML,
    };
  });
}

inOldBrowsersToo('a loaded file', pages, (context) => {
  const run = (...args) => context.browser.evaluate(...args);
  const open = (path) => context.browser.open(context.origin + path);
  const load = async (url) =>
    assert.equal(await run((url) => stack.push(url, 'immediate').loaded, url), true);
  const seeQuestions = () => context.browser.expect(() => faq.getBoundingClientRect().top < 310);

  for (const name of Object.keys(FILES)) {
    // That browser has no answer of its own to compare with.
    if (name === 'a shadow root' && context.name === 'chromium-111') continue;
    it(`shows what the browser would: ${name}`, async () => {
      await open(pathOf(name));
      const expected = await run(describeContent);
      await context.browser.goto(`${context.origin}/app`);
      await load(pathOf(name));
      assert.ok(expected.length);
      assert.deepEqual(await run(describeContent), expected);
    });
  }

  for (const name of Object.keys(TWO_MAINS)) {
    it(`shows the text that the browser would: ${name}`, async () => {
      await open(pathOf(name));
      const expected = await run(() => document.body.innerText.trim());
      await context.browser.goto(`${context.origin}/app`);
      await load(pathOf(name));
      assert.equal(await run(() => stack.currentItem.innerText.trim()), expected);
    });
  }

  it('that is not UTF-8 and declares no encoding gives a warning', async () => {
    await open('/app');
    await load('/legacy.html');
    assert.match(
      await run(() => stack.currentItem.textContent + problems),
      /^caf\ufffd.*legacy\.html is not UTF-8 and names no encoding/,
    );
  });

  it("scrolls to its fragment, and to an anchor under the app's base", async () => {
    await open('/based/app');
    await load('/long.html#faq');
    await seeQuestions();
    await context.browser.click('To the questions');
    await seeQuestions();
    assert.equal(await run(() => location.pathname), '/based/app');
  });

  it('waits for its style sheet, and then fires pageload before loaded resolves', async () => {
    releaseSheet = undefined;
    await open('/app');
    await run(() => {
      window.log = [];
      stack.addEventListener('pageload', ({ url }) =>
        log.push(new URL(url).pathname, text.offsetWidth),
      );
      stack.push('/styled.html').loaded.then(() => log.push('loaded'));
    });
    await context.browser.expect(
      () => !!document.querySelector('link'),
      (isLinked) => isLinked && !!releaseSheet,
    );
    assert.deepEqual(await run(() => [log, !!window.text]), [[], false]);
    releaseSheet();
    await context.browser.expect(() => log, ['/styled.html', 7, 'loaded']);
  });

  const skip = context.name === 'chromium-111' && 'only its own parser makes such a root';
  it('lets a component call attachShadow() on its declarative root', { skip }, async () => {
    await open('/app');
    await run(() => {
      window.served = [];
      customElements.define(
        'my-host',
        class extends HTMLElement {
          constructor() {
            super();
            served.push(this.attachInternals().shadowRoot.firstChild.pathname + this.textContent);
            this.attachShadow({ mode: this.getAttribute('mode') });
          }
        },
      );
    });
    await load('/hosts.html');
    assert.deepEqual(await run(() => [served, problems]), [['/xLight', '/xLight'], []]);
  });

  it("keeps the blanks in a template's addresses as they were written", async () => {
    await open('/app');
    await load('/blanks.html');
    assert.equal(await run(() => stack.querySelector('template').outerHTML), pages['/blanks.html']);
  });

  it('may have huge data URLs, and very many nodes', async () => {
    await open('/app');
    await load('/large.html');
  });

  it('fails if it is broken XHTML, as it does in the browser', async () => {
    await open('/app');
    assert.equal(await run(() => stack.push('/broken.xhtml').loaded), false);
  });

  it('is asked for as HTML', async () => {
    await open('/app');
    await load('/negotiated');
    assert.match(await run(() => stack.currentItem.textContent), /^text\/html,/);
  });

  it("fetches its media's sources", async () => {
    await open('/app');
    requests.length = 0;
    await load('/audio.html');
    await context.browser.expect(
      () => 0,
      () => requests.includes('sound'),
    );
  });

  it('may have an object under Trusted Types', async () => {
    await open('/trusted');
    await load('/object.html');
    assert.equal(
      await run(() => document.querySelector('object').getAttribute('data')),
      `${context.origin}/a.svg`,
    );
  });

  it('may be a module that an import map remaps', async () => {
    await open('/mapped');
    await load('/page.js');
  });

  it('loads in a srcdoc frame', async () => {
    await open('/framed');
    assert.equal(await run(() => frame.contentWindow.stack.push('/long.html').loaded), true);
  });

  it("that redirects to another route's gives that route's address", async () => {
    await open('/routed#/old');
    await context.browser.expect(
      () => [location.hash, stack.currentItem.textContent],
      ['#/new/7', 'New'],
    );
  });
});
