// What a covered page of 5,000 elements costs while nothing happens. It reads /proc, and so needs Linux.
import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { startSession } from './session.mjs';

const SECONDS = 5;

const kilobytesOf = ({ id }) =>
  Number(/Pss:\s+(\d+)/.exec(readFileSync(`/proc/${id}/smaps_rollup`, 'utf8'))[1]);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** In a browser of its own, and for all of its rendering processes. */
export async function costAtRest(hasSpinner) {
  const session = await startSession();
  const { page, devtools } = await session.open('stack-view');
  await page.evaluate(async (hasSpinner) => {
    const { bench, contender } = window;
    await bench.push(5000).then(bench.nextFrame);
    if (hasSpinner)
      contender.stack
        .querySelector('div')
        .animate({ rotate: '1turn' }, { duration: 1000, iterations: Infinity });
    await bench.push(20, true);
  }, hasSpinner);
  await pause(SECONDS * 1000);
  await devtools.send('HeapProfiler.collectGarbage');
  const system = await page.browser().target().createCDPSession();
  const processes = async () =>
    (await system.send('SystemInfo.getProcessInfo')).processInfo.filter(({ type }) =>
      /renderer|GPU/.test(type),
    );
  const cpuSeconds = async () => sum((await processes()).map(({ cpuTime }) => cpuTime));
  const before = await cpuSeconds();
  await pause(SECONDS * 1000);
  const cost = {
    cpuMsPerSecond: Math.round((((await cpuSeconds()) - before) * 1000) / SECONDS),
    megabytes: Math.round(sum((await processes()).map(kilobytesOf)) / 1024),
  };
  await session.close();
  return cost;
}
