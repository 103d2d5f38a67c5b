<script>
  import { setPage } from '../../../../setting.js';

  setPage({ present: 'sheet' });
</script>

<h1>Sheet</h1>
