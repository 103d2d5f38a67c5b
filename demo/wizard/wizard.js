const [steps, previous, next] = ['steps', 'previous', 'next'].map((id) =>
  document.getElementById(id),
);

// Only the neighbours of the current step are loaded, so the answers are kept here.
const answers = {};
steps.addEventListener('input', ({ target }) => {
  answers[target.name] = target.type === 'checkbox' ? target.checked : target.value;
});
steps.addEventListener('activating', ({ item }) => {
  for (const field of item.elements) {
    const answer = answers[field.name];
    if (field.type === 'checkbox') field.checked = !!answer;
    else if (field.type === 'radio') field.checked = field.value === answer;
    else field.value = answer ?? '';
  }
});

steps.addEventListener('beforechange', (event) => {
  if (event.to > event.from && !steps.currentItem.reportValidity()) event.preventDefault();
});
steps.addEventListener('submit', (event) => {
  event.preventDefault();
  steps.incrementCurrentIndex();
});

function updateButtons() {
  previous.disabled = steps.currentIndex === 0;
  next.disabled = steps.currentIndex === steps.count - 1;
}
steps.addEventListener('indexchange', updateButtons);
previous.addEventListener('click', () => steps.decrementCurrentIndex());
next.addEventListener('click', () => steps.incrementCurrentIndex());
updateButtons();
