import { contains, detach, matches } from '../dom/members.js';
import { linksOf } from '../dom/registry.js';
import { wrapMethod } from '../dom/wrap-method.js';
import { keepInForm } from './tool-forms.js';

export const TOOL = '[slot=tools]';

/**
 * One tool that a toolbar has taken from a page. The framework that rendered it does not know, so
 * an edit to the tool or beside it is made where the tool came from.
 */
export class Loan {
  /** Keeps the tool's place in its page. */
  readonly marker = new Comment();
  /** Follows the tool in the toolbar, for a framework that asks for its next sibling. */
  readonly #follower = new Comment();
  /** Follows the marker in the page, so that the tool can be put right behind it. */
  readonly #trailer = new Comment();
  readonly #toolbar: HTMLElement;
  readonly #undos: (() => void)[] = [];

  /** The tool goes before `next` in the toolbar. */
  constructor(
    readonly tool: Element,
    readonly page: HTMLElement,
    toolbar: HTMLElement,
    next: Node | null,
  ) {
    this.#toolbar = toolbar;
    linksOf(tool).standsFor = page;
    const form = tool.closest('form');
    page.replaceChild(this.marker, tool);
    this.marker.after(this.#trailer);
    for (const node of [tool, this.#follower]) toolbar.insertBefore(node, next);
    if (form && !contains(form, tool)) this.#undos.push(keepInForm(tool, form));
    for (const name of ['before', 'after'] as const)
      this.#undos.push(
        wrapMethod(tool, name, (_call, nodes) => this.marker[name](...(nodes as Node[]))),
      );
    this.#undos.push(
      wrapMethod(tool, 'replaceWith', (call, nodes) => (this.end(), call(...nodes))),
    );
    this.#guideRemovals();
  }

  /** Whether the tool is still in the toolbar, and still a tool of its page. */
  get isIntact(): boolean {
    const { tool, marker, page } = this;
    return tool.parentNode === this.#toolbar && marker.parentNode === page && matches(tool, TOOL);
  }

  /** Whether an insertion before `node` is meant for the tool's place. */
  standsAt(node: unknown): boolean {
    return node === this.#follower || (node === this.tool && this.isIntact);
  }

  end(): void {
    const { tool, marker } = this;
    for (const undo of this.#undos.splice(0)) undo();
    linksOf(tool).standsFor = undefined;
    // The page may have been emptied, or the tool removed, meanwhile.
    if (this.#follower.parentNode && tool.parentNode === this.#toolbar) {
      detach(tool);
      marker.before(tool);
    }
    marker.remove();
    this.#trailer.remove();
    this.#follower.remove();
  }

  /**
   * Svelte removes a block by walking from its first node to its last, and notes each node's next
   * sibling before it removes the node. Moving that sibling leads the walk from one parent to the other.
   */
  #guideRemovals() {
    const { tool, marker } = this;
    const moveOnRemoval = (removed: Node, moved: Node) =>
      wrapMethod(removed, 'remove', (remove) => {
        if (this.isIntact) this.#trailer.after(moved);
        remove();
      });
    this.#undos.push(moveOnRemoval(tool, this.#follower), moveOnRemoval(marker, tool));
  }
}
