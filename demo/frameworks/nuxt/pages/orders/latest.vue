<script setup lang="ts">
definePageMeta({ middleware: () => navigateTo('/orders/3') });
</script>

<template><div /></template>
