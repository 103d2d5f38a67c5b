import './stack-view.js';

const { stack, pop } = window.contender;
stack.id = 'app';
stack.insertAdjacentHTML('beforebegin', '<stack-router for="app"></stack-router>');

window.contender.pop = async (animate) => {
  if (!animate) return pop();
  history.back();
  await new Promise((resolve) => stack.addEventListener('stackchange', resolve, { once: true }));
  await stack.finished;
};
