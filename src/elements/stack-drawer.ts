import { html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { isOn } from '../api/attributes.js';
import { listenForNavigation } from '../controls/drawer-navigation.js';
import { MediaWatch } from '../controls/media-watch.js';
import { keepInSafeArea } from '../controls/clearances.js';
import { styleAsControl } from '../controls/control.js';
import { SlideOver } from '../controls/slide-over.js';
import { tryAutofocus } from '../display/focus.js';
import { drawers } from '../dom/drawers.js';
import { setState, shareInternals } from '../dom/internals.js';
import { isRendered } from '../dom/support.js';
import { createStyledRoot } from '../dom/sheets.js';
import type { Direction } from '../input/direction.js';
import { EDGE_PX, trackDrags, type Drag } from '../input/drags.js';
import { hasOwnDrag } from '../input/own-drags.js';
import { padForKeyboard } from '../screen/keyboard.js';
import { isRtl } from '../transitions/settings.js';
import { styles } from './stack-drawer.styles.js';

export type DrawerEdge = 'start' | 'end' | 'left' | 'right' | 'top' | 'bottom';

const WIDE_SCREEN = '(min-width: 840px)';

const OUTWARD = {
  left: [-1, 0],
  right: [1, 0],
  top: [0, -1],
  bottom: [0, 1],
} satisfies Record<string, Direction>;

/**
 * A panel that slides in from an edge of the window, or stands beside the content on a wide screen.
 *
 * @tag stack-drawer
 * @slot - The content of the panel.
 * @csspart panel - The panel.
 * @csspart backdrop - The shade over the rest of the window.
 * @cssprop [--stack-drawer-size=19rem] - The panel's width, or its height at the top or bottom.
 * @cssprop --stack-background - The panel's background. By default `Canvas`, unless that would hide the text.
 * @cssprop [--stack-duration=300ms] - How long the slide takes.
 * @cssprop [--stack-easing=cubic-bezier(.25,.8,.25,1)] - The easing of the slide.
 * @cssstate docked - The panel stands beside the content.
 * @fires {Event} openchange - `open` changed.
 */
export class StackDrawer extends LitElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = {
    open: { type: Boolean, converter: isOn, reflect: true },
    edge: {},
    docked: { converter: (value: string | null) => value === '' || (value ?? false) },
    label: {},
  };

  /** Whether the panel has slid in. A docked panel always shows, and does not count as open. */
  declare open: boolean;
  /** Where the panel comes from. `start` and `end` follow the text direction. */
  declare edge: DrawerEdge;
  /**
   * Keeps the panel beside the content while the window is at least 840px wide. To choose another
   * condition, give it a media query.
   */
  declare docked: boolean | string;
  /** The accessible name of the panel. */
  declare label: string;

  readonly #media = new MediaWatch(this);
  readonly #internals = shareInternals(this);
  #slide?: SlideOver;
  #listeners?: AbortController;
  #isDocked = false;
  #wasOpen?: boolean;

  constructor() {
    super();
    this.open = this.docked = false;
    this.edge = 'start';
    this.label = 'Menu';
    styleAsControl(this);
    keepInSafeArea(this, () =>
      [...this.renderRoot.querySelectorAll<HTMLElement>('[part=panel]')].map((box) => ({ box })),
    );
  }

  /** Slides the panel in. */
  show(): void {
    this.#setOpen(true);
  }

  /** Slides the panel out. */
  close(): void {
    this.#setOpen(false);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listeners = new AbortController();
    const { signal } = this.#listeners;
    void this.updateComplete.then(
      () => signal.aborted || padForKeyboard(this.#dialog, this, signal),
    );
    listenForNavigation(this, () => this.close(), signal);
    // On the document, so that a stack's own edge swipe gets the press first.
    trackDrags(document, signal, (down) => this.#offerDrag(down));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listeners?.abort();
    // A dialog stops being modal when it is detached.
    this.#slide?.set(false, false);
    this.#tellRouter();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createStyledRoot(this, () => super.createRenderRoot());
  }

  protected override willUpdate(): void {
    const { docked } = this;
    this.#isDocked = !!docked && this.#media.matches(docked === true ? WIDE_SCREEN : docked);
    setState(this.#internals, 'docked', this.#isDocked);
    if (this.#isDocked) this.open = false;
  }

  protected override render(): TemplateResult {
    const content = html`<slot></slot>`;
    return html`<dialog
        class=${this.#side}
        aria-label=${this.label}
        @cancel=${this.#onCancel}
        @close=${this.#onClose}
      >
        <div part="backdrop" @click=${() => this.close()}></div>
        <div part="panel" tabindex="-1" autofocus>${this.#isDocked ? undefined : content}</div>
      </dialog>
      ${this.#isDocked ? html`<aside part="panel" aria-label=${this.label}>${content}</aside>` : undefined}`;
  }

  protected override updated(): void {
    const dialog = this.#dialog;
    const [backdrop, panel] = dialog.children as Iterable<HTMLElement>;
    this.#slide ??= new SlideOver(
      { dialog, backdrop: backdrop!, panel: panel! },
      () => OUTWARD[this.#side],
      () => this.close(),
    );
    const wasOpen = this.#wasOpen;
    this.#wasOpen = this.open;
    if (this.isConnected) this.#slide.set(this.open, wasOpen !== undefined && !this.#isDocked);
    // Only Chromium looks into a dialog's slots for what to focus, so the panel takes it by default.
    if (this.open && !wasOpen) tryAutofocus(this);
    this.#tellRouter();
    if (wasOpen === !this.open) this.dispatchEvent(new Event('openchange'));
  }

  #tellRouter() {
    if (this.open && this.isConnected) drawers.open.add(this);
    else drawers.open.delete(this);
    drawers.onChange?.();
  }

  get #dialog(): HTMLDialogElement {
    return this.renderRoot.querySelector('dialog')!;
  }

  get #side(): keyof typeof OUTWARD {
    const { edge } = this;
    if (edge in OUTWARD) return edge as keyof typeof OUTWARD;
    return (edge === 'end') === isRtl(this) ? 'left' : 'right';
  }

  #setOpen(open: boolean) {
    this.open = open;
    if (this.isConnected) this.performUpdate();
  }

  #onCancel(event: Event) {
    // A file input's `cancel` bubbles.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    this.close();
  }

  /** The browser closes a dialog regardless on a second Escape. */
  #onClose(event: Event) {
    if (!(event.target as HTMLDialogElement).open) this.close();
  }

  #offerDrag(down: PointerEvent): Drag | undefined {
    if (this.#isDocked || !isRendered(this) || this.closest('[inert]')) return undefined;
    const side = this.#side;
    const { clientWidth, clientHeight } = document.documentElement;
    const { clientX, clientY } = down;
    const fromEdge = {
      left: clientX,
      right: clientWidth - clientX,
      top: clientY,
      bottom: clientHeight - clientY,
    };
    const path = down.composedPath();
    const isInDialog = path.some((node) => node instanceof HTMLDialogElement);
    const applies = this.open ? path.includes(this) : fromEdge[side] <= EDGE_PX && !isInDialog;
    const drag = applies ? this.#slide?.offerDrag(() => this.#setOpen(!this.open)) : undefined;
    return drag && hasOwnDrag(down, document, drag.direction) ? undefined : drag;
  }
}
