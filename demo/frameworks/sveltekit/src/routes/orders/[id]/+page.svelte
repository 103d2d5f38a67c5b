<script lang="ts">
  import { beforeNavigate } from '$app/navigation';

  let { data, params } = $props();
  let note = $state('');
  let isHeld = $state(false);
  beforeNavigate(({ to, cancel }) => isHeld && to && cancel());

  export const snapshot = { capture: () => note, restore: (saved: string) => (note = saved) };
</script>

<div class="page tall">
  <h1>Order {params.id}</h1>
  <output>{data.goods}</output>
  <label class="field">Note <input bind:value={note} /></label>
  <label><input type="checkbox" bind:checked={isHeld} /> Keep me here</label>
  <a href="/orders/{Number(params.id) + 1}">Next order</a>
</div>
