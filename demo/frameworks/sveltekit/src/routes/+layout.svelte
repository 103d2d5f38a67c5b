<script>
  import 'stack-view-element/dist/stack-view.css';
  import 'stack-view-element/stack-toolbar';
  import { StackOutlet } from 'stack-view-element/sveltekit';

  let { children } = $props();
</script>

<stack-toolbar for="stack"></stack-toolbar>
<StackOutlet id="stack" swipe-back>{@render children()}</StackOutlet>
