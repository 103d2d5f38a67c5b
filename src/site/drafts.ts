import { describeFields, readTyped, restoreTyped, type Typed } from './typed.js';

/** No browser keeps more history entries than this. */
const MAX_DRAFTS = 100;

/** Keeps what was typed in pages that have left the document, by the ids of their steps. */
export class Drafts {
  readonly #drafts = new Map<string, { identity?: string; typed: Typed; isTypedIn: boolean }>();
  /** Each page's address and fields, as it arrived. */
  readonly #identities = new WeakMap<Element, string>();
  /** The fields that the user has edited, and the pages around them. */
  readonly #edited = new WeakSet<EventTarget>();

  constructor(stack: HTMLElement, signal: AbortSignal) {
    const onInput = (event: Event) =>
      event.composedPath().forEach((node) => this.#edited.add(node));
    stack.addEventListener('input', onInput, { capture: true, signal });
  }

  isTypedIn(page: Element): boolean {
    return this.#edited.has(page);
  }

  /** Gives a page that has arrived from `url` its step's draft, if it is the same page as before. */
  open(id: string | undefined, page: Element, url: string): void {
    const identity = `${url} ${describeFields(page)}`;
    const draft = this.#drafts.get(id!);
    this.#identities.set(page, identity);
    this.#drafts.delete(id!);
    if (draft?.identity !== identity) return;
    restoreTyped(page, draft.typed, this.#edited);
    if (draft.isTypedIn) this.#edited.add(page);
  }

  save(id: string, page: Element): void {
    const identity = this.#identities.get(page);
    if (!identity) return;
    const typed = readTyped(page, this.#edited);
    if (typed.size) this.#drafts.set(id, { identity, typed, isTypedIn: this.isTypedIn(page) });
    if (this.#drafts.size > MAX_DRAFTS) this.#drafts.delete([...this.#drafts.keys()][0]!);
  }

  /** Keeps nothing of `page` when it goes. */
  discard(page: Element): void {
    this.#identities.delete(page);
  }

  clear(): void {
    this.#drafts.clear();
  }
}
