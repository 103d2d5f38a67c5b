<script>
  import { beforeNavigate } from '$app/navigation';

  let { data, params } = $props();
  let isHeld = $state(false);
  // A covered page's guard is asked too, so it checks whose navigation this is.
  beforeNavigate(({ from, to, cancel }) => isHeld && to && from.params?.id === params.id && cancel());
</script>

<h1>Order {params.id}</h1>
<output>{data.goods}</output>
<label class="field">Note <input /></label>
<label><input type="checkbox" bind:checked={isHeld} /> Keep me here</label>
<a href="/orders/{Number(params.id) + 1}">Next order</a>
<div class="tall"></div>
