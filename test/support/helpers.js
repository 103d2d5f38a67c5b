import { expect, fixture } from '@open-wc/testing';

export const LIFECYCLE = ['activating', 'activated', 'deactivating', 'deactivated', 'removed'];
export const SIZE = 'width: 400px; height: 300px';

/** Long enough that a test never sees the end of a transition unless it asks for it. */
export function slowDown(view) {
  view.style.setProperty('--stack-duration', '100s');
  view.style.setProperty('--stack-easing', 'linear');
}

/** Renders markup, with short transitions, and returns its first element. */
export async function mount(markup) {
  const holder = await fixture(`<div style="--stack-duration: 30ms">${markup}</div>`);
  return holder.firstElementChild;
}

export function mountStack(children = '', attributes = '') {
  return mount(`<stack-view id="stack" style="${SIZE}" ${attributes}>${children}</stack-view>`);
}

/** Markup for pages with these ids. */
export const sections = (...ids) => ids.map((id) => `<section id="${id}">${id}</section>`).join('');

export function page(id, content = id) {
  return Object.assign(document.createElement('section'), { id, innerHTML: content });
}

export const byId = (id) => document.getElementById(id);
export const ids = (stack) => stack.entries.map(({ item }) => item?.id ?? null);
export const statusOf = (item) => item.dataset.stackStatus;
/** A preset moves an item by its slot, and an app's own transition moves the item. */
export const animationsOf = (item) =>
  [item, item.assignedSlot].flatMap((node) => node?.getAnimations() ?? []);
export const leftOf = (item) => item.getBoundingClientRect().left;
/** Whether it is painted in its view. The page beneath is painted outside it. */
export const isInSight = (item) =>
  item.checkVisibility() &&
  item.getBoundingClientRect().bottom > item.parentNode.getBoundingClientRect().top;
export const part = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);
export const parts = (element, name) => [...element.shadowRoot.querySelectorAll(`[part~=${name}]`)];

/** Logs the lifecycle events that reach `view`, as "id:type". */
export function recordEvents(view) {
  const log = [];
  for (const type of LIFECYCLE)
    view.addEventListener(type, ({ item }) => log.push(`${item.id}:${type}`));
  return log;
}

export const eventsOf = (log, id) =>
  log.filter((line) => line.startsWith(`${id}:`)).map((line) => line.split(':')[1]);

export function nextEvent(target, type) {
  return new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
}

/** Checks `condition` on each frame, for what has no event. */
export async function until(condition) {
  const deadline = performance.now() + 15_000;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`Never true: ${condition}`);
    await new Promise(requestAnimationFrame);
  }
}

/** Scrolls, and waits until that has been reported. */
export async function scrollTo(element, top) {
  const scrolled = nextEvent(element, 'scroll');
  element.scrollTop = top;
  await scrolled;
}

/** Runs `action`, and returns the errors that were reported to the window meanwhile. */
export async function reportedErrors(action) {
  const errors = [];
  const { onerror } = window;
  const { error: log } = console;
  const listener = (event) => {
    event.preventDefault();
    errors.push(event.error);
  };
  window.onerror = null;
  console.error = () => {};
  addEventListener('error', listener);
  try {
    await action(errors);
  } finally {
    removeEventListener('error', listener);
    window.onerror = onerror;
    console.error = log;
  }
  return errors;
}

export function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Compares by identity, without printing DOM nodes, which stalls the runner. */
export function expectSame(actual, expected) {
  const name = (node) => (node?.localName ? `<${node.localName} id="${node.id}">` : String(node));
  expect(actual === expected, `${name(actual)} should be ${name(expected)}`).to.equal(true);
}

/** The stack is idle, and shows `item`, where a press would reach it. */
export function expectAtRest(stack, item) {
  expect(stack.busy, 'busy').to.equal(false);
  expectSame(stack.currentItem, item);
  expect(statusOf(item)).to.equal('active');
  expect(animationsOf(item)).to.have.length(0);
  const { left, top, width, height } = stack.getBoundingClientRect();
  const hit = document.elementFromPoint(left + width / 2, top + height / 2);
  expect(item.contains(hit), 'the item takes presses').to.equal(true);
}

/** `Promise.withResolvers`, which the oldest browsers lack. */
export function deferred() {
  const ends = {};
  ends.promise = new Promise((resolve, reject) => Object.assign(ends, { resolve, reject }));
  return ends;
}

/** For a test of custom states, which the oldest browsers lack. */
export const withStates = (block) => (CSS.supports('selector(:state(a))') ? block : block.skip);

export const boxOf = (element) => {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left, top, width, height].map(Math.round);
};

/** Every animation that a script has started in or around `view`. */
export const runningIn = (view) =>
  [
    document,
    ...[view, ...document.querySelectorAll('stack-toolbar')].map((host) => host.shadowRoot),
  ]
    .flatMap((root) => root.getAnimations())
    .filter((animation) => animation.constructor === Animation);

/** Holds the transition that is running at this share of its length. */
export function holdAt(view, share) {
  for (const animation of runningIn(view)) {
    animation.pause();
    animation.currentTime = animation.effect.getTiming().duration * share;
  }
}

/** Lets observers, and what they put off to the next frame, have their turn. */
export async function frames() {
  for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
}
