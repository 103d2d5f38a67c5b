<script>
  import Page from '../../../../../Page.svelte';
  import { getContext } from 'svelte';

  const form = getContext('form');
</script>

<Page title="Step 2"><output>{form.name}</output></Page>
