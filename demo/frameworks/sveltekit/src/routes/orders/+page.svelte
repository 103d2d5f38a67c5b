<div class="page">
  <h1>Orders</h1>
  <div class="list">
    {#each [1, 2, 3, 0] as id (id)}
      <a class="row" href="/orders/{id}"><span>Order {id}</span></a>
    {/each}
  </div>
</div>
