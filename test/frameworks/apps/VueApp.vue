<script setup lang="ts">
import { ref, watchEffect } from 'vue';
import type { StackChangeEvent } from 'stack-view-element';
import type {} from 'stack-view-element/vue';

const pages = ref(['a', 'b']);
function onChange({ action, depth }: StackChangeEvent) {
  if (action === 'pop') pages.value = pages.value.slice(0, depth);
}

const setPages = (next: string[]) => (pages.value = next);
watchEffect(() => Object.assign(globalThis, { pages: [...pages.value], setPages }));
</script>

<template>
  <stack-view id="stack" swipe-back @stackchange="onChange">
    <section v-for="id in pages" :id="id" :key="id">
      <h2>Page {{ id }}</h2>
    </section>
  </stack-view>
</template>
