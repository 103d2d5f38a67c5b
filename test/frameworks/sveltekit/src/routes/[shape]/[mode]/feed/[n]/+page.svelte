<script>
  import Page from '../../../../../Page.svelte';

  let { params } = $props();
  let news = $state('');
  $effect(() => {
    const source = new EventSource(`/events?${params.n}`);
    source.onmessage = ({ data }) => (news = data);
    return () => source.close();
  });
</script>

<Page title="Feed {params.n}"><output>{news}</output></Page>
