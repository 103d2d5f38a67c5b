<script>
  import Page from '../../../../Page.svelte';

  let { data } = $props();
</script>

<Page title="List"><output>{data.saved}</output></Page>
