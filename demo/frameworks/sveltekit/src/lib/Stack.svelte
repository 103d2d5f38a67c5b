<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import type { Component, Snippet } from 'svelte';
  import 'stack-view-element';
  import 'stack-view-element/dist/stack-view.css';

  let { children }: { children: Snippet } = $props();

  type RouteComponent = Component<{ children?: Snippet }>;
  type Page = { path: string; href: string; components?: RouteComponent[]; props?: object };

  // SvelteKit renders only the current route, so this renders the routes' components itself.
  const files = import.meta.glob<RouteComponent>(
    ['/src/routes/**/+page.svelte', '/src/routes/*/**/+layout.svelte'],
    { eager: true, import: 'default' },
  );

  /** `/orders/7` gives `/`, `/orders` and `/orders/7`. */
  function upTo(path: string) {
    const parts = path.split('/').filter(Boolean);
    return ['/', ...parts.map((_, end) => `/${parts.slice(0, end + 1).join('/')}`)];
  }

  function componentsOf(routeId: string) {
    const layouts = upTo(routeId).map((folder) => files[`/src/routes${folder}/+layout.svelte`]);
    const own = files[`/src/routes${routeId}/+page.svelte`.replace('//', '/')];
    return [...layouts, own].filter(Boolean);
  }

  // The pages beneath a deep link. Adapt this to your routes.
  let former: Page[] = upTo(page.url.pathname).map((path) => ({ path, href: path }));
  const pages = $derived.by(() => {
    const { url, route, data, params, form, error } = page;
    const index = former.findIndex(({ path }) => path === url.pathname);
    const top = {
      path: url.pathname,
      href: url.pathname + url.search,
      components: error ? undefined : componentsOf(route.id!),
      props: { data, params, form },
    };
    return (former = [...former.slice(0, index < 0 ? undefined : index), top]);
  });

  /** TypeScript 5 has no types for the Navigation API. */
  const browser = globalThis as {
    navigation?: { entries(): { url: string | null }[]; currentEntry: { index: number } | null };
  };

  // The router goes back, if `beforeNavigate` agrees, and the stack follows.
  function goBack(event: Event) {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const { href } = pages.at(-2)!;
    const before = browser.navigation?.entries()[browser.navigation.currentEntry!.index - 1];
    if (before?.url === location.origin + href) history.back();
    else goto(href, { replaceState: true });
  }
</script>

{#snippet nest([Route, ...inner]: RouteComponent[], props?: object)}
  <Route {...props}>{#if inner.length}{@render nest(inner, props)}{/if}</Route>
{/snippet}

<stack-view id="stack" swipe-back onbeforeback={goBack}>
  {#each pages as { path, components, props } (path)}
    <div>
      {#if components}
        {@render nest(components, props)}
      {:else if path === page.url.pathname}
        <!-- The error page. -->
        {@render children()}
      {/if}
    </div>
  {/each}
</stack-view>
