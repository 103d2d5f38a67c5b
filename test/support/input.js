// Real input, sent by the browser's driver.
import { executeServerCommand } from '@web/test-runner-commands';

const isChromium = /Chrome/.test(navigator.userAgent);

/** The Chromium from npm, in which `window.find` finds nothing and no tab is in the background. */
export const isHeadlessShell = isChromium && !('chrome' in window);

/** For what only Chromium's DevTools protocol can drive: touch, media, tabs, the accessibility tree. */
export const chromiumOnly = (block) => (isChromium ? block : block.skip);

export const hasTouch = isChromium;

export const hasPopovers = 'popover' in document.body;

export async function drive(command, ...payload) {
  return (await executeServerCommand(command, payload)).result;
}

export function centreOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left + width / 2, top + height / 2];
}

export const mouse = (action, target) =>
  drive('mouse', action, ...(Array.isArray(target) ? target : centreOf(target)));
export const click = (target) => mouse('click', target);
export const press = (...keys) => drive('press', ...keys);

export const emulateMedia = (features = {}) =>
  drive('devtools', 'Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });

let clock = 0;

/** Sends one touch event `ms` after the last by its time stamp, so that speed does not depend on load. */
export async function touch(type, points = [], ms = 100) {
  clock = type === 'Start' && points.length === 1 ? Math.max(Date.now(), clock) : clock + ms;
  await drive('devtools', 'Input.dispatchTouchEvent', {
    type: `touch${type}`,
    touchPoints: points.map(([x, y], id) => ({ x, y, id })),
    timestamp: clock / 1000,
  });
  await new Promise(requestAnimationFrame);
}

/** Puts a finger down and moves it. It stays down. */
export async function drag([x, y], [toX, toY], msPerStep = 100) {
  await touch('Start', [[x, y]]);
  for (const share of [0.25, 0.5, 0.75, 1]) {
    await touch('Move', [[x + (toX - x) * share, y + (toY - y) * share]], msPerStep);
  }
}

/** Drags, rests and lets go. */
export async function swipe(from, to) {
  await drag(from, to);
  await touch('End', [], 300);
}

/** Lets go at speed. */
export async function flick(from, to) {
  await drag(from, to, 10);
  await touch('End', [], 5);
}

/** Presses the mouse and moves it. It stays down, and has come to a stop. */
export async function mouseDrag([x, y], [toX, toY]) {
  await mouse('down', [x, y]);
  for (const share of [0.5, 1]) await mouse('move', [x + (toX - x) * share, y + (toY - y) * share]);
  // Longer than the span over which a flick is measured.
  await document.body.animate([], 130).finished;
}

/** Waits until the time stamps of touches are no longer ahead, which would make a fling start late. */
export const touchesCaughtUp = () =>
  document.body.animate([], Math.max(clock - Date.now(), 0)).finished;

/** Makes `pad` take the next press, as a drawing pad does. React listens further up than `pad`. */
export function takeNextPress(pad, listensOn = document) {
  const take = (down) => {
    pad.setPointerCapture(down.pointerId);
    down.preventDefault();
  };
  listensOn.addEventListener('pointerdown', take, { once: true });
}
