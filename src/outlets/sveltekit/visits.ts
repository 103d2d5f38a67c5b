import { afterNavigate, beforeNavigate, onNavigate, type Target } from '$app/navigation';
import { page } from '$app/state';
import { onMount } from 'svelte';
import { toStore } from 'svelte/store';
import type { Visit } from '../pages.js';
import { checkHistory, historyIndex } from './internals.js';
import { pathOf } from './routing.js';

/**
 * Calls `onVisit` at once, then before each navigation is rendered, and for each entry that the router
 * writes without one, as for an anchor or for shallow routing.
 */
export function watchVisits(onVisit: (visit: Visit<string>, target: Target) => void): void {
  let index = historyIndex() ?? 0;
  let target: Target = { url: page.url, route: page.route, params: page.params };
  /** The document's URL at the last visit. Shallow routing changes it, and not `page.url`. */
  let href: string | undefined;
  let asked: string | undefined;
  let hasPosted = false;
  let isNavigating = false;

  const arrive = (isPop: boolean, redirect?: Visit<string>['redirect']) => {
    const former = index;
    index = historyIndex() ?? former;
    const action = isPop || index < former ? 'pop' : index > former ? 'push' : 'replace';
    href = globalThis.location?.href;
    const { url } = target;
    const visit = {
      key: `${index}`,
      path: pathOf(url),
      location: url.href,
      action,
      redirect,
    } as const;
    onVisit({ ...visit, skipsEntries: index > former + 1 }, target);
  };
  arrive(true);

  beforeNavigate(({ to }) => (asked = to ? pathOf(to.url) : undefined));
  onNavigate(({ type, to, shallow }) => {
    if (shallow) return;
    checkHistory();
    target = to!;
    const isElsewhere = !!asked && asked !== pathOf(target.url);
    // A form action that redirects, as one that signs out does, looks like a plain push.
    const redirect = hasPosted && type === 'goto' ? {} : isElsewhere ? { from: asked } : undefined;
    [asked, hasPosted, isNavigating] = [undefined, false, true];
    arrive(type === 'popstate', redirect);
  });
  afterNavigate(() => (isNavigating = false));

  onMount(() => {
    const connection = new AbortController();
    const { signal } = connection;
    const onShallowMove = () => {
      const hasMoved = (historyIndex() ?? index) !== index || location.href !== href;
      if (isNavigating || !hasMoved) return;
      target = { ...target, url: page.url };
      arrive(false);
    };
    // The router numbers an anchor's entry on `hashchange`, and this listener has to come after its own.
    const onPopState = () => addEventListener('hashchange', onShallowMove, { signal });
    addEventListener('popstate', onPopState, { signal });
    const onSubmit = ({ target: form, submitter }: SubmitEvent) => {
      const method =
        submitter?.getAttribute('formmethod') ?? (form as Element).getAttribute('method');
      hasPosted = method?.toLowerCase() === 'post';
    };
    addEventListener('submit', onSubmit, { capture: true, signal });
    const unsubscribe = toStore(() => [page.url, page.state]).subscribe(onShallowMove);
    return () => (connection.abort(), unsubscribe());
  });
}
