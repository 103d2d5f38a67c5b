// Takes the timings of one workload.
import { setTimeout as pause } from 'node:timers/promises';

const WARM_UPS = Number(process.env.WARM_UPS ?? 4);
const SAMPLES = 7;
/** How long a finger stays on a button. */
const PRESS_MS = 100;

/** How long a user looks at a page before going on. It is time for work that waits to be idle. */
const REST_MS = 200;

/** Longer than a link takes. */
const LINK_MS = 1000;

/** These are timed in the page, by the clock. */
const isTimed = (workload) => /(Lag|Frame|Stall)$/.test(workload);

/** The page times a link itself. Asking it meanwhile would slow it down. */
async function linkTimeIn(page) {
  for (;;) {
    await pause(LINK_MS);
    const time = await page.evaluate(() => window.linkTime).catch(() => {});
    if (time) return time;
  }
}

/** Runs a workload in `page`, which is Puppeteer's or a driver. `measure` wraps each run, and gives its figure. */
async function repeat(page, workload, measure) {
  const prepare = (step) =>
    page.evaluate(
      async (workload, step) => {
        // WebKit's driver does not wait for modules.
        while (!window.bench) await new Promise(requestAnimationFrame);
        await window.bench.workloads[workload][step]?.();
        for (let frames = 0; frames < 3; frames++) await window.bench.nextFrame();
      },
      workload,
      step,
    );
  const start = () =>
    page.evaluate(
      async (workload) => Number(await window.bench.workloads[workload].run()) || 0,
      workload,
    );
  const run = workload === 'linkFirstFrame' ? () => start().then(() => linkTimeIn(page)) : start;
  await prepare('setUp');
  const figures = [];
  for (let i = 0; i < WARM_UPS + SAMPLES; i++) {
    await prepare('before');
    if (isTimed(workload)) await pause(REST_MS);
    figures.push(await measure(run));
  }
  return figures.slice(WARM_UPS);
}

/** In a new page of Chromium: main-thread CPU in ms, or a time on a CPU slowed four times. */
export async function sampleChromium(session, contender, workload) {
  const { page, metrics } = await session.open(contender);
  if (isTimed(workload)) await page.emulateCPUThrottling(4);
  const figures = await repeat(page, workload, async (run) => {
    if (workload === 'pressLag') {
      await page.mouse.move(100, 100);
      // Not awaited, since a finger does not wait for the page.
      const pressed = page.mouse.down();
      await pause(PRESS_MS);
      await Promise.all([pressed, page.mouse.up()]);
    }
    if (isTimed(workload)) return run();
    const before = await metrics();
    await run();
    return ((await metrics()).ThreadTime - before.ThreadTime) * 1000;
  });
  await page.close();
  return figures;
}

/** A time in another engine, which cannot be slowed. */
export async function sampleLag(driver, url, workload) {
  await driver.open(url);
  await driver.resize(500, 780);
  return repeat(driver, workload, (run) => run());
}

/** Contenders take turns, so that a slow spell of the machine falls on all of them. Gives each one's quartiles. */
export async function inTurns(contenders, rounds, sample) {
  const figures = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of contenders.entries()) figures[index].push(...(await sample(name)));
  }
  return figures.map((all) => {
    all.sort((a, b) => a - b);
    const [low, median, high] = [0.25, 0.5, 0.75].map(
      (share) => all[Math.floor(all.length * share)],
    );
    return { median, text: `${median.toFixed(1)} (${low.toFixed(0)}–${high.toFixed(0)})` };
  });
}
