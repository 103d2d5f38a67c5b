import { html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { INDEX_ATTRIBUTE, statusOf } from '../api/attributes.js';
import type { Status } from '../api/events.js';
import { clearancesOfPage, keepInSafeArea } from '../controls/clearances.js';
import { lockWhileActive, type OrientationLock } from '../controls/orientation-lock.js';
import { whileConnected } from '../controls/while-connected.js';
import { focusedElement, hasFocusIn, moveFocusInto } from '../display/focus.js';
import { isSameDocument } from '../dom/addresses.js';
import { setTag } from '../dom/registry.js';
import { isScrollKey, scrollerAround, scrollToFragment } from '../dom/scrollers.js';
import { parseUrl } from '../dom/support.js';
import { createStyledRoot, renewSheets } from '../dom/sheets.js';
import { PageLoader } from '../features/loading/page-loader.js';
import { strings } from '../fetching/strings.js';
import { plainClickTarget, TRIGGER } from '../input/clicks.js';
import { refitSoon } from '../screen/fitting.js';
import { avoidKeyboard, type Hidden } from '../screen/keyboard.js';
import { isView, viewsAround } from '../views/nesting.js';
import { styles } from './stack-page.styles.js';

/**
 * An optional page frame: a header and a footer around a scrolling body. With `src` it loads its
 * content from an HTML file or a module.
 *
 * @tag stack-page
 * @slot - The body.
 * @slot header - Stays above the body.
 * @slot footer - Stays below the body.
 * @slot tools - Shown by a `<stack-toolbar>` while the page is current.
 * @slot loading - Replaces the progress indicator.
 * @slot error - Replaces the failure message and its Retry button.
 * @csspart header - The box around the header.
 * @csspart body - The scrolling box.
 * @csspart footer - The box around the footer.
 * @csspart loading - The box around the progress indicator.
 * @csspart error - The box around the failure message.
 * @csspart retry - The Retry button.
 * @cssprop --stack-safe-area - Padding around the frame, in the place of the safe-area insets of the edges that it touches.
 * @fires {PageLoadEvent} pageload - The loaded content is in place. Bubbles.
 * @fires {LoadErrorEvent} loaderror - Loading failed. Bubbles.
 */
export class StackPage extends LitElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = {
    src: { noAccessor: true },
    orientationLock: { attribute: 'orientation-lock' },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, INDEX_ATTRIBUTE];
  }

  /** The screen orientation to hold while the page is active, where the browser allows it. `previous` holds the one that the screen had before. */
  declare orientationLock?: OrientationLock;

  readonly #loader = new PageLoader(this);
  #src?: string;

  constructor() {
    super();
    setTag(this, 'stack-page');
    lockWhileActive(this);
    keepInSafeArea(this, () => clearancesOfPage(this));
    whileConnected(this, (signal) => this.#avoidKeyboard(signal));
    this.addEventListener('click', (event) => this.#onClick(event));
    // Keys scroll what has focus or is around it, and the body is inside the page.
    this.addEventListener('keydown', (event) => {
      if (focusedElement(this) === this && isScrollKey(event)) {
        moveFocusInto(this.#part('#body'));
      }
    });
  }

  /** The HTML file or module to load. */
  get src(): string | undefined {
    return this.#src;
  }
  set src(src: string | undefined) {
    if (src === this.#src) return;
    this.#src = src;
    this.#loader.restart();
  }

  /** The page's status in its view, or `null` outside one. */
  get status(): Status | null {
    return statusOf(this);
  }

  /** The view that holds the page, or `null`. */
  get view(): HTMLElement | null {
    return this.status && isView(this.parentNode) ? this.parentNode : null;
  }

  /**
   * The element that scrolls the page's content, for virtual lists and scroll listeners. Under `flow`
   * that is the document's `scrollingElement`, or whatever scrolls around the stack.
   */
  get scroller(): Element {
    if (!this.hasUpdated) this.performUpdate();
    const body = this.#part('#body');
    return getComputedStyle(body).overflowY === 'visible' ? scrollerAround(body) : body;
  }

  /** Resolves to whether the content loaded. It never rejects. */
  get loaded(): Promise<boolean> {
    return this.#loader.loaded;
  }

  /** Loads the content again. Returns the new `loaded`. */
  reload(): Promise<boolean> {
    // The Retry button is about to go.
    const hadFocus = hasFocusIn(this);
    this.#loader.restart();
    if (hadFocus) void this.updateComplete.then(() => moveFocusInto(this));
    return this.loaded;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    renewSheets(this);
    // Now, so that the content can be focused and measured as soon as the page is pushed.
    this.performUpdate();
    this.#loader.update();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A page that was only moved goes on loading.
    queueMicrotask(() => this.#loader.update());
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name !== INDEX_ATTRIBUTE) return;
    if (value !== null) return this.#loader.update();
    // After `removed` has reached the content.
    queueMicrotask(() => this.#loader.update());
  }

  #avoidKeyboard(signal: AbortSignal) {
    // A view makes room for all its pages.
    if (viewsAround(this).length) return;
    const makeRoom = ({ bottom }: Hidden) => {
      this.#part('#frame').style.marginBottom = `${bottom}px`;
    };
    avoidKeyboard(this, this, makeRoom, signal);
  }

  #part(selector: string): HTMLElement {
    return this.renderRoot.querySelector(selector)!;
  }

  /** Under the app's `<base>`, an anchor in a loaded file would lead out of the app. */
  #onClick(event: MouseEvent) {
    const link = plainClickTarget(event, `a[href^="#"]:not([href^="#/"],${TRIGGER})`);
    const url = this.src && link && parseUrl(link.getAttribute('href')!, link.baseURI);
    if (!url || isSameDocument(url)) return;
    event.preventDefault();
    scrollToFragment(this, url.hash);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createStyledRoot(this, () => super.createRenderRoot());
  }

  protected override render(): TemplateResult {
    const { isLoading, failure } = this.#loader;
    const loading = html`<slot name="loading" part="loading">
      <progress aria-label=${strings.loading}></progress>
    </slot>`;
    const error = html`<slot name="error" part="error" role="alert">
      <p>${failure?.message}</p>
      <button part="retry" @click=${() => this.reload()}>${strings.retry}</button>
    </slot>`;
    return html`<div id="frame" @slotchange=${refitSoon}>
      <slot name="header" part="header"></slot>
      <div id="body" part="body">${isLoading ? loading : failure && error}<slot></slot></div>
      <slot name="footer" part="footer"></slot>
    </div>`;
  }
}
