// What each parameter of a public method or function means.
export const PARAMETERS = [
  ['source', 'What to make the page from. In a signature, `S` is its type.'],
  [
    'properties',
    'Values that the stack assigns to the page before it connects it. If the source is a function, it gets them as its argument.',
  ],
  ['descriptor', 'A source together with its settings.'],
  ['items', 'Sources and descriptors, bottom first. A source may be followed by its properties.'],
  ['first', 'The lowest of several sources.'],
  ['second', 'The source to put above `first`.'],
  ['rest', 'More sources and their properties, and last of all an operation.'],
  [
    'target',
    'For `pop`, the page to go back to. For `replace`, the lowest page to take out. `null` stands for the first page.',
  ],
  ['next', 'What takes the place of the pages that are replaced.'],
  [
    'operation',
    "The transition to play. By default it is the call's own, or `'immediate'` on an empty stack.",
  ],
  [
    'load',
    'Pass `force-load` to make the page of each unloaded entry that the call reaches.',
    "'dont-load'",
  ],
  ['index', 'A position in the view, from 0 for the first page.'],
  ['item', 'A page that is in the stack.'],
  ['itemOrIndex', 'A page that is in the stack, or its position.'],
  ['test', 'Called for each page from the top, until it returns a truthy value.'],
  ['value', 'What the promise of `pushForResult` resolves to.'],
  ['node', 'Any node inside a stack.'],
  ['url', "A route's URL from the app's root, such as `/orders/7?tab=a`, or in full."],
  ['page', "A route's page, or an element in it."],
  ['values', 'The names and values to put in the query. `null` removes a name.'],
  [
    'options',
    "For `navigate`, `{ replace: true }` puts the page in the place of the current one, and `{ back: true }` pops to it. For `focus`, these are the browser's own options. For the others, see `BackOptions` and `StackPageOptions`.",
  ],
].map(([name, description, fallback]) => ({ name, description, default: fallback }));
