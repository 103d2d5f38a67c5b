import { html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { lockWhileActive, type OrientationLock } from '../input/orientation.js';
import { moduleLoaders } from '../items/sources.js';
import { INDEX_ATTRIBUTE, statusOf, TITLE_ATTRIBUTE } from '../lifecycle/attributes.js';
import type { Status } from '../lifecycle/events.js';
import { focusedElement, hasFocusIn, moveFocusInto } from '../lifecycle/focus.js';
import { isStack } from '../lifecycle/nesting.js';
import { whenRendered } from '../lifecycle/ready.js';
import { relayEvents } from '../lifecycle/relay.js';
import { isView } from '../lifecycle/tree.js';
import { loadContent, type PageContent } from '../loading/content.js';
import { LoadErrorEvent, LoadFailure } from '../loading/failure.js';
import { strings } from '../loading/strings.js';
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
 * @cssprop --stack-safe-area - Padding around the frame. By default, the device's safe-area insets.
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

  /** The screen orientation to hold while the page is active, where the browser allows it. */
  declare orientationLock?: OrientationLock;

  #src?: string;
  /** The load that is running or done. Aborting it ends everything that came of it. */
  #attempt?: AbortController;
  #isLoading = false;
  #content?: PageContent;
  #loadedTitle: string | null = null;
  #failure?: LoadFailure;
  #loaded?: Promise<boolean>;
  #resolveLoaded?: (success: boolean) => void;

  constructor() {
    super();
    lockWhileActive(this);
    // Keys scroll what has focus or is around it, and the body is inside the page.
    this.addEventListener('keydown', ({ key }) => {
      if (focusedElement() === this && /^(Arrow|Page|Home|End| )/.test(key)) {
        moveFocusInto(this.renderRoot.querySelector<HTMLElement>('#body')!);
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
    this.#unload();
    this.#update();
  }

  /** The page's status in its view, or `null` outside one. */
  get status(): Status | null {
    return statusOf(this);
  }

  /** The view that the page is an item of, or `null`. */
  get view(): HTMLElement | null {
    return this.status && isView(this.parentNode) ? this.parentNode : null;
  }

  /** Resolves to whether the content loaded. It never rejects. */
  get loaded(): Promise<boolean> {
    if (!this.#hasSource) return Promise.resolve(true);
    return (this.#loaded ??= new Promise((resolve) => (this.#resolveLoaded = resolve)));
  }

  /** Loads the content again. Returns the new `loaded`. */
  reload(): Promise<boolean> {
    // The Retry button is about to go.
    const hadFocus = hasFocusIn(this);
    this.#unload();
    this.#update();
    if (hadFocus) void this.updateComplete.then(() => moveFocusInto(this));
    return this.loaded;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Now, so that the content can be focused and measured as soon as the page is pushed.
    this.performUpdate();
    this.#update();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A page that was only moved goes on loading.
    queueMicrotask(() => this.#update());
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name !== INDEX_ATTRIBUTE) return;
    if (value !== null) return this.#update();
    // After `removed` has reached the content.
    queueMicrotask(() => this.#update());
  }

  protected override render(): TemplateResult {
    const failure = this.#failure;
    const loading = html`<slot name="loading" part="loading">
      <progress aria-label=${strings.loading}></progress>
    </slot>`;
    const error = html`<slot name="error" part="error" role="alert">
      <p>${failure?.message}</p>
      <button part="retry" @click=${() => this.reload()}>${strings.retry}</button>
    </slot>`;
    return html`<div id="frame">
      <slot name="header" part="header"></slot>
      <div id="body" part="body">${this.#isLoading ? loading : failure && error}<slot></slot></div>
      <slot name="footer" part="footer"></slot>
    </div>`;
  }

  get #hasSource() {
    return !!this.#src || moduleLoaders.has(this);
  }

  /** Starts or stops loading. A view says when its pages load, by giving them an index. */
  #update() {
    const parent = this.parentNode;
    const isWaiting = isView(parent) && !this.hasAttribute(INDEX_ATTRIBUTE);
    if (this.isConnected && !isWaiting) {
      if (!this.#attempt && this.#hasSource) void this.#load();
    } else if (this.#isLoading || (isWaiting && !isStack(parent) && this.#attempt)) {
      this.#unload();
      // Whoever asks after the page has left gets an answer too.
      this.#loaded = Promise.resolve(false);
    }
  }

  async #load() {
    const { signal } = (this.#attempt = new AbortController());
    if (!this.#resolveLoaded) this.#loaded = undefined;
    void this.loaded;
    this.#setLoading(true);
    try {
      const content = await loadContent(this, this.#src, signal);
      if (signal.aborted) return;
      this.#show(content, signal);
      if (content.item) await whenRendered(content.item);
    } catch (error) {
      if (signal.aborted) return;
      this.#failure = error instanceof LoadFailure ? error : new LoadFailure('module', error);
      this.#setLoading(false);
    }
    await this.updateComplete;
    if (signal.aborted) return;
    this.#finish(!this.#failure);
    if (this.#failure) this.dispatchEvent(new LoadErrorEvent(this.#failure));
  }

  #show(content: PageContent, signal: AbortSignal) {
    const { nodes, item } = (this.#content = content);
    for (const node of nodes) this.append(node);
    const title = content.title ?? item?.getAttribute(TITLE_ATTRIBUTE);
    // A title that the author gave wins over the file's.
    if (title && this.getAttribute(TITLE_ATTRIBUTE) === this.#loadedTitle) {
      this.setAttribute(TITLE_ATTRIBUTE, (this.#loadedTitle = title));
    }
    this.#setLoading(false);
    if (item) relayEvents(this, item, signal);
  }

  #unload() {
    if (!this.#attempt) return;
    this.#attempt.abort();
    for (const node of this.#content?.nodes ?? []) (node as ChildNode).remove();
    this.#finish(false);
    this.#attempt = this.#content = this.#failure = this.#loaded = undefined;
    this.#setLoading(false);
  }

  #finish(success: boolean) {
    this.#resolveLoaded?.(success);
    this.#resolveLoaded = undefined;
  }

  #setLoading(isLoading: boolean) {
    this.#isLoading = isLoading;
    this.ariaBusy = isLoading ? 'true' : null;
    this.requestUpdate();
  }
}
