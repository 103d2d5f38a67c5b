<script>
  import { setContext } from 'svelte';

  let { children } = $props();
  const form = $state({ name: '' });
  setContext('form', form);
</script>

{@render children()}
