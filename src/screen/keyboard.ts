/** Makes room for an on-screen keyboard, where the browser only lays it over the document. */

import { focusedElement, hasFocusIn } from '../display/focus.js';
import { keepFitted } from './fitting.js';
import { gapsAround } from './gaps.js';

/** With less room than this left, a box is of no use, and the browser's own panning serves better. */
const MIN_ROOM_PX = 100;

export function isKeyboardUp(): boolean {
  const { scale, height } = visualViewport!;
  // A pinch shrinks the visual viewport too.
  return scale < 1.01 && height < layoutHeight() - 1;
}

const layoutHeight = () => (document.scrollingElement ?? document.documentElement).clientHeight;

/** How much of a box is out of sight, in px: behind the keyboard, and panned off the top for it. */
export interface Hidden {
  top: number;
  bottom: number;
}

const NOTHING: Hidden = { top: 0, bottom: 0 };

function hiddenOf(host: HTMLElement): Hidden {
  if (!isKeyboardUp()) return NOTHING;
  const { height, offsetTop } = visualViewport!;
  const gaps = gapsAround(host);
  const top = Math.max(Math.round(offsetTop - gaps.top), 0);
  const bottom = Math.max(Math.round(layoutHeight() - height - offsetTop - gaps.bottom), 0);
  return host.offsetHeight - top - bottom >= MIN_ROOM_PX ? { top, bottom } : NOTHING;
}

/** Calls `makeRoom` when more or less of `host` is hidden, and keeps a field of `content` in sight. */
export function avoidKeyboard(
  host: HTMLElement,
  content: HTMLElement,
  makeRoom: (hidden: Hidden) => void,
  signal: AbortSignal,
): void {
  let former = NOTHING;
  const plan = () => {
    const hidden = hiddenOf(host);
    const change = () => {
      const shrinks = hidden.bottom > former.bottom;
      makeRoom((former = hidden));
      if (shrinks && hasFocusIn(content))
        focusedElement(host)!.scrollIntoView({ block: 'nearest' });
    };
    return hidden.top === former.top && hidden.bottom === former.bottom ? [] : [change];
  };
  const isNeeded = () => former.top + former.bottom > 0 || isKeyboardUp();
  keepFitted({ host, isNeeded, plan }, signal);
  signal.addEventListener('abort', () => former === NOTHING || makeRoom(NOTHING));
}

/** The same for a `<dialog>` that fills the window. */
export function padForKeyboard(dialog: HTMLElement, content: HTMLElement, signal: AbortSignal) {
  const pad = ({ top, bottom }: Hidden) => (dialog.style.padding = `${top}px 0 ${bottom}px`);
  avoidKeyboard(dialog, content, pad, signal);
}
