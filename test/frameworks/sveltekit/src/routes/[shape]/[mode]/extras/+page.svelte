<!-- What SvelteKit apps do besides. -->
<script>
  import { pushState, replaceState } from '$app/navigation';
  import { StackTools, usePageActive } from 'stack-view-element/sveltekit';
  import { log } from '../../../../setting.js';

  let text = $state('');
  const active = usePageActive();
  export const snapshot = { capture: () => text, restore: (saved) => (text = saved) };
</script>

<StackTools><button onclick={() => log.push('tool')}>Tool</button></StackTools>
<h1>Extras</h1>
<output>{active.current}</output>
<input aria-label="Text" bind:value={text} />
<button onclick={() => pushState('?photo', { photo: 1 })}>Photo</button>
<button onclick={() => replaceState('?sorted', {})}>Sort</button>
<live-thing></live-thing>
<iframe title="Frame" src="/ping" onload={() => log.push('frame')}></iframe>
