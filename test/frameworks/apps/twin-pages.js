// One small app in React, Vue and Lit: pages that are children of a stack, with the same ids and tools.
import { html, nothing, render } from 'lit';
import { createElement, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createApp, h, nextTick, onMounted, ref, shallowRef } from 'vue';

const SIZES = ['s', 'm'];
const STYLE = { height: '200px' };

/** Notes which page a page's own code finds by id. */
const look = () => window.found.push(document.getElementById('total')?.textContent);

function ReactPage({ name, tools, isTop }) {
  const [size, setSize] = useState('s');
  useLayoutEffect(() => void (isTop && look()), [isTop]);
  const radio = (value) =>
    createElement('input', {
      ...{ key: value, type: 'radio', name: 'size', value },
      ...{ checked: size === value, onChange: () => setSize(value) },
    });
  return createElement(
    'section',
    null,
    tools.map(([tag, text, slot]) => tag && createElement(tag, { key: text, slot }, text)),
    createElement('b', { id: 'total' }, name),
    SIZES.map(radio),
  );
}

const VuePage = {
  props: ['name', 'tools'],
  setup(props) {
    const size = ref('s');
    onMounted(look);
    const radio = (value) =>
      h('input', {
        type: 'radio',
        name: 'size',
        value,
        checked: size.value === value,
        onChange: () => (size.value = value),
      });
    return () =>
      h('section', [
        ...props.tools.map(([tag, text, slot]) => (tag ? h(tag, { slot }, text) : null)),
        h('b', { id: 'total' }, props.name),
        SIZES.map(radio),
      ]);
  },
};

const litTool = ([tag, text, slot]) =>
  tag === 'i'
    ? html`<i slot=${slot ?? nothing}>${text}</i>`
    : tag && html`<button slot=${slot ?? nothing}>${text}</button>`;

/** Each starts an app in `holder`, and returns a function that shows a state. */
window.APPS = {
  react(holder) {
    const root = createRoot(holder);
    const pagesOf = ({ names, tools }) =>
      names.map((name) =>
        createElement(ReactPage, { key: name, name, tools, isTop: name === names.at(-1) }),
      );
    return (state) =>
      flushSync(() =>
        root.render(createElement('stack-view', { id: 'stack', style: STYLE }, pagesOf(state))),
      );
  },
  vue(holder) {
    const shown = shallowRef({ names: [] });
    const pages = ({ names, tools }) => names.map((name) => h(VuePage, { key: name, name, tools }));
    createApp(() => h('stack-view', { id: 'stack', style: STYLE }, pages(shown.value))).mount(
      holder,
    );
    return (state) => ((shown.value = state), nextTick());
  },
  lit:
    (holder) =>
    ({ names, tools }) =>
      void render(
        html`<stack-view id="stack" style="height: 200px">
          ${names.map((name) => html`<section>${tools.map(litTool)}<b>${name}</b></section>`)}
        </stack-view>`,
        holder,
      ),
};
