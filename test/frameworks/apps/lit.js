import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import 'stack-view-element';

const root = document.getElementById('root');

function setPages(pages) {
  window.pages = pages;
  const onChange = ({ action, depth }) => action === 'pop' && setPages(pages.slice(0, depth));
  render(
    html`<stack-view id="stack" swipe-back @stackchange=${onChange}>
      ${repeat(
        pages,
        (id) => id,
        (id) => html`<section id=${id}><h2>Page ${id}</h2></section>`,
      )}
    </stack-view>`,
    root,
  );
}

setPages(['a', 'b']);
Object.assign(window, { setPages, unmount: () => render(null, root) });
