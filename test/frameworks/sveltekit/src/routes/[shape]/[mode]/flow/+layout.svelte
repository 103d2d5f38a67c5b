<script>
  import { StackOutlet } from 'stack-view-element/sveltekit';
  import { setContext } from 'svelte';
  import { isPlain } from '../../../../setting.js';

  let { children } = $props();
  const form = $state({ name: '' });
  setContext('form', form);
</script>

{#if isPlain()}
  {@render children()}
{:else}
  <StackOutlet layout="/[shape]/[mode]/flow" {children} />
{/if}
