<script>
  let { children } = $props();
</script>

<div class="page">{@render children()}</div>
