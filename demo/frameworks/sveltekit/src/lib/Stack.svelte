<script>
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import 'stack-view-element';
  import 'stack-view-element/dist/stack-view.css';

  let { children } = $props();

  // SvelteKit renders only the current route, so this renders the routes' components itself.
  const files = import.meta.glob(['/src/routes/**/+page.svelte', '/src/routes/*/**/+layout.svelte'], {
    eager: true,
    import: 'default',
  });

  /** `/orders/7` gives `/`, `/orders` and `/orders/7`. */
  const upTo = (path) => ['/', ...path.split('/').filter(Boolean).map((_, end, parts) => `/${parts.slice(0, end + 1).join('/')}`)];

  function componentsOf(routeId) {
    const layouts = upTo(routeId).map((folder) => files[`/src/routes${folder}/+layout.svelte`]);
    return [...layouts, files[`/src/routes${routeId}/+page.svelte`.replace('//', '/')]].filter(Boolean);
  }

  // The pages beneath a deep link. Adapt this to your routes.
  let former = upTo(page.url.pathname).map((path) => ({ path, href: path }));
  const pages = $derived.by(() => {
    const { url, route, data, params, form, error } = page;
    const index = former.findIndex(({ path }) => path === url.pathname);
    const components = error ? undefined : componentsOf(route.id);
    const top = { path: url.pathname, href: url.pathname + url.search, components, props: { data, params, form } };
    return (former = [...former.slice(0, index < 0 ? undefined : index), top]);
  });

  // The router goes back, if `beforeNavigate` agrees, and the stack follows.
  function goBack(event) {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const { href } = pages.at(-2);
    const before = window.navigation?.entries()[window.navigation.currentEntry.index - 1];
    if (before?.url === location.origin + href) history.back();
    else goto(href, { replaceState: true });
  }
</script>

{#snippet nest([Component, ...inner], props)}
  <Component {...props}>{#if inner.length}{@render nest(inner, props)}{/if}</Component>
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
