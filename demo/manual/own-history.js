// Gives an example in a frame a history of its own. A frame's real entries are the whole tab's, and
// would lie between the reader and the manual's page before.
{
  const entries = [{ state: null, url: location.href }];
  let index = 0;
  const replaceState = History.prototype.replaceState.bind(history);
  const figure = frameElement.closest('figure');
  const [back, forward] = figure.querySelectorAll('button');

  function draw() {
    figure.querySelector('output').value = location.hash;
    back.disabled = index === 0;
    forward.disabled = index === entries.length - 1;
  }

  function write(at, state, url) {
    replaceState(state, '', url);
    entries[(index = at)] = { state: structuredClone(state), url: location.href };
    draw();
  }

  const go = (delta) =>
    setTimeout(() => {
      const entry = entries[index + delta];
      if (!entry) return;
      write(index + delta, entry.state, entry.url);
      dispatchEvent(new PopStateEvent('popstate', { state: history.state }));
    });

  Object.assign(History.prototype, {
    go,
    back: () => go(-1),
    forward: () => go(1),
    replaceState: (state, _title, url) => write(index, state, url),
    pushState(state, _title, url) {
      entries.length = index + 1;
      write(index + 1, state, url);
    },
  });
  Object.defineProperty(history, 'length', { get: () => entries.length });
  // WebKit keeps no state for a frame that loads lazily.
  Object.defineProperty(history, 'state', { get: () => entries[index].state });
  Object.defineProperty(window, 'navigation', { value: undefined });
  back.onclick = () => go(-1);
  forward.onclick = () => go(1);
  draw();
}
