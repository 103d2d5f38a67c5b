<script setup lang="ts">
import type {} from 'stack-view-element/vue';
</script>

<template>
  <!-- @vue-expect-error no such preset -->
  <stack-view transition="spin" />
  <!-- @vue-expect-error not in this event -->
  <switch-view @indexchange="(event) => event.depth" />
</template>
