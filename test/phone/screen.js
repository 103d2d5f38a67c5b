import { frames, mount } from '../support/helpers.js';

export const SIDES = ['top', 'right', 'bottom', 'left'];
export const PORTRAIT = { top: 47, right: 0, bottom: 34, left: 0 };
/** Lopsided, as on Android, so that a mirrored inset shows. */
export const LANDSCAPE = { top: 0, right: 30, bottom: 21, left: 47 };

/** As Capacitor does. */
export function setInsets(insets = {}) {
  for (const side of SIDES) {
    const value = side in insets ? `${insets[side]}px` : '';
    document.documentElement.style.setProperty(`--safe-area-inset-${side}`, value);
  }
}

/** A stand-in: no browser that can be driven here has such a keyboard. 0 takes it away. */
export function setKeyboard(height, offsetTop = 0) {
  for (const [name, value] of Object.entries({ height: innerHeight - height, offsetTop })) {
    if (height) Object.defineProperty(visualViewport, name, { value, configurable: true });
    else delete visualViewport[name];
  }
  visualViewport.dispatchEvent(new Event('resize'));
}

export function resetScreen() {
  setInsets();
  setKeyboard(0);
  document.documentElement.removeAttribute('dir');
}

/** Renders a column that fills the window. Views in it take the room that is left. */
export async function mountScreen(markup, attributes = '') {
  const screen = await mount(`<div ${attributes} class="column" id="screen">${markup}</div>
    <style>
      #screen { position: fixed; inset: 0 }
      .column, .row { display: flex; flex-direction: column; min-height: 0; min-width: 0 }
      .row { flex-direction: row }
      :is(.column, .row) > :is(stack-view, switch-view, swipe-view, stack-page, .column, .row) {
        flex: 1 1 0; min-height: 0; min-width: 0 }
      .fill { height: 100% }
    </style>`);
  await frames();
  return screen;
}

/** How far `element` is from each edge of the window. */
export function gapsOf(element) {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const gaps = { top, right: innerWidth - right, bottom: innerHeight - bottom, left };
  return Object.fromEntries(SIDES.map((side) => [side, Math.round(gaps[side]) || 0]));
}
