// The manual's menu button, and the reference's folded sections.
const drawer = document.querySelector('stack-drawer');

document.getElementById('open-menu').onclick = () => drawer.show();
drawer.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });

function openTarget() {
  const details = document.querySelector(':target + details');
  if (details) details.open = true;
}

const isPhone = matchMedia('(max-width: 600px)');
function fold() {
  for (const details of document.querySelectorAll('details')) details.open = !isPhone.matches;
  openTarget();
}
isPhone.addEventListener('change', fold);
addEventListener('hashchange', openTarget);
addEventListener('load', openTarget);
fold();
