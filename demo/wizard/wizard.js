const [steps, previous, next, done] = ['steps', 'previous', 'next', 'done'].map((id) =>
  document.getElementById(id),
);
const templates = [...steps.querySelectorAll('template')];
const isLast = () => steps.currentIndex === templates.length - 1;

// Only the neighbours of the current step are loaded, so the answers are kept here.
const answers = createStore('wizard');
keepFields(steps, answers);

/** Whether a step has its answers. It need not be loaded. */
function isAnswered(template) {
  return [...template.content.querySelectorAll('[required]')].every(
    ({ name }) => answers.data[name],
  );
}
steps.addEventListener('beforechange', (event) => {
  if (event.to < event.from) return;
  const passed = templates.slice(event.from + 1, event.to);
  if (!steps.currentItem.reportValidity() || !passed.every(isAnswered)) event.preventDefault();
});

const goOn = () => (isLast() ? done.showModal() : steps.incrementCurrentIndex());
next.addEventListener('click', goOn);
previous.addEventListener('click', () => steps.back());
steps.addEventListener('submit', (event) => {
  event.preventDefault();
  goOn();
});
done.addEventListener('close', () => {
  answers.change((data) => Object.keys(data).forEach((name) => delete data[name]));
  for (const form of steps.querySelectorAll('form')) form.reset();
  steps.currentIndex = 0;
});

function drawButtons() {
  previous.disabled = steps.currentIndex <= 0;
  next.textContent = isLast() ? 'Finish' : 'Next';
}
steps.addEventListener('indexchange', drawButtons);
drawButtons();
