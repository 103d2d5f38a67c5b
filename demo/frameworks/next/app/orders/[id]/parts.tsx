'use client';

import { useParams } from 'next/navigation';

export const Heading = () => <h1>Order {useParams().id}</h1>;

/** Next has no blockers, so this asks the stack to stay. */
function refuseWhileChecked(box: HTMLInputElement) {
  const page = box.closest('stack-view > *')!;
  const refuse = (event: Event) => box.checked && event.preventDefault();
  page.addEventListener('beforeback', refuse);
  return () => page.removeEventListener('beforeback', refuse);
}

export const Hold = () => (
  <label>
    <input type="checkbox" ref={refuseWhileChecked} /> Keep me here
  </label>
);
