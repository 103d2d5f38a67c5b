<script>
  import Page from '../../../../../Page.svelte';
  import { getContext } from 'svelte';

  const form = getContext('form');
</script>

<Page title="Step 1"><input aria-label="Name" bind:value={form.name} /></Page>
