<script>
  import { caption } from '../../../../../setting.js';

  let { params } = $props();
  $effect(() => {
    caption.set(`Caption ${params.n}`);
    document.body.classList.add('wide');
    return () => (caption.set(''), document.body.classList.remove('wide'));
  });
</script>

<svelte:head>
  <title>Head {params.n}</title>
  <meta name="theme-color" content="#00{params.n}" />
  <link rel="canonical" href="/head/{params.n}" />
</svelte:head>
<h1>Head {params.n}</h1>
