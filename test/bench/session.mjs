import { fileURLToPath } from 'node:url';
import { listen, sendFile } from '../../demo/serve.mjs';
import { launchPuppeteer } from '../support/puppeteer-driver.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));
const sheet = (path) => `<link rel="stylesheet" href="/test/bench/node_modules/${path}">`;
const HEADS = {
  'stack-view': '<script src="/dist/stack-view.min.js"></script>',
  'with-history': '<script src="/dist/all.min.js"></script>',
  'app-element': '<script src="/dist/stack-view.min.js"></script>',
  'app-router': '<script src="/dist/all.min.js"></script>',
  'app-react': '',
  'app-tanstack': '',
  'app-vue': '',
  sheet: '<script src="/dist/all.min.js"></script>',
  framed: '<script src="/dist/all.min.js"></script>',
  notch: '<script src="/dist/all.min.js"></script>',
  'notch-sideways': '<script src="/dist/all.min.js"></script>',
  full: '<script src="/dist/all.min.js"></script>',
  router: '<script src="/dist/all.min.js"></script>',
  vaul: '',
  'site-mode': '<script src="/dist/all.min.js"></script>',
  documents: '<script src="/dist/documents.min.js"></script>',
  browser: '',
  turbo: '',
  framework7: sheet('framework7/framework7.min.css'),
  'framework7-history': sheet('framework7/framework7.min.css'),
  'ion-nav': sheet('@ionic/core/css/ionic.bundle.css'),
  'ons-navigator':
    sheet('onsenui/css/onsenui-core.css') + sheet('onsenui/css/onsen-css-components.css'),
  'view-transitions': '',
  'by-hand': '',
  'swipe-view': '<script src="/dist/all.min.js"></script>',
  swiper: sheet('swiper/swiper.css'),
  embla: '',
};
export const LIBRARIES = [
  'framework7',
  'ion-nav',
  'ons-navigator',
  'swiper',
  'embla',
  'turbo',
  'vaul',
];

/** A page of 1,000 elements in a site, which links to the next. Turbo has no motion, so none has. */
function sitePage(name, number) {
  const rows = '<div><b>Order</b> <span>ready to ship</span> <i>today</i></div>'.repeat(250);
  const page = `<main><a id="to-${number + 1}" href="/${name}/${number + 1}">Next</a>${rows}</main>`;
  const tags = `<stack-router for="app" mode="site"></stack-router>
    <stack-view id="app" flow>${page}</stack-view>`;
  return { 'site-mode': tags, documents: page, browser: page, turbo: page }[name] ?? '';
}

/** A library, bundled as an app would ship it. */
export async function bundle(name) {
  const { build } = await import('esbuild');
  const entryPoints = [`${here}contenders/${name}.js`];
  const options = {
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    // An alias is looked up from the project's folder, so an app and its outlet get one React.
    alias: /^app-(react|tanstack)/.test(name) ? { react: 'react', 'react-dom': 'react-dom' } : {},
    define: { 'process.env.NODE_ENV': '"production"' },
  };
  return (await build({ entryPoints, ...options })).outputFiles[0].text;
}

/** Serves each contender's page at its name. */
export function serveContenders() {
  return listen(async ({ pathname }, response) => {
    const [, name, number = 0] = pathname.split('/');
    // As on a real site, a page's scripts are not fetched again for the next.
    if (pathname.endsWith('.js')) response.setHeader('cache-control', 'max-age=3600');
    const library = [...LIBRARIES, 'app-react', 'app-tanstack', 'app-vue'].find((candidate) =>
      pathname.endsWith(`contenders/${candidate}.js`),
    );
    if (library)
      return response
        .writeHead(200, { 'content-type': 'text/javascript' })
        .end(await bundle(library));
    if (!(name in HEADS)) return sendFile(response, pathname);
    const scripts = [`contenders/${name}`, 'workloads'].map(
      (file) => `<script type="module" src="/test/bench/${file}.js"></script>`,
    );
    const style = '<style>body { margin: 0 } div { font: 16px/1.4 sans-serif }</style>';
    response
      .writeHead(200, { 'content-type': 'text/html; charset=utf-8' })
      .end(
        `<!doctype html><html data-stack-transition="none">${HEADS[name]}${style}${scripts.join('')}<body>${sitePage(name, Number(number))}`,
      );
  });
}

/** Starts Chromium and a server. `open` gives a page with one contender in it, and perhaps another of our bundles. */
export async function startSession() {
  const server = await serveContenders();
  const browser = await launchPuppeteer('chromium');
  return {
    version: await browser.version(),
    async open(name, extra) {
      const page = await browser.newPage();
      await page.setViewport({ width: 390, height: 780 });
      await page.goto(`${server.origin}/${name}`);
      if (extra) await page.addScriptTag({ url: `/dist/${extra}.min.js` });
      const devtools = await page.createCDPSession();
      await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
      const metrics = async () =>
        Object.fromEntries(
          (await devtools.send('Performance.getMetrics')).metrics.map(({ name, value }) => [
            name,
            value,
          ]),
        );
      return { page, devtools, metrics };
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
