<div class="page">
  <h1>Home</h1>
  <a href="/orders">All orders</a>
</div>
