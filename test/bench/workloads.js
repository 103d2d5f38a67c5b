// Runs in the page, against `window.contender`. Only `run` is measured.

const MOTION_MS = 300;
const FRAME_MS = 1000 / 60;
/** How long after its motion a transition still counts as the cause of a late frame. */
const AFTERMATH_MS = 400;
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

function page(elements) {
  const element = window.contender.createPage();
  // Some libraries want a box of their own around the content.
  (element.firstChild ?? element).innerHTML =
    '<div><b>Order</b> <span>ready to ship</span> <i>today</i></div>'.repeat(elements / 4);
  return element;
}
const push = (elements, animate = false) => window.contender.push(page(elements), animate);
const pop = (animate = false) => window.contender.pop(animate);

/** One operation a frame, as users make them. */
async function pairs(count) {
  for (let i = 0; i < count; i++) {
    await push(20).then(nextFrame);
    await pop().then(nextFrame);
  }
}

/** The time that `go` takes beyond its motion. */
async function lagOf(go) {
  const start = performance.now();
  await go();
  const lag = performance.now() - start - MOTION_MS;
  if (lag < -MOTION_MS / 10) throw new Error('This contender has not played its transition.');
  return lag;
}

/** Whether anything is in motion, and has left its first pose. */
const isMoving = () =>
  [document, window.contender.stack?.shadowRoot]
    .flatMap((root) => root?.getAnimations() ?? [])
    .some(({ playState, currentTime }) => playState === 'running' && currentTime > 0);

/** The time from `go` to the end of the first frame in which something moves. */
async function firstFrameOf(go) {
  const start = performance.now();
  const done = go();
  do await new Promise(requestAnimationFrame);
  while (!isMoving() && performance.now() - start < 10_000);
  await new Promise((resolve) => setTimeout(resolve));
  const time = performance.now() - start;
  await done;
  return time;
}

/** The longest time between two frames, from `go` until just after its motion. */
async function longestFrameOf(go) {
  let [last, longest, framesAfter] = [performance.now(), 0, -Infinity];
  void go().then(() => (framesAfter = 0));
  while (framesAfter++ < 3) {
    await new Promise(requestAnimationFrame);
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  return longest;
}

/** The time by which frames came late, from `go` until its aftermath is over. */
async function stallOf(go) {
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  let [last, stall, end] = [performance.now(), 0, Infinity];
  void go().then(() => (end = performance.now() + AFTERMATH_MS));
  while (last < end) {
    await new Promise(requestAnimationFrame);
    const gap = performance.now() - last;
    // Frames that are on time still differ by a few ms.
    if (gap > 1.25 * FRAME_MS) stall += gap - FRAME_MS;
    last += gap;
  }
  return stall;
}

const pushOverLarge = (measure) => ({
  setUp: () =>
    push(5000)
      .then(nextFrame)
      .then(() => push(20)),
  before: () => pop(),
  run: () => measure(() => push(20, true)),
});
const popToLarge = (measure) => ({
  setUp: () => push(5000),
  before: () => push(20),
  run: () => measure(() => pop(true)),
});

async function untilShopOpens() {
  while (!document.querySelector('[data-stack-status=active] a')) await nextFrame();
}
const openProduct = (measure) => ({
  setUp: () => untilShopOpens().then(window.contender.openProduct),
  before: () => window.contender.goBack(),
  run: () => measure(window.contender.openProduct),
});
const leaveProduct = (measure) => ({
  setUp: untilShopOpens,
  before: () => window.contender.openProduct(),
  run: () => measure(window.contender.goBack),
});

const beneath = (depth) => ({
  async setUp() {
    for (let i = 0; i < depth; i++) await push(20);
  },
  run: () => pairs(5),
});

/** The router writes history at most five times a second, once it has used up its burst. */
const linkAt = (depth) => ({
  async setUp() {
    for (let i = 1; i < depth; i++) window.contender.followLink();
    while (location.hash !== `#/orders/${depth - 1}` || history.state.stackRouter.kind)
      await nextFrame();
  },
  before: () => new Promise((resolve) => setTimeout(resolve, 300)),
  async run() {
    const { hash } = location;
    window.contender.followLink();
    await nextFrame();
    if (location.hash === hash) throw new Error('History has not been written.');
  },
});

const overLargePage = (keepAlive) => ({
  setUp() {
    Object.assign(window.contender.stack, { keepAlive });
    return window.contender.push(() => page(5000));
  },
  run: () => pairs(1),
});

/** A link may lead to another document, so its clock is the machine's and its start is in storage. */
const clock = () => performance.timeOrigin + performance.now();
async function timeLink() {
  const { start, next } = JSON.parse(sessionStorage.link ?? '{}');
  if (!next) return;
  do await new Promise(requestAnimationFrame);
  while (!document.getElementById(next));
  await new Promise((resolve) => setTimeout(resolve));
  window.linkTime = clock() - start;
}
void timeLink();

function followLink() {
  const link = [...document.links].at(-1);
  const next = `to-${Number(link.id.slice(3)) + 1}`;
  window.linkTime = undefined;
  sessionStorage.link = JSON.stringify({ start: clock(), next });
  link.click();
  void timeLink();
}

/** Rows that have the same ids, labels and radio groups in every page. */
function form(rows) {
  const element = page(0);
  const row = (_, n) =>
    `<p><label for="f${n}">Item ${n}</label><input id="f${n}" type="radio" name="g${n >> 2}"></p>`;
  (element.firstChild ?? element).innerHTML = Array.from({ length: rows }, row).join('');
  return element;
}
const pushForm = (animate = false) => window.contender.push(form(100), animate);
const formsAt = (depth) => ({
  async setUp() {
    for (let i = 0; i < depth; i++) await pushForm();
  },
  run: () =>
    pushForm()
      .then(nextFrame)
      .then(() => pop())
      .then(nextFrame),
});

let prepared;
const swipePages = () => Array.from({ length: 200 }, () => page(52));

window.bench = {
  nextFrame,
  page,
  push,
  workloads: {
    small: beneath(1),
    back: { setUp: () => push(5000), before: () => push(20), run: () => pop().then(nextFrame) },
    animated: {
      setUp: () => push(5000),
      run: () =>
        push(20, true)
          .then(nextFrame)
          .then(() => pop(true))
          .then(nextFrame),
    },
    // A user stays long enough for the page beneath to be made ready.
    rested: {
      setUp: () => push(5000),
      async run() {
        await push(20, true);
        await new Promise((resolve) => setTimeout(resolve, AFTERMATH_MS));
        await pop(true).then(nextFrame);
      },
    },
    pushLag: {
      setUp: () =>
        push(20)
          .then(nextFrame)
          .then(() => push(20)),
      before: () => pop().then(() => (prepared = page(1000))),
      run: () => lagOf(() => window.contender.push(prepared, true)),
    },
    popLag: popToLarge(lagOf),
    twinPushLag: {
      setUp: () =>
        pushForm()
          .then(nextFrame)
          .then(() => pushForm()),
      before: () => pop().then(() => (prepared = form(100))),
      run: () => lagOf(() => window.contender.push(prepared, true)),
    },
    twinPopLag: {
      setUp: () => pushForm(),
      before: () => pushForm(),
      run: () => lagOf(() => pop(true)),
    },
    twinsAt2: formsAt(2),
    twinsAt200: formsAt(200),
    pushFirstFrame: pushOverLarge(firstFrameOf),
    pushLongestFrame: pushOverLarge(longestFrameOf),
    pushStall: pushOverLarge(stallOf),
    deepStall: {
      ...pushOverLarge(stallOf),
      async setUp() {
        for (let depth = 0; depth < 10; depth++) await push(1000).then(nextFrame);
        await push(20);
      },
    },
    popStall: popToLarge(stallOf),
    backLag: popToLarge(lagOf),
    appPushLag: openProduct(lagOf),
    appPushStall: openProduct(stallOf),
    appPopLag: leaveProduct(lagOf),
    appPopStall: leaveProduct(stallOf),
    popFirstFrame: popToLarge(firstFrameOf),
    popLongestFrame: popToLarge(longestFrameOf),
    // Later, since a document that is being left may not answer the driver.
    linkFirstFrame: { run: () => void setTimeout(followLink, 100) },
    sheetFirstFrame: {
      setUp: () => window.contender.showBase(page(5000)),
      before: () => prepared && window.contender.closeSheet(),
      run() {
        prepared = page(20);
        return firstFrameOf(() => void window.contender.openSheet(prepared));
      },
    },
    // The driver presses the button for as long as a finger would, and `run` reads the result.
    pressLag: {
      setUp: () => push(5000),
      before() {
        const top = page(20);
        top
          .querySelector('b')
          .insertAdjacentHTML(
            'beforebegin',
            '<button data-stack-back style="width: 200px; height: 200px">Back</button>',
          );
        prepared = new Promise((resolve) => {
          top.querySelector('button').onclick = (event) => {
            const late = performance.now() - event.timeStamp;
            event.preventDefault();
            resolve(lagOf(() => pop(true)).then((lag) => lag + late));
          };
        });
        return window.contender.push(top, false);
      },
      run: () => prepared,
    },
    open: {
      before() {
        window.contender.close();
        prepared = swipePages();
      },
      run: async () => (window.contender.open(prepared), await nextFrame(), await nextFrame()),
    },
    turn: {
      setUp: () => window.contender.open(swipePages()),
      run: () => window.contender.turn().then(nextFrame),
    },
    withoutKeepAlive: overLargePage(null),
    withKeepAlive: overLargePage(3),
    depth10: beneath(10),
    depth9990: beneath(9990),
    linkAt10: linkAt(10),
    linkAt1000: linkAt(1000),
  },
};
