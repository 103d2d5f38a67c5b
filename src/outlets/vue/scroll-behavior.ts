import { onScopeDispose } from 'vue';
import type { Router, RouterScrollBehavior } from 'vue-router';
import { idOf, scrollTo } from '../../dom/members.js';
import { scrollsDown } from '../../dom/scrollers.js';

type Position = ScrollToOptions & { el?: string | Element };

/** As the router finds it, but in `page`, since a covered one may have the same id. */
function find(page: Element, target: string | Element): Element | null | undefined {
  if (typeof target !== 'string') return target;
  return target.startsWith('#')
    ? [...page.querySelectorAll('[id]')].find((element) => idOf(element) === target.slice(1))
    : page.querySelector(target);
}

/** Scrolls `page` as the router would the window. */
function scrollPage(page: Element, { el, top, left, behavior }: Position & { el?: Element }) {
  if (!el) return scrollTo(page, { top, left, behavior });
  const offset = el.getBoundingClientRect().top - page.getBoundingClientRect().top;
  scrollTo(page, { top: page.scrollTop + offset - (top ?? 0), behavior });
}

/**
 * Makes the router's `scrollBehavior` act on the current page, where that scrolls and not the window.
 * A page that is uncovered is where the user left it already.
 */
export function adaptScrollBehavior(
  { options }: Router,
  readCurrent: () => { page?: Element; isReturn: boolean },
): void {
  const original = options.scrollBehavior;
  if (!original) return;
  const adapted: RouterScrollBehavior = async (...navigation) => {
    const wanted = (await original(...navigation)) as Position | false | undefined;
    const { page, isReturn } = readCurrent();
    if (!wanted || !page) return wanted;
    const el = (wanted.el && find(page, wanted.el)) || undefined;
    const isForWindow = !scrollsDown(page) || (wanted.el && !el);
    if (isForWindow) return el ? { ...wanted, el } : wanted;
    if (!isReturn) scrollPage(page, { ...wanted, el });
    return false;
  };
  options.scrollBehavior = adapted;
  onScopeDispose(() => options.scrollBehavior === adapted && (options.scrollBehavior = original));
}
