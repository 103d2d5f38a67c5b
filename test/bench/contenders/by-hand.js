// The floor: no lifecycle, focus, blocking or checks.
const host = document.body.appendChild(document.createElement('div'));
host.style.cssText = 'position: relative; height: 100vh; overflow: hidden';

function slide(upper, lower, direction) {
  const options = { duration: 300, easing: 'ease', direction };
  lower.animate({ transform: ['none', 'translateX(-30%)'] }, options);
  return upper.animate({ transform: ['translateX(100%)', 'none'] }, options).finished;
}

window.contender = {
  createPage: () =>
    Object.assign(document.createElement('section'), {
      style: 'position: absolute; inset: 0; overflow: auto; background: white',
    }),
  async push(page, animate) {
    const covered = host.lastChild;
    host.append(page);
    if (animate) await slide(page, covered, 'normal');
    if (covered) covered.style.contentVisibility = 'hidden';
  },
  async pop(animate) {
    const page = host.lastChild;
    page.previousSibling.style.contentVisibility = '';
    if (animate) await slide(page, page.previousSibling, 'reverse');
    page.remove();
  },
};
