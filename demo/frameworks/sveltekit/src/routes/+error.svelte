<script>
  import { page } from '$app/state';
</script>

<h1 class="page">{page.error?.message}</h1>
