<script>
  let { title, children } = $props();
</script>

<svelte:head><title>{title}</title></svelte:head>
<section style="min-height: 600px">
  <h1>{title}</h1>
  <input aria-label="Text" />
  {@render children?.()}
</section>
