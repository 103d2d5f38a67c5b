// Element Plus as it comes, in a sheet, a dialog or (as the measure) a plain page.
import * as El from 'element-plus';
import 'element-plus/dist/index.css';
import 'stack-view-element/all';
import { createApp, h, ref } from 'vue';

const { present, note } = window as unknown as { present: string; note(text: string): void };
const isOpen = ref(false);

function ask() {
  El.ElMessageBox.confirm('Sure?', { confirmButtonText: 'Choose' }).then(
    () => note('confirmation'),
    () => {},
  );
}

function toast() {
  const onClick = () => (note('toast'), El.ElMessage.closeAll());
  El.ElMessage({ message: h('button', { onClick }, 'Choose'), duration: 0 });
}

const form = () => [
  h(El.ElSelect, { id: 'select', modelValue: 'a', onChange: () => note('select') }, () => [
    h(El.ElOption, { value: 'a', label: 'First' }),
    h(El.ElOption, { value: 'b', label: 'Choose' }),
  ]),
  h(
    El.ElDropdown,
    { trigger: 'click', onCommand: () => note('menu') },
    {
      default: () => h('button', { class: 'menu' }, 'Menu'),
      dropdown: () => h(El.ElDropdownMenu, () => h(El.ElDropdownItem, () => 'Choose')),
    },
  ),
  h(El.ElDatePicker, {
    id: 'picker',
    shortcuts: [{ text: 'Choose', value: new Date(2020, 1, 2) }],
    'onUpdate:modelValue': () => note('picker'),
  }),
  h(El.ElButton, { id: 'confirmation', onClick: ask }, () => 'Ask'),
  h(El.ElButton, { id: 'toast', onClick: toast }, () => 'Toast'),
];

createApp(() =>
  h('div', { class: 'clipped' }, [
    h('button', { id: 'outside' }, 'Outside'),
    h('stack-view', { id: 'stack' }, [
      h('section', h('button', { id: 'open', onClick: () => (isOpen.value = true) }, 'Open')),
      isOpen.value && h('section', { class: 'form', 'data-stack-present': present }, form()),
    ]),
  ]),
).mount('#root');
