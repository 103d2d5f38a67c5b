/** What a document's headers protect it with. No DOM. */

const CSP = 'content-security-policy';

/** By header name. Of the two that a `<meta>` can give too, that has an entry of its own. */
export type Protections = Record<string, string>;

const HEADERS = [
  CSP,
  `${CSP}-report-only`,
  'x-frame-options',
  'cross-origin-opener-policy',
  'cross-origin-embedder-policy',
  'referrer-policy',
  'permissions-policy',
  'feature-policy',
];

const NONCE = /'nonce-([^']*)'/gi;

export function protectionsOf(
  headers: Pick<Headers, 'get'>,
  metas: { policy: string; referrer: string },
): Protections {
  const given = [
    ...HEADERS.map((name) => [name, headers.get(name) ?? ''] as const),
    [`meta ${CSP}`, metas.policy],
    ['meta referrer', metas.referrer],
  ];
  return Object.fromEntries(
    given.map(([name, value]) => [
      name,
      value.replace(NONCE, "'nonce'").replace(/\s+/g, ' ').trim(),
    ]),
  );
}

export function noncesIn(policy: string): string[] {
  return [...policy.matchAll(NONCE)].map(([, nonce]) => nonce!).filter(Boolean);
}

/** The names of those that `a` and `b` do not have alike. */
export function differences(a: Protections, b: Protections): string[] {
  return Object.keys(a).filter((name) => a[name] !== b[name]);
}

/** For each enforced policy that has one of the directives `names`, the sources of the first. */
export function sourcesOf(protections: Protections, ...names: string[]): string[][] {
  const policies = `${protections[CSP]},${protections[`meta ${CSP}`]}`.toLowerCase().split(',');
  return policies.flatMap((policy) => {
    const directives = policy.split(';').map((directive) => directive.trim().split(' '));
    const found = names.map((name) => directives.find(([first]) => first === name)).find(Boolean);
    return found ? [found.slice(1)] : [];
  });
}

/** Whether every address at `origin` is sure to be allowed. Sources that would take more reading are not. */
export function allows(protections: Protections, origin: string, ...names: string[]): boolean {
  const enough = ["'self'", '*', origin, `${origin}/`, origin.split('//')[0]];
  return sourcesOf(protections, ...names).every((sources) =>
    sources.some((source) => enough.includes(source)),
  );
}

/** Who may put the document in a frame. */
export function framingOf(protections: Protections): string {
  return `${protections['x-frame-options']} ${sourcesOf(protections, 'frame-ancestors').join(';')}`;
}
