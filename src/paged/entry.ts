import { isUnsaved, TITLE_ATTRIBUTE, valueIfOn } from '../api/attributes.js';
import { PageLoadEvent } from '../api/events.js';
import { checkChoice } from '../checks/arguments.js';
import { report } from '../checks/errors.js';
import type { Display } from '../display/display.js';
import type { ItemState } from '../display/item-state.js';
import { detach, matches } from '../dom/members.js';
import { tagOf } from '../dom/registry.js';
import { cloneTemplate } from '../sources/templates.js';
import { upgrade } from '../views/children.js';

const POLICIES = ['immediate', 'lazy', 'while-current', 'nearby'] as const;

/** The items that were made from templates. */
const instances = new WeakSet<Node>();

/** Whether `node` was made from a template. It is a child of the view, but no page of its own. */
export function isInstance(node: Node): boolean {
  return instances.has(node);
}

/** One page of a swipe or switch view, loaded or not. */
export class PagedEntry {
  index = -1;
  state?: ItemState;
  #reportedPolicy?: string;

  /** `declared` is the child that the author wrote: an element, a template or a `<stack-page src>`. */
  constructor(readonly declared: HTMLElement) {
    upgrade(declared);
  }

  /** Whether it can be without its item. */
  get isLoadable(): boolean {
    const tag = tagOf(this.declared);
    return tag === 'template' || (tag === 'stack-page' && this.declared.hasAttribute('src'));
  }

  /** A `data-stack-…` attribute of the page, from its template if it has one. */
  read(name: string): string | null {
    const { declared } = this;
    const root = this.state?.item ?? (declared as HTMLTemplateElement).content?.firstElementChild;
    const attribute = `data-stack-${name}`;
    return declared.getAttribute(attribute) ?? root?.getAttribute(attribute) ?? null;
  }

  /** Whether the page is to be loaded while the page at `currentIndex` is current. */
  isWanted(currentIndex: number): boolean {
    const distance = Math.abs(this.index - currentIndex);
    const policy = this.isLoadable ? this.#policy : 'immediate';
    if (!distance || policy === 'immediate') return true;
    if (policy === 'nearby' && distance === 1) return true;
    return !!this.state && (policy === 'lazy' || isUnsaved(this.state.item));
  }

  load(display: Display, isCurrent: boolean, slot?: HTMLSlotElement): void {
    let item = this.declared;
    if (item.localName === 'template') {
      item = cloneTemplate(item as HTMLTemplateElement);
      const title = this.read('title');
      if (title) item.setAttribute(TITLE_ATTRIBUTE, title);
      instances.add(item);
    }
    this.state = display.add(item, this.index, isCurrent, slot);
    if (item === this.declared) return;
    this.declared.after(item);
    // One that loads a file says so itself, when that is there.
    if (!matches(item, 'stack-page[src]')) item.dispatchEvent(new PageLoadEvent());
  }

  unload(display: Display): void {
    const { state } = this;
    if (!state) return;
    display.remove(state, () => {
      this.state = undefined;
      if (state.item !== this.declared) detach(state.item);
      return true;
    });
  }

  get #policy() {
    const value = valueIfOn(this.read('load')) ?? 'lazy';
    try {
      return checkChoice('load', 'data-stack-load', value, POLICIES);
    } catch (error) {
      if (this.#reportedPolicy !== value) report(error);
      this.#reportedPolicy = value;
      return 'lazy';
    }
  }
}
