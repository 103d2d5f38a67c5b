<script setup lang="ts">
const route = useRoute();
const isHeld = ref(false);
useHead({ title: `Order ${route.params.id}` });
onBeforeRouteLeave(() => !isHeld.value);
const { data: goods } = await useFetch(`/api/orders/${route.params.id}`);
</script>

<template>
  <div v-if="goods" class="page tall">
    <h1>Order {{ route.params.id }}</h1>
    <output>{{ goods }}</output>
    <label class="field">Note <input /></label>
    <label><input v-model="isHeld" type="checkbox" /> Keep me here</label>
    <NuxtLink :to="`/orders/${Number(route.params.id) + 1}`">Next order</NuxtLink>
  </div>
  <h1 v-else class="page">No such order</h1>
</template>
