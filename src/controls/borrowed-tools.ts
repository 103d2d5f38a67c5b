import { childrenOf, matches } from '../dom/members.js';
import { wrapMethod } from '../dom/wrap-method.js';
import { Loan, TOOL } from './loan.js';

const toolsIn = (page: Element) => childrenOf(page).filter((child) => matches(child, TOOL));

/** Moves a page's `slot="tools"` children into a toolbar, and back when the page is no longer current. */
export class BorrowedTools {
  readonly #toolbar: HTMLElement;
  #loans: Loan[] = [];
  #stopRedirecting: (() => void)[] = [];
  readonly #children: MutationObserver;
  readonly #slots: MutationObserver;

  /** `onEdit` is called when a page's children change, as when it has loaded. */
  constructor(toolbar: HTMLElement, onEdit: () => void) {
    this.#toolbar = toolbar;
    this.#children = new MutationObserver(onEdit);
    this.#slots = new MutationObserver(onEdit);
  }

  /** Shows the tools of the first of `pages` that has any. */
  borrowFrom(pages: HTMLElement[]): void {
    const toolbar = this.#toolbar;
    const lends = (page: Element) =>
      this.#loans.some((loan) => loan.page === page && loan.isIntact);
    const page = pages.find((candidate) => lends(candidate) || toolsIn(candidate).length);
    for (const observer of [this.#children, this.#slots]) observer.disconnect();
    for (const stop of this.#stopRedirecting.splice(0)) stop();

    const kept = this.#loans.filter((loan) => loan.page === page && loan.isIntact);
    for (const loan of this.#loans) if (!kept.includes(loan)) loan.end();
    this.#loans = kept;
    if (page) this.#borrow(page);
    for (const watched of [toolbar, ...pages]) {
      this.#children.observe(watched, { childList: true });
      this.#slots.observe(watched, { subtree: true, attributeFilter: ['slot'] });
    }
  }

  #borrow(page: HTMLElement) {
    for (const tool of toolsIn(page)) {
      const index = this.#loans.findIndex(
        ({ marker }) => tool.compareDocumentPosition(marker) & Node.DOCUMENT_POSITION_FOLLOWING,
      );
      const loan = new Loan(tool, page, this.#toolbar, this.#loans[index]?.tool ?? null);
      this.#loans.splice(index < 0 ? Infinity : index, 0, loan);
    }
    this.#stopRedirecting = [page, this.#toolbar].flatMap((parent) => this.#redirect(parent, page));
  }

  /** React asks the page to edit a tool, and Vue asks the tool's parent. */
  #redirect(parent: HTMLElement, page: HTMLElement) {
    const loanOf = (node: unknown) =>
      this.#loans.find((loan) => loan.tool === node && loan.isIntact);
    const isPage = parent === page;
    const insertions = ['insertBefore', 'moveBefore'].map((name) =>
      wrapMethod(parent, name, (call, [node, next]) => {
        const place = (this.#loans.find((loan) => loan.standsAt(next))?.marker ??
          next) as Node | null;
        return !isPage && place?.parentNode === page
          ? page.insertBefore(node as Node, place)
          : call(node, place);
      }),
    );
    const replacement = wrapMethod(parent, 'replaceChild', (call, [node, child]) => {
      const loan = loanOf(child);
      loan?.end();
      return loan && !isPage ? page.replaceChild(node as Node, child as Node) : call(node, child);
    });
    const removal = wrapMethod(parent, 'removeChild', (call, [child]) => {
      if (isPage) loanOf(child)?.end();
      return call(child);
    });
    return [...insertions, replacement, removal];
  }
}
