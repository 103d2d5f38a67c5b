<script>
  let pages = $state(['a', 'b']);
  function onstackchange({ action, depth }) {
    if (action === 'pop') pages = pages.slice(0, depth);
  }

  $effect(() => {
    Object.assign(window, { pages: [...pages], setPages: (next) => (pages = next) });
  });
</script>

<stack-view id="stack" swipe-back {onstackchange}>
  {#each pages as id (id)}
    <section {id}><h2>Page {id}</h2></section>
  {/each}
</stack-view>
