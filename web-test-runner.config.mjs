import { startDriver } from './test/support/driver.mjs';
import { browserNames, findBrowser } from './test/support/find-browser.mjs';
import { servePage, stopPageServer } from './test/support/page-server.mjs';

function launcher(name) {
  // Fails now, with advice, if the browser is missing.
  findBrowser(name);
  const urls = new Map();
  return {
    name,
    type: 'driver',
    async startSession(id, url) {
      this.driver ??= await startDriver(name);
      urls.set(id, url);
      await this.driver.open(url);
    },
    async stopSession(id) {
      urls.delete(id);
      return { errors: [] };
    },
    isActive: (id) => urls.has(id),
    getBrowserUrl: (id) => urls.get(id),
    async stop() {
      await this.driver?.close();
    },
  };
}

export default {
  files: ['test/**/*.test.js', '!**/node_modules/**'],
  // 127.0.0.1, spelled so that the runner does not take it to mean every interface.
  hostname: '127.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  browsers: browserNames.map(launcher),
  // Background tabs stall animations.
  concurrency: 1,
  concurrentBrowsers: 2,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  // A frozen browser must not hold up the run. Only the long runs need more.
  testsFinishTimeout:
    process.env.MODEL_OPERATIONS || process.env.JUMP_RUNS || process.env.LONG ? 3_600_000 : 300_000,
  testFramework: { config: { timeout: 20_000 } },
  // The tests run against the minified bundle, which is what most users load.
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <head><meta charset="utf-8" /><title>Tests</title></head>
      <body style="margin: 0">
        <script>window.modelSettings = ${JSON.stringify({ operations: process.env.MODEL_OPERATIONS, seed: process.env.MODEL_SEED, jumps: process.env.JUMP_RUNS, isLong: !!process.env.LONG })}</script>
        <script src="/dist/all.min.js"></script>
        <script type="module" src="${framework}"></script>
      </body>
    </html>`,
  middleware: [
    (context, next) => {
      if (!context.path.startsWith('/served/')) return next();
      context.respond = false;
      return servePage(new URL(context.href), context.res);
    },
  ],
  plugins: [
    {
      name: 'driver',
      async executeCommand({ command, payload, session }) {
        return { result: await session.browser.driver[command](...payload) };
      },
      serverStop: stopPageServer,
    },
  ],
};
