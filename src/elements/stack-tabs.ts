import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { isOn, textIfOn, valueIfOn } from '../api/attributes.js';
import { ENTRIES } from '../api/views.js';
import { createIcon } from '../controls/icon.js';
import { MediaWatch } from '../controls/media-watch.js';
import { TabPanels } from '../controls/panels.js';
import { keepInSafeArea } from '../controls/clearances.js';
import { styleAsControl } from '../controls/control.js';
import { ViewFinder } from '../controls/view-finder.js';
import { idOf } from '../dom/members.js';
import { createStyledRoot } from '../dom/sheets.js';
import { roveFocus } from '../input/arrows.js';
import type { PagedEntry } from '../paged/entry.js';
import { ChooseEvent } from '../paged/events.js';
import { prefersReducedMotion } from '../transitions/settings.js';
import { activeViews, isStack } from '../views/nesting.js';
import { scrollToTop } from '../views/scrolling.js';
import type { PagedView } from './paged-view.js';
import { styles } from './stack-tabs.styles.js';

export type TabsVariant = 'tabs' | 'bar' | 'rail' | 'list' | 'auto';

/**
 * One control for each page of a swipe or switch view.
 *
 * @tag stack-tabs
 * @slot start - Content before the controls, such as a menu button.
 * @slot end - Content after the controls.
 * @csspart list - The box around the controls.
 * @csspart tab - Each control.
 * @csspart current - The control of the current page.
 * @csspart icon - A control's icon, from `data-stack-icon`.
 * @csspart label - A control's text, from `data-stack-title`.
 * @csspart badge - A control's counter or dot, from `data-stack-badge`.
 * @csspart heading - In a list, the name of a group, from `data-stack-group`.
 * @csspart divider - In a list, the line before a page with `data-stack-divider`.
 * @cssprop [--stack-accent=LinkText] - The colour of the current control and of badges.
 * @fires {ChooseEvent} choose - The user chose a page, perhaps the current one. Bubbles.
 */
export class StackTabs extends LitElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = {
    for: {},
    variant: {},
    pages: {},
    label: {},
    labels: {},
  };

  /** The id of a swipe or switch view. By default, the view around the tabs. */
  declare for?: string;
  /** How the controls look. `auto` means `bar` in portrait and `rail` in landscape. */
  declare variant: TabsVariant;
  /** The pages to show, as ids or indices with spaces between. By default, all. */
  declare pages?: string;
  /** The accessible name of the tab list or navigation landmark. */
  declare label?: string;
  /** By default, every control shows its label. With `current`, all but the current one show only an icon. */
  declare labels?: 'all' | 'current';

  readonly #finder = new ViewFinder<PagedView>(this, ['swipe-view', 'switch-view']);
  readonly #media = new MediaWatch(this);
  readonly #panels = new TabPanels();
  #look: TabsVariant = 'tabs';
  #entries: readonly PagedEntry[] = [];
  #current?: PagedEntry;
  #revealed?: PagedEntry;

  constructor() {
    super();
    this.variant = 'tabs';
    styleAsControl(this);
    keepInSafeArea(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#panels.mark([]);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createStyledRoot(this, () => super.createRenderRoot());
  }

  protected override willUpdate(): void {
    const view = this.#finder.resolve();
    const all = view?.[ENTRIES] ?? [];
    const named = (name: string) =>
      all.find((s) => idOf(s.declared) === name || `${s.index}` === name);
    this.#entries = this.pages?.match(/[^\s,]+/g)?.flatMap((name) => named(name) ?? []) ?? all;
    this.#current = all[view?.currentIndex ?? -1];
    this.#look = this.variant || 'tabs';
    if (this.#look === 'auto') {
      this.#look = this.#media.matches('(orientation: landscape)') ? 'rail' : 'bar';
    }
    this.#panels.mark(this.#look === 'tabs' ? this.#entries : [], this.#current);
  }

  protected override render(): TemplateResult | undefined {
    if (!this.#entries.length) return undefined;
    const list = html`<div
      part="list"
      class=${this.#look}
      role=${this.#look === 'tabs' ? 'tablist' : 'navigation'}
      aria-label=${this.label ?? nothing}
      @keydown=${this.#onKey}
    >
      ${this.#entries.map((entry, position) => [
        this.#look === 'list' ? this.#renderBreak(entry, this.#entries[position - 1]) : nothing,
        this.#renderControl(entry, position),
      ])}
    </div>`;
    return html`<div id="frame" data-look=${this.#look}>
      <slot name="start"></slot>${list}<slot name="end"></slot>
    </div>`;
  }

  protected override updated(): void {
    if (this.#revealed === this.#current) return;
    this.#revealed = this.#current;
    const control = this.renderRoot.querySelector('[part~=current]');
    if (!control || this.#look !== 'tabs') return;
    // Not `scrollIntoView`, which would also scroll the page around the tabs.
    const list = control.parentElement!;
    const centre = (element: Element) => {
      const { left, right } = element.getBoundingClientRect();
      return (left + right) / 2;
    };
    list.scrollLeft += centre(control) - centre(list);
  }

  #renderBreak(entry: PagedEntry, previous?: PagedEntry) {
    const group = entry.read('group');
    const startsGroup = group && group !== previous?.read('group');
    return [
      isOn(entry.read('divider')) ? html`<hr part="divider" />` : nothing,
      startsGroup
        ? html`<div part="heading" role="heading" aria-level="2">${group}</div>`
        : nothing,
    ];
  }

  #renderControl(entry: PagedEntry, position: number) {
    const isTab = this.#look === 'tabs';
    const isCurrent = entry === this.#current;
    const isTabStop = !isTab || isCurrent || (!position && !this.#entries.includes(this.#current!));
    const icon = valueIfOn(entry.read('icon'));
    const badge = textIfOn(entry.read('badge'));
    const isUnlabelled = this.labels === 'current' && !isCurrent && icon;
    const renderIcon = () =>
      icon && html`<span part="icon" aria-hidden="true">${createIcon(entry.declared, icon)}</span>`;
    return html`<button
      part=${isCurrent ? 'tab current' : 'tab'}
      role=${isTab ? 'tab' : nothing}
      aria-selected=${isTab ? isCurrent : nothing}
      aria-current=${!isTab && isCurrent ? 'page' : nothing}
      .ariaControlsElements=${isTab && entry.state ? [entry.state.item] : null}
      tabindex=${isTabStop ? 0 : -1}
      @click=${() => this.#choose(entry)}
    >
      ${guard([icon], renderIcon)}
      <span part="label" class=${isUnlabelled ? 'unseen' : nothing}
        >${entry.read('title') || entry.index + 1}</span
      >
      ${badge !== undefined ? html`<span part="badge" class=${badge ? nothing : 'dot'}>${badge}</span>` : nothing}
    </button>`;
  }

  #choose({ index }: PagedEntry) {
    const view = this.#finder.view!;
    if (index === view.currentIndex) {
      const outermost = activeViews(view).findLast((inner) => isStack(inner) && inner.depth > 1);
      if (outermost) void outermost.back({ toIndex: 0 });
      else scrollToTop(view, prefersReducedMotion() ? 'instant' : 'smooth');
    } else if (!view.setCurrentIndex(index)) {
      return;
    }
    this.dispatchEvent(new ChooseEvent(index));
  }

  #onKey(event: KeyboardEvent) {
    const buttons = [...this.renderRoot.querySelectorAll('button')];
    const button = roveFocus(event, buttons, this.#look === 'rail' || this.#look === 'list');
    // Tabs follow focus; navigation waits for Enter.
    if (button?.getAttribute('aria-selected') === 'false') button.click();
  }
}
