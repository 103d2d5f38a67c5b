<script>
  import Page from '../../../../../Page.svelte';
  import { goto } from '$app/navigation';
  import { Dialog } from 'bits-ui';
  import { baseOf, log } from '../../../../../setting.js';

  let open = $state(false);
  const go = () => goto(`${baseOf()}/login`);
</script>

<Page title="Cart">
  <Dialog.Root bind:open onOpenChange={(is) => is || log.push('cancel')}>
    <Dialog.Trigger>Open</Dialog.Trigger>
    <Dialog.Portal>
      <Dialog.Overlay style="position: fixed; inset: 0" />
      <Dialog.Content data-in-dialog style="position: fixed; top: 50px; background: #fff">
        <button onclick={go}>Continue</button>
        <button onclick={() => ((open = false), go())}>Done</button>
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
</Page>
