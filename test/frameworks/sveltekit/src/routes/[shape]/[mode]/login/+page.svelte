<script>
  import Page from '../../../../Page.svelte';
</script>

<Page title="Login"><button>Sign in</button></Page>
