<script setup lang="ts">
import { useStackPage } from 'stack-view-element/vue-router';
import { orders } from '../orders';

useStackPage({ title: 'Orders' });
</script>

<template>
  <div class="page">
    <label class="field">Note <input /></label>
    <RouterLink class="button" to="/orders/latest">Latest</RouterLink>
    <div class="list">
      <RouterLink v-for="{ id, customer } in orders" :key="id" class="row" :to="`/orders/${id}`">
        <span
          ><b>Order {{ id }}.</b><small>{{ customer }}</small></span
        >
      </RouterLink>
    </div>
  </div>
</template>
