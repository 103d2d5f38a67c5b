<script setup lang="ts">
definePageMeta({ layout: 'bare' });
</script>

<template>
  <h1 class="page">Help</h1>
</template>
