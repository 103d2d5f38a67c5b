<script>
  import { lendTools } from './in-page.js';

  let { children } = $props();
</script>

<!-- Svelte finds its place by the outer element, so only the inner one may move. -->
<span hidden><span style="display: contents" {@attach lendTools}>{@render children()}</span></span>
