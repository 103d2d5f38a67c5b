// What each parameter of a public method or function means.
export const PARAMETERS = [
  [
    'source',
    'What to make the page from. `S` is its type, from which `ItemOf<S>` and `PropertiesOf<S>` follow.',
  ],
  [
    'properties',
    'Assigned to the page before it is connected. A source that is a function gets them as its argument.',
  ],
  ['descriptor', 'A source together with its settings.'],
  ['items', 'Sources and descriptors, bottom first. A source may be followed by its properties.'],
  ['first', 'The lowest of several sources.'],
  ['second', 'The source to put above `first`.'],
  ['rest', 'More sources and their properties, and last of all an operation.'],
  [
    'target',
    'The lowest item that the call reaches: `pop` stops above it, and `replace` takes it out too. `null` means the first.',
  ],
  ['next', 'What takes the place of the items that are replaced.'],
  [
    'operation',
    "The transition to play. By default it is the call's own, or `'immediate'` on an empty stack.",
  ],
  ['load', 'Whether to make the items of unloaded entries.', "'dont-load'"],
  ['index', 'A position in the view, from 0 for the first page.'],
  ['item', 'A page that is in the stack.'],
  ['itemOrIndex', 'A page that is in the stack, or its position.'],
  ['test', 'Called for each item from the top, until it returns a truthy value.'],
  ['value', 'What the promise of `pushForResult` resolves to.'],
  ['node', 'Any node inside a stack.'],
  ['url', "A route's address, such as `/orders/7?tab=a`, or its whole URL."],
  ['values', 'The names and values to put in the query. `null` removes a name.'],
  [
    'options',
    'The settings that its type lists. With `replace`, `navigate` puts the page in the place of the current one.',
  ],
].map(([name, description, fallback]) => ({ name, description, default: fallback }));
