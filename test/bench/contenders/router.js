document.body.innerHTML = `<stack-router for="app"></stack-router>
  <stack-view id="app" keep-alive="3" transition="none" style="height: 100vh"></stack-view>`;
const [router, stack] = document.body.children;

function page({ params }) {
  const section = document.createElement('section');
  section.innerHTML = `<a href="#/orders/${Number(params.id ?? 0) + 1}">Next</a>${'<div><b>Order</b> <span>ready to ship</span> <i>today</i></div>'.repeat(5)}`;
  return section;
}
router.routes = [
  { path: '/', page },
  { path: '/orders/:id', page },
];

window.contender = { stack, followLink: () => stack.currentItem.querySelector('a').click() };
