<script setup lang="ts">
import { StackOutlet } from 'stack-view-element/nuxt';
import 'stack-view-element/stack-toolbar';
</script>

<template>
  <NuxtLayout>
    <stack-toolbar for="stack" />
    <StackOutlet id="stack" swipe-back />
  </NuxtLayout>
</template>
