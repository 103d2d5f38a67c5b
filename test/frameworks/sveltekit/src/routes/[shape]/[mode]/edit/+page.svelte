<script>
  import Page from '../../../../Page.svelte';
  import { session } from '../../../../setting.js';
</script>

<Page title="Edit"><button onclick={() => session.saved++}>Add</button></Page>
