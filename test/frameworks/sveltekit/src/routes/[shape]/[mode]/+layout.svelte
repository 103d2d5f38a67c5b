<!-- The app of outlet-suite.mjs under SvelteKit. The address picks its shape and its outlet. -->
<script>
  import { beforeNavigate, goto, onNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import 'stack-view-element/sheets';
  import 'stack-view-element/stack-toolbar';
  import { StackOutlet } from 'stack-view-element/sveltekit';
  import 'stack-view-element/switch-view';
  import { onMount } from 'svelte';
  import { baseOf, caption, isPlain, log, session } from '../../../setting.js';

  let { children } = $props();
  const layout = '/[shape]/[mode]';
  let wantsTransition = false;

  function navigate(path, { replace = false, viewTransition = false } = {}) {
    wantsTransition = viewTransition;
    return goto(baseOf() + path, { replaceState: replace });
  }
  onMount(() => void Object.assign(window, { log, session, navigate }));
  beforeNavigate(({ cancel }) => session.isBlocking && cancel());
  onNavigate(({ complete }) => {
    if (!wantsTransition) return;
    return new Promise((resolve) => document.startViewTransition(() => (resolve(), complete)));
  });
</script>

<p id="caption">{$caption}</p>
{#if isPlain()}
  {@render children()}
{:else if page.params.shape === 'tabs'}
  <switch-view id="tabs">
    {#each ['home', 'mail', 'login'] as name (name)}
      <StackOutlet {layout} {children} path="{baseOf()}/{name}" id={name === 'home' ? 'stack' : null} />
    {/each}
  </switch-view>
{:else}
  <StackOutlet {layout} {children} id="stack" swipe-back />
{/if}
