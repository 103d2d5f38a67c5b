const [stack, settings, picture, log, state] = ['stack', 'settings', 'picture', 'log', 'state'].map(
  (id) => document.getElementById(id),
);

let count = 0;
const createPage = (properties) => fill('page', { title: properties.name, hue: properties.hue });

/** A source, followed by its properties. */
function nextPage() {
  count++;
  return [createPage, { name: `Page ${count}`, hue: 196 + count * 47 }];
}

const operations = {
  push: () => stack.push(nextPage()),
  pushThree: () => stack.push(...nextPage(), ...nextPage(), ...nextPage()),
  pop: () => stack.pop(),
  popAll: () => stack.pop(null),
  replace: () => stack.replace(nextPage()),
  replaceAll: () => stack.replace(null, nextPage()),
  insert: () => stack.insertItem(Math.max(stack.depth - 1, 0), ...nextPage()),
  remove: () => stack.removeItem(stack.depth - 2),
  load: () => stack.find(() => false, StackView.ForceLoad),
  back: () => stack.back(),
  complete: () => stack.completeTransition(),
  clear: () => stack.clear(StackView.PopTransition),
};

/** A custom transition: pages turn like the faces of a cube. */
function turn({ item, enterItem, operation }) {
  const side = (item === enterItem) === (operation === 'pop') ? -1 : 1;
  const face = (angle) => ({
    transform: `perspective(900px) translateZ(-170px) rotateY(${angle}deg) translateZ(170px)`,
    backfaceVisibility: 'hidden',
  });
  const keyframes = [face(side * 90), face(0)];
  return { keyframes: item === enterItem ? keyframes : keyframes.reverse() };
}

function drawStack() {
  const rows = stack.entries.map(({ item, properties }, index) => {
    const status = item?.dataset.stackStatus ?? 'not loaded';
    const row = fill('entry', { ...properties, index, status });
    row.dataset.status = status;
    return row;
  });
  picture.replaceChildren(...rows.reverse());
  state.textContent = stack.busy ? 'busy' : 'idle';
}

for (const type of [
  'activating',
  'activated',
  'deactivating',
  'deactivated',
  'removed',
  'beforeback',
  'stackchange',
  'busychange',
]) {
  stack.addEventListener(type, ({ item, action, depth }) => {
    const detail = item?.name ?? (action ? `${action}, depth ${depth}` : stack.busy);
    log.prepend(fill('event', { type, detail }));
    log.children[60]?.remove();
    drawStack();
  });
}

let lastName;
document.querySelector('main').addEventListener('click', ({ target }) => {
  const name = target.closest('button')?.name;
  // A stack drops no call, so the second click of a double click is left out here.
  if (name !== lastName || !stack.busy) operations[name]?.();
  lastName = name;
  drawStack();
});

settings.addEventListener('input', () => {
  const { transition, duration, shown } = settings.elements;
  const isCustom = transition.value === 'custom';
  for (const slot of [
    'pushEnter',
    'pushExit',
    'popEnter',
    'popExit',
    'replaceEnter',
    'replaceExit',
  ]) {
    stack[slot] = isCustom ? turn : undefined;
  }
  if (!isCustom) stack.transition = transition.value;
  stack.style.setProperty('--stack-duration', `${duration.value}ms`);
  shown.value = duration.value;
});

operations.push();
