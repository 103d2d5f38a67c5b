<script>
  import { untrack } from 'svelte';
  import { Pages } from './pages.js';

  let { children, path, layout, parentOf, ...attributes } = $props();

  // Vite fills in the names of the files, and imports none of them.
  const files = Object.keys(import.meta.glob('/src/routes/**/+{page,layout}*.svelte'));
  const pages = new Pages(files, () => ({ path, layout, parentOf }));

  $effect(() => {
    const { state } = pages;
    untrack(() => pages.show(state));
  });
</script>

<stack-view {...attributes} {@attach pages.connect}>
  {#each pages.rendered as { id, isMounted } (id)}
    <div {@attach pages.attacherOf(id)}>
      {#if id === pages.currentId}
        {@render children()}
      {:else if isMounted}
        <template {@attach pages.stills.attacherOf(id)}></template>
      {/if}
    </div>
  {/each}
</stack-view>
