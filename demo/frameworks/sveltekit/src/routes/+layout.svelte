<script>
  import Stack from '$lib/Stack.svelte';
  import 'stack-view-element/stack-toolbar';
  import '../../../own-router.css';

  let { children } = $props();
</script>

<stack-toolbar for="stack"></stack-toolbar>
<Stack>{@render children()}</Stack>
