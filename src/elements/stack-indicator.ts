import { html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { isOn } from '../api/attributes.js';
import { ENTRIES } from '../api/views.js';
import { styleAsControl } from '../controls/control.js';
import { ViewFinder } from '../controls/view-finder.js';
import { createStyledRoot } from '../dom/sheets.js';
import { roveFocus } from '../input/arrows.js';
import type { PagedEntry } from '../paged/entry.js';
import type { PagedView } from './paged-view.js';
import { styles } from './stack-indicator.styles.js';

/**
 * One dot for each page of a swipe or switch view.
 *
 * @tag stack-indicator
 * @csspart dot - Each dot.
 * @csspart current - The dot of the current page.
 * @csspart button - The button around each dot, when `interactive`.
 * @cssprop [--stack-accent=LinkText] - The colour of the current dot.
 */
export class StackIndicator extends LitElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = {
    for: {},
    interactive: { converter: isOn },
    label: {},
  };

  /** The id of a swipe or switch view. By default, the view around the indicator. */
  declare for?: string;
  /** Makes each dot a button that goes to its page. */
  declare interactive: boolean;
  /** The accessible name of a position, with `{index}` (from 1) and `{count}` filled in. */
  declare label: string;

  readonly #finder = new ViewFinder<PagedView>(this, ['swipe-view', 'switch-view']);

  constructor() {
    super();
    this.interactive = false;
    styleAsControl(this);
    this.label = 'Page {index} of {count}';
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createStyledRoot(this, () => super.createRenderRoot());
  }

  protected override willUpdate(): void {
    this.#finder.resolve();
  }

  protected override render(): TemplateResult | undefined {
    const { view } = this.#finder;
    if (!view?.count) return undefined;
    const { count, currentIndex } = view;
    const entries = view[ENTRIES];
    const position = (index: number) =>
      (this.label ?? '').replace('{index}', `${index + 1}`).replace('{count}', `${count}`);
    const dot = ({ index }: PagedEntry) =>
      html`<span part=${index === currentIndex ? 'dot current' : 'dot'}></span>`;

    if (!this.interactive) {
      return html`<div role="img" aria-label=${position(currentIndex)}>
        ${entries.map((entry) => html`<span>${dot(entry)}</span>`)}
      </div>`;
    }
    const button = (entry: PagedEntry) =>
      html`<button
        part="button"
        aria-label=${entry.read('title') || position(entry.index)}
        aria-current=${entry.index === currentIndex}
        tabindex=${entry.index === currentIndex ? 0 : -1}
        @click=${() => view.setCurrentIndex(entry.index)}
      >
        ${dot(entry)}
      </button>`;
    return html`<div role="group" aria-label=${position(currentIndex)} @keydown=${this.#onKey}>
      ${entries.map(button)}
    </div>`;
  }

  #onKey(event: KeyboardEvent) {
    roveFocus(event, [...this.renderRoot.querySelectorAll('button')], false)?.click();
  }
}
