<script>
  let shown = $state([]);
  window.show = (names) => (shown = names);
</script>

<stack-toolbar id="bar" for="stack"></stack-toolbar>
<stack-view id="stack">
  <section>
    {#if shown.includes('first')}<button slot="tools">A</button><p>a</p>{/if}
    {#if shown.includes('last')}<p>b</p><button slot="tools">B</button>{/if}
    {#if shown.includes('both')}<button slot="tools">C</button><p>c</p><button slot="tools">D</button>{/if}
    {#if shown.includes('pair')}<button slot="tools">E</button> <button slot="tools">F</button>{/if}
    <button slot="tools">Z</button>
    <p>z</p>
  </section>
</stack-view>
