import { html } from 'lit';
import { StackView, type LifecycleEvent, type StackPage } from 'stack-view-element';
import 'stack-view-element/all';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** Compiles only if `value` has exactly the type `Expected`. */
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void;

class OrderPage extends HTMLElement {
  orderId = 0;
}
declare global {
  interface HTMLElementTagNameMap {
    'order-page': OrderPage;
  }
}
const card = ({ name }: { name: string }) =>
  Object.assign(document.createElement('form'), { name });
const stack = document.createElement('stack-view');

is<StackView>()(stack);
is<StackPage>()(document.createElement('stack-page'));
is<number>()(document.createElement('swipe-view').currentIndex);
is<OrderPage | null>()(stack.push(OrderPage, { orderId: 7 }));
is<OrderPage | null>()(stack.push('order-page', { orderId: 7 }, StackView.Immediate));
is<OrderPage | null>()(
  stack.push({ item: OrderPage, properties: { orderId: 7 }, transition: 'lift' }),
);
is<OrderPage | null>()(stack.replace(new OrderPage(), 'pop'));
is<OrderPage | null>()(stack.pushItem(OrderPage, { orderId: 7 }));
is<HTMLElement | null>()(stack.push('#about', { anything: true }));
is<HTMLElement | null>()(stack.push(() => html`<p></p>`));
is<HTMLElement | null>()(stack.push(async () => ({ default: OrderPage }), { orderId: 7 }));
is<Promise<string | undefined>>()(stack.pushForResult<string>('#picker'));
stack.push(card, { name: 'a' })?.reset();
stack.push(OrderPage, { orderId: 1 }, '#about', 'immediate');
stack.replace(null, [OrderPage, { orderId: 1 }, 'a.html']);
stack.pop(null, 'immediate');
stack.addEventListener('stackchange', (event) => is<number>()(event.depth));
document.body.addEventListener('activated', (event) => is<LifecycleEvent>()(event));
stack.addEventListener('beforeback', (event) => event.waitUntil(Promise.resolve(true)));
stack.addEventListener('beforeback', (event) => event.waitUntil(stack.pushForResult('#confirm')));

document.createElement('stack-router').routes = [
  {
    path: '/orders/:id',
    page: ({ params, searchParams }) => new Option(params.id, searchParams.getAll('tag')[0]),
  },
  { path: '/users/:id', page: ({ params }: { params: { id: string } }) => new Option(params.id) },
  // @ts-expect-error no such property
  { path: '/', page: ({ nothing }) => new Option(nothing) },
];

// @ts-expect-error the helper itself can fail
is<string>()(stack.depth);
// @ts-expect-error no source
stack.push();
// @ts-expect-error a number
stack.push(42);
// @ts-expect-error a property of the wrong type
stack.push(OrderPage, { orderId: '7' });
// @ts-expect-error the same, before an operation
stack.push(OrderPage, { orderId: '7' }, 'immediate');
// @ts-expect-error an unknown property
stack.push('order-page', { orderID: 7 });
// @ts-expect-error the same, in a descriptor
stack.push({ item: OrderPage, properties: { orderId: '7' } });
// @ts-expect-error the same, in a replace
stack.replace(OrderPage, { orderId: '7' });
// @ts-expect-error not what the factory takes
stack.push(card, { name: 1 });
// @ts-expect-error an unknown operation
stack.pushItem(OrderPage, {}, 'fast');
// @ts-expect-error an index, not an item
stack.pop(2);
// @ts-expect-error read-only
stack.depth = 0;
// @ts-expect-error read-only
stack.entries.pop();
// @ts-expect-error an unknown preset
stack.transition = 'spin';
// @ts-expect-error not an answer
stack.addEventListener('beforeback', (event) => event.waitUntil('yes'));
