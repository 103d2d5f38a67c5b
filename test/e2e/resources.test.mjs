import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { growthOver, workDuringPush, workDuringTransition, workOf } from '../bench/audits.mjs';
import { startSession } from '../bench/session.mjs';
import { browserNames } from '../support/find-browser.mjs';

const skip = !browserNames.includes('chromium') && 'needs the DevTools protocol';

describe('resources, in Chromium', { skip }, () => {
  let session;
  before(async () => (session = await startSession()));
  after(() => session.close());

  it('a preset does no script, style or layout work per frame, where animating a margin does', async () => {
    assert.deepEqual(await workDuringTransition(session, 'slide'), {
      script: 0,
      style: 0,
      layout: 0,
    });
    assert.ok(
      (await workDuringTransition(session, 'slide', { marginLeft: ['99px', 0] })).layout > 0,
    );
  });

  it('a ready page does no work at rest, where its spinner did while it was current', async () => {
    const { page } = await session.open('stack-view');
    const workAtRest = () =>
      workOf(page, () =>
        page.evaluate(async () => {
          performance.mark('from');
          // The length of the sample. Waiting for frames would be work itself.
          performance.mark('to', { startTime: performance.now() + 300 });
          await new Promise((resolve) => setTimeout(resolve, 400));
        }),
      );
    await page.evaluate(async () => {
      await bench.push(5000);
      const endless = { duration: 500, iterations: Infinity };
      window.spinner = contender.stack
        .querySelector('div')
        .animate({ width: ['0', '9px'] }, endless);
    });
    assert.ok((await workAtRest()).layout > 0);
    await page.evaluate(() => bench.push(20, true));
    await page.waitForFunction(() => !spinner.playbackRate && !spinner.pending);
    await page.evaluate(() => bench.nextFrame().then(bench.nextFrame));
    assert.deepEqual(await workAtRest(), { script: 0, style: 0, layout: 0 });
    assert.ok(await page.evaluate(() => contender.stack.get(0).checkVisibility()));
  });

  it('a flight, and a sheet that opens, do no script or layout per frame', async () => {
    const fly = (next) => {
      for (const page of [contender.stack.currentItem, next])
        page.children[page === next ? 4 : 0].dataset.stackShared = 'k';
    };
    for (const prepare of [fly, (next) => void (next.dataset.stackPresent = 'sheet')]) {
      const { script, layout } = await workDuringPush(session, prepare);
      assert.deepEqual([script, layout], [0, 0]);
    }
  });

  it('a sheet that is dragged, and a flight that is swiped, cause no layout', async () => {
    for (const [present, [x, y], [stepX, stepY]] of [
      ['sheet', [200, 700], [0, 5]],
      [undefined, [5, 300], [10, 0]],
    ]) {
      const { page } = await session.open('stack-view', 'all');
      await page.evaluate(async (present) => {
        const { stack } = contender;
        stack.swipeBack = true;
        for (const size of [5000, 40]) {
          const item = bench.page(size);
          item.firstChild.dataset.stackShared = 'k';
          stack.push({ item, present }, 'immediate');
        }
        await bench.nextFrame();
      }, present);
      const moveTo = async (step) => {
        await page.touchscreen.touchMove(x + step * stepX, y + step * stepY);
        return page.evaluate(() => bench.nextFrame());
      };
      const position = () =>
        page.evaluate(() =>
          (({ x, y }) => x + y)(contender.stack.currentItem.getBoundingClientRect()),
        );
      await page.touchscreen.touchStart(x, y);
      await moveTo(5);
      const before = await position();
      const { layout } = await workOf(page, async () => {
        await page.evaluate(() => void performance.mark('from'));
        for (let step = 6; step <= 15; step++) await moveTo(step);
        await page.evaluate(() => void performance.mark('to'));
      });
      assert.deepEqual(
        [layout, Math.round((await position()) - before)],
        [0, 10 * (stepX + stepY)],
      );
      await page.close();
    }
  });

  it('a large title causes no layout as it shrinks', async () => {
    const { page } = await session.open('stack-view', 'all');
    await page.evaluate(async () => {
      const item = Object.assign(bench.page(1000), { id: 'item' });
      item.dataset.stackTitle = 'Title';
      item.insertAdjacentHTML('afterbegin', '<stack-toolbar large-title></stack-toolbar>');
      contender.stack.push(item);
      for (let frames = 0; frames < 3; frames++) await bench.nextFrame();
    });
    const scrollAndMark = async () => {
      performance.mark('from');
      for (let top = 4; top < 48; top += 4) await bench.nextFrame((item.scrollTop = top));
      performance.mark('to');
    };
    const { layout, style } = await workOf(page, () => page.evaluate(scrollAndMark));
    assert.deepEqual([layout, style > 5], [0, true]);
    await page.close();
  });

  it('a flight measures and copies as much in a large page as in a small one', async () => {
    const { page } = await session.open('stack-view', 'all');
    const [small, large] = await page.evaluate(() => {
      const { stack } = contender;
      let reads = 0;
      for (const [owner, name] of [
        [window, 'getComputedStyle'],
        [Element.prototype, 'getBoundingClientRect'],
      ]) {
        const original = owner[name];
        owner[name] = function (...args) {
          reads++;
          return original.apply(this, args);
        };
      }
      return [60, 5000].map((size) => {
        const [first, second] = [bench.page(size), bench.page(size)];
        [...first.children].forEach((row, index) => (row.dataset.stackShared = index));
        second.children[3].dataset.stackShared = 0;
        stack.replace(null, first, 'immediate');
        reads = 0;
        stack.push(second);
        return [reads, stack.shadowRoot.querySelectorAll('.flight *').length];
      });
    });
    assert.ok(small[1] > 0);
    assert.deepEqual(large, small);
  });

  it('pushes and pops leave no nodes, listeners or animations behind', async () => {
    const { heapBytes, ...counts } = await growthOver(session, 1000);
    assert.deepEqual(counts, { nodes: 0, listeners: 0, animations: 0 });
    assert.ok(heapBytes < 2 ** 20, `the heap grew by ${heapBytes}`);
  });

  it('going back restyles a handful of elements, however large the page', async () => {
    const { page } = await session.open('stack-view');
    await page.evaluate(() => bench.push(5000).then(bench.nextFrame));
    await page.tracing.start({ categories: ['devtools.timeline'] });
    await page.evaluate(() => bench.workloads.animated.run());
    const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
    const restyled = traceEvents.reduce((sum, { args }) => sum + (args?.elementCount ?? 0), 0);
    assert.ok(restyled > 0 && restyled < 500, `${restyled} were`);
  });

  it('with keep-alive="3" there are as many nodes at depth 1,000 as at 10', async () => {
    const { page, devtools, metrics } = await session.open('stack-view');
    async function nodesAt(depth) {
      await page.evaluate(async (depth) => {
        const stack = Object.assign(contender.stack, { keepAlive: 3 });
        const create = () =>
          Object.assign(document.createElement('div'), { innerHTML: '<p>x</p>'.repeat(99) });
        while (stack.depth < depth) stack.push(create, 'immediate');
        await bench.nextFrame();
      }, depth);
      for (let i = 0; i < 3; i++) await devtools.send('HeapProfiler.collectGarbage');
      return (await metrics()).Nodes;
    }
    assert.equal(await nodesAt(10), await nodesAt(1000));
  });
});
