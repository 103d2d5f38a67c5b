<script setup lang="ts">
useHead({ title: 'Orders' });

// Another tab has made an order.
onMounted(() => addEventListener('storage', openNew));
onUnmounted(() => removeEventListener('storage', openNew));
const openNew = ({ newValue }: StorageEvent) => navigateTo(`/orders/${newValue}`);
</script>

<template>
  <div class="page">
    <h1>Orders</h1>
    <div class="list">
      <NuxtLink v-for="id in [1, 2, 3, 0]" :key="id" class="row" :to="`/orders/${id}`">
        <span>Order {{ id }}</span>
      </NuxtLink>
    </div>
    <NuxtLink to="/orders/latest">Latest</NuxtLink>
    <NuxtLink to="/help">Help</NuxtLink>
  </div>
</template>
