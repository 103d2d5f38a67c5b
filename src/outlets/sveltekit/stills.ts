import { scrollOf } from '../../display/page-scroll.js';
import { matches } from '../../dom/members.js';
import { createReplica } from '../../features/shared/replica.js';

/** A clone of one of these would run code, load something, or be blank. */
const isLive = (element: Element) =>
  matches(element, 'iframe,object,embed,video,audio,canvas,[is]') ||
  !!customElements.get(element.localName);

function copyContent(page: Element): DocumentFragment {
  // No custom element is made in a document that has no window.
  const copy = document.implementation.createHTMLDocument().importNode(page, true);
  const originals = [...page.querySelectorAll('*')];
  for (const [index, element] of [...copy.querySelectorAll('*')].entries()) {
    const original = originals[index]!;
    if (!copy.contains(element)) continue;
    // A radio button of the copy would take the choice from one of its name in the next page.
    for (const name of ['name', 'form', 'autofocus']) element.removeAttribute(name);
    if (original instanceof HTMLSelectElement)
      (element as HTMLSelectElement).value = original.value;
    if (matches(original, 'dialog:modal')) element.removeAttribute('open');
    if (isLive(original)) element.replaceWith(createReplica(original, []).replica ?? '');
  }
  const content = new DocumentFragment();
  content.append(...copy.childNodes);
  return content;
}

/** SvelteKit renders one route at a time. So a page that is left shows a still: a copy that runs nothing. */
export class Stills {
  readonly #attachers = new Map<number, (marker: Element) => () => void>();

  /** Call before the content of a page goes. */
  take(id: number, page: HTMLElement): void {
    const content = copyContent(page);
    const scroll = scrollOf(page);
    scroll.note(page);
    const offsets = scroll.read();
    this.#attachers.set(id, (marker) => {
      const nodes = [...content.childNodes];
      marker.before(content);
      scroll.restore(offsets);
      return () => {
        this.#attachers.delete(id);
        nodes.forEach((node) => node.remove());
      };
    });
  }

  /** Drops the stills that will never be shown, such as those of a user who has signed out. */
  keepOnly(ids: number[]): void {
    for (const id of this.#attachers.keys()) if (!ids.includes(id)) this.#attachers.delete(id);
  }

  /** Shows a page's still before the element that it is attached to. */
  attacherOf(id: number): ((marker: Element) => () => void) | undefined {
    return this.#attachers.get(id);
  }
}
