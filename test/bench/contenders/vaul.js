import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Drawer } from 'vaul';

const root = createRoot(document.body.appendChild(document.createElement('div')));
const fixed = { position: 'fixed', left: 0, right: 0, bottom: 0 };

// Neither the page nor the sheet's content is React's to render.
function render(content) {
  const portal = h(
    Drawer.Portal,
    null,
    h(Drawer.Overlay, { style: { ...fixed, top: 0, background: '#0007' } }),
    h(
      Drawer.Content,
      { style: { ...fixed, background: 'white' }, 'aria-describedby': undefined },
      h(Drawer.Title, null, 'Sheet'),
      h('div', { ref: (box) => void (content && box?.append(content)) }),
    ),
  );
  flushSync(() => root.render(h(Drawer.Root, { open: !!content }, portal)));
}
render();

window.contender = {
  createPage: () => document.createElement('section'),
  showBase(page) {
    page.style.cssText = 'height: 100vh; overflow: auto';
    document.body.prepend(page);
  },
  openSheet: render,
  async closeSheet() {
    render();
    while (document.querySelector('[data-vaul-drawer]')) await new Promise(requestAnimationFrame);
  },
};
