<template>
  <div class="page">
    <h1>Home</h1>
    <NuxtLink to="/orders">All orders</NuxtLink>
  </div>
</template>
