// Counts, as opposed to timings. The benchmark prints them and the tests check them.
import { gzipSync } from 'node:zlib';

export const gzippedSize = (text) => gzipSync(text, { level: 9 }).length;

/** Main-thread work in a trace of the middle second of a two-second preset transition. */
export async function workDuringTransition(session, preset, keyframes) {
  const { page } = await session.open('stack-view');
  await page.evaluate(() => window.bench.push(5000).then(window.bench.nextFrame));
  await page.tracing.start({ categories: ['devtools.timeline', 'blink.user_timing'] });
  await page.evaluate(
    (transition, keyframes) => {
      const { stack } = window.contender;
      Object.assign(stack, { transition, pushEnter: keyframes && { keyframes } });
      stack.style.setProperty('--stack-duration', '2s');
      performance.mark('start');
      return window.bench.push(20, true);
    },
    preset,
    keyframes,
  );
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  await page.close();
  const start = traceEvents.find(({ name }) => name === 'start');
  const count = (pattern) =>
    traceEvents.filter(
      ({ name, ts, pid }) =>
        pid === start.pid && pattern.test(name) && Math.abs(ts - start.ts - 1e6) < 5e5,
    ).length;
  return {
    script: count(/^(FunctionCall|TimerFire|FireAnimationFrame)$/),
    style: count(/^UpdateLayoutTree$/),
    layout: count(/^Layout$/),
  };
}

/** How much more there is of each thing after `pairs` pushes and pops, every tenth one animated. */
export async function growthOver(session, pairs) {
  const { page, devtools, metrics } = await session.open('stack-view');
  const measureAfter = async (count) => {
    const animations = await page.evaluate(async (count) => {
      const { bench, contender } = window;
      for (let done = 0; done < count; done += 10) {
        await bench.pairs(9);
        bench.push(20, true);
        contender.pop(true);
        contender.stack.completeTransition();
        if (done % 100 === 0) await bench.nextFrame();
      }
      await bench.nextFrame();
      return [document, contender.stack.shadowRoot].flatMap((root) => root.getAnimations()).length;
    }, count);
    for (let i = 0; i < 3; i++) await devtools.send('HeapProfiler.collectGarbage');
    const { Nodes, JSEventListeners, JSHeapUsedSize } = await metrics();
    return { nodes: Nodes, listeners: JSEventListeners, animations, heapBytes: JSHeapUsedSize };
  };
  await page.evaluate(() => window.bench.push(20));
  const before = await measureAfter(10);
  const after = await measureAfter(pairs);
  await page.close();
  return Object.fromEntries(Object.keys(before).map((key) => [key, after[key] - before[key]]));
}
