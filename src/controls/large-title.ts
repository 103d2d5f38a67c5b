import type { LitElement, ReactiveController } from 'lit';
import { report } from '../checks/errors.js';
import { animate } from '../dom/members.js';
import { tagOf } from '../dom/registry.js';
import { setRules } from '../dom/sheets.js';
import { isRendered } from '../dom/support.js';
import { windowOf } from '../dom/tree.js';
import { isRtl } from '../transitions/settings.js';

/** The room under the bar, which is also how far the page scrolls while the title shrinks. */
const ROOM_REM = 3;
/** From the bar's leading edge to the large title's first letter. */
const INDENT_REM = 1;

/** In a grid row of its own, a header would have nowhere to stick. */
const STICKY_HEADER = `#frame{display:flex;flex-direction: column}#body{flex:auto;min-height:0}
  [part=header]{position:sticky;top:0;z-index:1}`;

type Toolbar = LitElement & { largeTitle: boolean; for?: string };

/** Draws a toolbar's one title large and under the bar, by a transform that follows the page's scrolling. */
export class LargeTitle implements ReactiveController {
  readonly #host: Toolbar;
  #noLine?: Animation;
  #running?: AbortController;
  /** What scrolls under the bar, unless the bar is in that itself. */
  #body?: Element;
  /** The title's pose when it is large, and the page's padding above the bar. In px. */
  #large = { x: 0, y: 0, scale: 1, room: 1, inset: 0 };

  constructor(host: Toolbar) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdated(): void {
    const { largeTitle, isConnected, for: id } = this.#host;
    if (!largeTitle || !isConnected) return this.hostDisconnected();
    if (this.#running) return this.#measure();
    const { signal } = (this.#running = new AbortController());
    if (id)
      report(new TypeError('stack-view: large-title needs a toolbar in a page, with no "for".'));
    else this.#start(signal);
  }

  hostDisconnected(): void {
    this.#running?.abort();
    this.#running = undefined;
  }

  get #title(): HTMLElement {
    return this.#host.renderRoot.querySelector('[part=title]')!;
  }

  get #holder(): Element {
    return this.#host.parentElement ?? (this.#host.parentNode as ShadowRoot).host;
  }

  #start(signal: AbortSignal) {
    const host = this.#host;
    const resizes = globalThis.ResizeObserver && new ResizeObserver(() => this.#measure());
    // Later: a <stack-page> around it may not have rendered yet.
    queueMicrotask(() => signal.aborted || !resizes || this.#makeRoom(signal));
    for (const part of [host, this.#title]) resizes?.observe(part);
    windowOf(host).addEventListener('scroll', this.#follow, { capture: true, signal });
    this.#holder.addEventListener('scroll', this.#follow, { signal });
    signal.addEventListener('abort', () => {
      resizes?.disconnect();
      setRules(host, this, ':host{}');
      this.#title.removeAttribute('style');
      this.#setHasLine(true);
      this.#body = undefined;
    });
  }

  #makeRoom(signal: AbortSignal) {
    const host = this.#host;
    const page = host.parentElement;
    const next = host.nextElementSibling;
    const isHeader = tagOf(page) === 'stack-page' && host.slot === 'header';
    const body = (this.#body = isHeader
      ? (page!.shadowRoot?.getElementById('body') ?? undefined)
      : next && /auto|scroll/.test(getComputedStyle(next).overflowY)
        ? next
        : undefined);
    // The title's box is no wider than its text, or the page could scroll sideways to its end.
    // The margin is important, or a reset's `* { margin: 0 }` would win.
    const room = body ? '' : `margin-bottom:${ROOM_REM}rem!important`;
    setRules(
      host,
      this,
      `:host{position:sticky;top:0;z-index:1;
      background:var(--stack-background,var(--_stack-canvas));${room}}
      [part=title]{flex:0 1 auto;margin-inline-end:auto;pointer-events:none}`,
    );
    if (isHeader) setRules(page!, this, STICKY_HEADER);
    // An animation adds to the app's own padding, and leaves its markup alone.
    const padding =
      body &&
      animate(body, { paddingTop: `${ROOM_REM}rem` }, { fill: 'forwards', composite: 'add' });
    // Or the browser drops it when a safe-area inset is added in the same way.
    padding?.persist();
    body?.addEventListener('scroll', this.#follow, { signal });
    signal.addEventListener('abort', () => {
      padding?.cancel();
      if (isHeader) setRules(page!, this, ':host{}');
    });
  }

  #measure() {
    const host = this.#host;
    const title = this.#title;
    if (host.for || !isRendered(host)) return;
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    const isMirrored = isRtl(host);
    Object.assign(title.style, {
      translate: '',
      scale: '',
      transformOrigin: isMirrored ? 'right' : 'left',
    });
    const range = new Range();
    range.selectNodeContents(title);
    const [bar, box, text] = [host, title, range].map((part) => part.getBoundingClientRect()) as [
      DOMRect,
      DOMRect,
      DOMRect,
    ];
    const padding = parseFloat(getComputedStyle(title).paddingLeft);
    const width = Math.min(text.width, box.width - 2 * padding);
    const read = (name: string) => parseFloat(getComputedStyle(host).getPropertyValue(name));
    const room = bar.width - read('--_start') - read('--_end') - 2 * INDENT_REM * rem;
    const scale = Math.max(Math.min(room / width, read('--_large-scale')), 1);
    const indent = read('--_start') + INDENT_REM * rem - padding * scale;
    const holder = this.#holder;
    this.#large = {
      x: isMirrored ? bar.right - indent - box.right : bar.left + indent - box.left,
      y: bar.bottom + (ROOM_REM * rem - box.height) / 2 - box.top,
      scale,
      room: ROOM_REM * rem,
      inset: holder.clientTop + parseFloat(getComputedStyle(holder).paddingTop),
    };
    this.#follow();
  }

  /** The bar's line would cut through the title. */
  #setHasLine(hasLine: boolean) {
    if (hasLine) this.#noLine = void this.#noLine?.cancel();
    else
      this.#noLine ??= animate(
        this.#host,
        { borderBottomColor: 'transparent' },
        { fill: 'forwards' },
      );
  }

  readonly #follow = () => {
    const host = this.#host;
    const holder = this.#holder;
    // Measuring a covered page would lay it out.
    if (!isRendered(host)) return;
    const { x, y, scale, room, inset } = this.#large;
    // How far the bar has stuck while its page moved on, whatever it is that scrolls.
    const stuck =
      host.getBoundingClientRect().top -
      holder.getBoundingClientRect().top +
      holder.scrollTop -
      inset;
    const scrolled = Math.max(stuck, 0) + (this.#body?.scrollTop ?? 0);
    const share = 1 - Math.min(Math.max(scrolled / room, 0), 1);
    Object.assign(this.#title.style, {
      translate: `${x * share}px ${y * share}px`,
      scale: `${1 + (scale - 1) * share}`,
    });
    this.#setHasLine(!share);
  };
}
