import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { isOn, titleOf } from '../api/attributes.js';
import type { View } from '../api/views.js';
import { BorrowedTools } from '../controls/borrowed-tools.js';
import { LargeTitle } from '../controls/large-title.js';
import { keepInSafeArea } from '../controls/clearances.js';
import { styleAsControl } from '../controls/control.js';
import { ResetProof } from '../controls/reset-proof.js';
import { readToolbar, type ToolbarContents } from '../controls/toolbar-contents.js';
import { ToolbarMotion } from '../controls/toolbar-motion.js';
import { ViewFinder } from '../controls/view-finder.js';
import { linksOf } from '../dom/registry.js';
import { createStyledRoot } from '../dom/sheets.js';
import { itemsAround, viewOf } from '../views/nesting.js';
import { pageOf } from '../views/presentation.js';
import { styles } from './stack-toolbar.styles.js';

const DOUBLE_TAP_MS = 500;

/**
 * Shows a back button, and the current page's title and toolbar buttons. It follows the innermost active
 * stack in a view, or the page that it is in.
 *
 * @tag stack-toolbar
 * @slot menu - Shown in place of the back button when there is nowhere to go back to.
 * @slot back-icon - Replaces the arrow.
 * @slot tools - The current page's toolbar buttons are moved here.
 * @slot - Content at the end, on every page.
 * @csspart back - The back button.
 * @csspart title - The title.
 * @csspart tools - The box around the toolbar buttons.
 * @cssprop [--stack-accent=LinkText] - The colour of the focus ring.
 */
export class StackToolbar extends LitElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = {
    for: {},
    backLabel: { attribute: 'back-label' },
    largeTitle: { attribute: 'large-title', converter: isOn },
  };

  /** The id of a stack, swipe or switch view. Without it, the toolbar is that of the page around it. */
  declare for?: string;
  /** The accessible name of the back button. */
  declare backLabel: string;
  /** In a page, shows the title large under the bar, and shrinks it into the bar as the page scrolls. */
  declare largeTitle: boolean;

  readonly #finder = new ViewFinder<View>(this, ['stack-view', 'swipe-view', 'switch-view']);
  readonly #tools = new BorrowedTools(this, () => this.requestUpdate());
  readonly #motion = new ToolbarMotion({
    element: this,
    follows: (stack) =>
      this.#contents.views.includes(stack) &&
      !itemsAround(this, stack).some((item) => viewOf(item) === stack),
    renderNow: () => {
      this.requestUpdate();
      this.performUpdate();
    },
  });
  #wentBackAt = -Infinity;
  #contents: ToolbarContents = { views: [], pages: [] };

  constructor() {
    super();
    this.backLabel = 'Back';
    this.largeTitle = false;
    new LargeTitle(this);
    styleAsControl(this);
    keepInSafeArea(this);
    new ResetProof(this, {
      'padding-left': 'padding:var(--_padding)',
      'border-bottom-width': 'border-bottom:var(--_border)',
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#tools.borrowFrom([]);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createStyledRoot(this, () => super.createRenderRoot());
  }

  protected override willUpdate(): void {
    const view = this.#finder.resolve();
    const [ownPage] = view && !this.for ? itemsAround(this, view) : [];
    this.#motion.tidy();
    const { preview } = this.#motion;
    this.#contents = readToolbar(view, (each) =>
      ownPage && each === view
        ? ownPage
        : pageOf(each, each === preview?.stack ? preview.index : undefined),
    );
    // A swipe may yet be called off.
    if (preview) return;
    this.#tools.borrowFrom(this.#contents.pages);
    linksOf(this).standsFor = this.#contents.views[0];
  }

  /** The menu takes the back button's place, so the second tap of a double tap would land on it. */
  readonly #secondTapFilter = {
    capture: true,
    handleEvent: (event: MouseEvent) => {
      const isSecondTap = event.timeStamp - this.#wentBackAt < DOUBLE_TAP_MS;
      this.#wentBackAt = -Infinity;
      if (!isSecondTap) return;
      event.preventDefault();
      event.stopPropagation();
    },
  };

  protected override render(): TemplateResult {
    const { pages, target } = this.#contents;
    const title = pages.map(titleOf).find(Boolean);
    const goBack = ({ timeStamp }: Event) => {
      this.#wentBackAt = timeStamp;
      void target!.back();
    };
    const back = html`<button part="back" aria-label=${this.backLabel} @click=${goBack}>
      <slot name="back-icon">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M19 12H5m7-7-7 7 7 7" />
        </svg>
      </slot>
    </button>`;
    return html`${target ? back : html`<slot name="menu" @click=${this.#secondTapFilter}></slot>`}
      <div part="title" role=${title ? 'heading' : nothing} aria-level=${title ? 1 : nothing}>
        ${title}
      </div>
      <div part="tools"><slot name="tools"></slot><slot></slot></div>
      ${this.#motion.ghosts}`;
  }
}
