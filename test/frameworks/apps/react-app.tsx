import { useEffect, useState } from 'react';
import type {} from 'stack-view-element/react';

export function App() {
  const [pages, setPages] = useState(['a', 'b']);
  useEffect(() => void Object.assign(window, { pages, setPages }));
  return (
    <stack-view
      id="stack"
      swipe-back
      onstackchange={({ action, depth }) => {
        if (action === 'pop') setPages((pages) => pages.slice(0, depth));
      }}
    >
      {pages.map((id) => (
        <section key={id} id={id}>
          <h2>Page {id}</h2>
        </section>
      ))}
    </stack-view>
  );
}
