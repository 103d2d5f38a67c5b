<script>
  import Page from '../../../../Page.svelte';
</script>

<Page title="Inbox" />
