<script>
  import { enhance } from '$app/forms';
  import Page from '../../../../../Page.svelte';
  import { log, setPage } from '../../../../../setting.js';

  let { data } = $props();
  const ACTS = { Delete: 'delete', x: 'mark' };
  setPage(() => ({ title: `Mail of ${data.user}` }));
</script>

<svelte:window onkeydown={({ key }) => ACTS[key] && log.push(`${ACTS[key]} ${data.id}`)} />
<Page title="Mail {data.id}">
  <output>of {data.user}</output>
  <a href="#note">note</a>
  <a href="#end">end</a>
  <form method="POST" use:enhance><button>Sign out</button></form>
</Page>
