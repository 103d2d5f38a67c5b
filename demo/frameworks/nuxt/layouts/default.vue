<script setup lang="ts">
const route = useRoute();
</script>

<template>
  <slot />
  <small id="where">{{ route.path }}</small>
</template>
