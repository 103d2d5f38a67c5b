import { attempt } from '../checks/errors.js';
import type { PageKeeper } from '../display/display.js';
import type { Role } from '../display/roles.js';
import { shared } from '../dom/copies.js';
import { searchIn } from '../dom/search.js';
import type { Belongings } from './belongings.js';
import { overlays } from './overlays.js';
import { reaches, standings } from './standing.js';

/** The core has overlays alone, since a modal that cannot be seen would lock the app. */
export const kinds = shared('belongings', new Set<Belongings>([overlays]));

/** Has `page` give up, or gives back, each of `some` whose limit it has crossed since `former`. */
export function settleUp(
  page: HTMLElement,
  former?: Role,
  some: Iterable<Belongings> = kinds,
): void {
  const role = standings.get(page)?.role;
  const search = searchIn(page);
  for (const kind of some) {
    const isWithout = !!role && reaches(role, kind.from);
    if (role && former && isWithout === reaches(former, kind.from)) continue;
    attempt(() => (isWithout ? kind.giveUp(page, search) : kind.giveBack?.(page)));
  }
}

/** Takes from the pages of one view as they are left, and gives back to them as they return. */
export class Keeper implements PageKeeper {
  readonly #view: HTMLElement;
  readonly #newChildRole: Role;
  /** The item that is current, and the page that counts as that: a new child may get in first. */
  #current?: HTMLElement;
  #front?: HTMLElement;
  /** New children that the view has not taken in yet. */
  readonly #expected = new Set<HTMLElement>();
  /** Children that are no items. */
  readonly #popped = new WeakSet<Node>();

  /** `newChildRole` is the role that a child is taken to have while its own code first runs. */
  constructor(view: HTMLElement, newChildRole: 'current' | 'beside') {
    this.#view = view;
    this.#newChildRole = newChildRole;
    new MutationObserver((records) => {
      for (const node of records.flatMap(({ removedNodes }) => [...removedNodes]))
        if (this.#popped.has(node)) this.release(node as HTMLElement);
    }).observe(view, { childList: true });
  }

  expect(child: HTMLElement): void {
    this.#expected.add(child);
    this.#setRole(child, this.#newChildRole);
    // The insertion may fail.
    queueMicrotask(() => child.parentNode === this.#view || this.#dismiss(child));
  }

  admit(item: HTMLElement, isCurrent: boolean): void {
    this.#expected.delete(item);
    this.#setRole(item, isCurrent ? 'current' : 'beside');
  }

  move(item: HTMLElement, role: Role): void {
    if (role === 'current') this.#current = item;
    else if (item === this.#current) this.#current = undefined;
    // Its owner may have moved it to another view.
    if (standings.get(item)?.view === this.#view) this.#setRole(item, role);
  }

  release(item: HTMLElement): void {
    const standing = standings.get(item);
    if (item === this.#current) this.#current = undefined;
    if (item === this.#front) this.#front = undefined;
    if (standing?.view !== this.#view) return;
    if (item.parentNode === this.#view) {
      this.#setRole(item, 'covered');
      this.#popped.add(item);
    } else {
      standings.delete(item);
      settleUp(item, standing.role);
    }
  }

  rest(): void {
    for (const child of this.#expected) this.#dismiss(child);
    if (this.#current) this.move(this.#current, 'current');
  }

  #dismiss(child: HTMLElement) {
    if (!this.#expected.delete(child)) return;
    this.release(child);
    if (this.#current && !this.#front) this.move(this.#current, 'current');
  }

  #setRole(page: HTMLElement, role: Role) {
    const view = this.#view;
    const former = standings.get(page);
    this.#popped.delete(page);
    if (former?.view === view && former.role === role) return;
    const front = standings.get(this.#front!);
    const displaced =
      role === 'current' && front?.view === view && front.role === role && this.#front;
    if (role === 'current') this.#front = page;
    // Both first, so that there are never two current pages.
    standings.set(page, { view, role });
    if (displaced) standings.set(displaced, { view, role: 'beside' });
    settleUp(page, former?.view === view ? former.role : undefined);
    if (displaced) settleUp(displaced, 'current');
  }
}
