// The reference as data: sections of text, tables and signatures.
import { readElements } from '../public-names.mjs';
import { PARAMETERS } from './parameters.mjs';
import {
  commentOf,
  declarationOf,
  defaultsOf,
  fieldsOf,
  signatureOf,
  signaturesOf,
  spelledOut,
  vuePropsOf,
} from './source.mjs';

const MARKUP = ['PageAttributes', 'TriggerAttributes', 'ContentAttributes', 'StateAttributes'];
const OBJECTS = [
  'Descriptor',
  'BackOptions',
  'PageModule',
  'StackEntry',
  'Route',
  'RouteProperties',
  'TransitionContext',
  'TransitionKeyframes',
  'StackPageOptions',
];
const ALIASES = [
  'Source',
  'ItemList',
  'Properties',
  'Operation',
  'LoadBehavior',
  'PresetName',
  'Present',
  'Status',
  'StackAction',
  'Transition',
  'TransitionSlot',
  'Answer',
  'FailureReason',
  'PageStrings',
];
/** Types whose definitions would tell a reader less than their comments do. */
const COMPUTED = ['RoutePage', 'TransitionSlots', 'ItemOf<S>', 'PropertiesOf<S>'];
/** Lists of values that one property takes. Its row spells them out. */
const CHOICES = ['DrawerEdge', 'OrientationLock', 'RouterMode', 'TabsVariant'];

const withChoices = (type) =>
  CHOICES.includes(type) ? spelledOut(declarationOf(type).type) : type;

/** Each row has a `name` and a `description`, and perhaps an `attribute`, a `type` and a `default`. */
const table = (kind, rows = []) => ({ kind, rows });
const elements = readElements().sort(
  (a, b) => (b.tagName === 'stack-view') - (a.tagName === 'stack-view'),
);

function describeElement({ tagName, name, description, members, attributes, events, ...rest }) {
  const defaults = defaultsOf(name);
  const owner = (member) => (member.static ? `${name}.` : '');
  const toRow = (field) => ({
    name: owner(field) + field.name,
    attribute: attributes.find(({ fieldName }) => fieldName === field.name)?.name,
    type: withChoices(field.type?.text.replace(/ \| undefined$/, '')),
    default: field.static ? undefined : defaults[field.name],
    description: [
      field.description,
      field.static && field.default?.startsWith("'") && `It is \`${field.default}\`.`,
      field.readonly && !field.static && 'Read-only.',
    ]
      .filter(Boolean)
      .join(' '),
  });
  const fields = members.filter(({ kind }) => kind === 'field');
  const methods = members.filter(({ kind }) => kind === 'method');
  return {
    title: `\`<${tagName}>\``,
    text: description,
    tables: [
      table('Property', fields.filter((field) => !field.static).map(toRow)),
      table(
        'Event',
        events.map((event) => ({ ...event, type: event.type.text })),
      ),
      table(
        'Slot',
        rest.slots?.map((slot) => ({ ...slot, name: slot.name || '(default)' })),
      ),
      table('Part', rest.cssParts),
      table('State', rest.cssStates),
      table('Custom property', rest.cssProperties),
      table('Constant', fields.filter((field) => field.static).map(toRow)),
    ],
    calls: methods.map((method) => ({
      description: method.description,
      signatures: signaturesOf(name, method.name).map((one) => ({
        ...one,
        text: owner(method) + one.text,
      })),
    })),
  };
}

const describeFields = (name, kind = 'Field', where = '') => ({
  title: `\`${name}\``,
  text: commentOf(declarationOf(name, where)),
  tables: [table(kind, fieldsOf(name, where))],
});

const reactOutlet = (name, entry = 'react-router', title = `\`${name}\``) => ({
  title,
  text: `${commentOf(declarationOf(name, `/${entry}/`))} Import it from \`stack-view-element/${entry}\`. It also takes the attributes, properties and events of \`<stack-view>\`.`,
  tables: [table('Prop', [...fieldsOf(`${name}Props`, `/${entry}/`), ...fieldsOf('StackProps')])],
});

const callOf = (node) => ({ description: commentOf(node), signatures: [signatureOf(node)] });

const pageHelpers = (framework, verb = 'use') => ({
  title: `In a page under ${framework}`,
  text: `\`StackTools\`: ${commentOf(declarationOf('StackTools', framework.toLowerCase()))}`,
  calls: [`${verb}StackPage`, `${verb}PageActive`]
    .map((name) => declarationOf(name, framework.toLowerCase()))
    .map(callOf),
});

const eventClasses = [
  ...new Set(elements.flatMap(({ events }) => events.map(({ type }) => type.text))),
];

/** The chapters, each with its sections. */
export const REFERENCE = {
  Elements: elements.map(describeElement),
  'Data attributes': MARKUP.map((name) => ({
    title: commentOf(declarationOf(name)).replace(/\.$/, ''),
    tables: [table('Attribute', fieldsOf(name))],
  })),
  Events: eventClasses.filter((name) => name !== 'Event').map((name) => describeFields(name)),
  Outlets: [
    reactOutlet('StackOutlet'),
    reactOutlet('StackRoutes'),
    reactOutlet('StackOutlet', 'tanstack-router', '`StackOutlet` for TanStack Router'),
    reactOutlet('StackOutlet', 'next', '`StackOutlet` for Next'),
    {
      title: '`StackRouterView`',
      text: `${commentOf(declarationOf('StackRouterView'))} Import it from \`stack-view-element/vue-router\`. It also takes the attributes and events of \`<stack-view>\`. Its default slot gets \`Component\` and \`route\`.`,
      tables: [table('Prop', vuePropsOf('StackRouterView'))],
    },
    {
      title: '`StackOutlet` for Nuxt',
      text: `${commentOf(declarationOf('StackOutlet', '/nuxt/'))} Import it from \`stack-view-element/nuxt\`. It takes the props and attributes of \`StackRouterView\`, and has no slot.`,
    },
    {
      title: '`StackOutlet` for Angular',
      text: `${commentOf(declarationOf('StackOutlet', '/angular/'))} Import it from \`stack-view-element/angular\`.`,
      tables: [table('Input', fieldsOf('OutletInputs', '/angular/'))],
      calls: [callOf(declarationOf('provideStack'))],
    },
    {
      title: '`StackOutlet` for SvelteKit',
      text: `${commentOf(declarationOf('StackOutlet', '/sveltekit/'))} Import it from \`stack-view-element/sveltekit\`. It also takes the attributes and events of \`<stack-view>\`.`,
      tables: [table('Prop', fieldsOf('OutletProps', '/sveltekit/'))],
    },
    pageHelpers('React'),
    pageHelpers('Vue'),
    pageHelpers('Angular', 'inject'),
    pageHelpers('SvelteKit'),
  ],
  'Arguments and types': [
    {
      title: 'Parameters',
      tables: [table('Parameter', PARAMETERS)],
    },
    ...OBJECTS.map((name) => describeFields(name)),
    {
      title: 'Other types',
      tables: [
        table('Name', [
          ...ALIASES.map((name) => declarationOf(name)).map((node) => ({
            name: node.name.text,
            type: spelledOut(node.type),
            description: commentOf(node),
          })),
          ...COMPUTED.map((name) => ({
            name,
            description: commentOf(declarationOf(name.replace('<S>', ''))),
          })),
        ]),
      ],
    },
  ],
};
