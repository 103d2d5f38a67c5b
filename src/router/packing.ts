/**
 * Every history entry holds every step, and a browser copies a text much faster than as many objects.
 * So in a long list, each run of deep steps is stored as one JSON text. No DOM.
 */

const RUN = 50;

interface Packable {
  id: string;
  level: number;
  view?: string;
  url?: string;
  properties?: unknown;
}

/** By the first step of a run. */
const packed = new WeakMap<Packable, { run: Packable[]; text: string }>();

function packRun(run: Packable[]): string {
  const known = packed.get(run[0]!);
  if (known?.run.every((step, index) => step === run[index])) return known.text;
  const brief = run.map((step, index) => {
    const { id, url, level, view, ...others } = step;
    const before = run[index - 1];
    const isPlain = url && Object.values(others).every((value) => value === undefined);
    return isPlain && level === before?.level && view === before.view ? `${id} ${url}` : step;
  });
  const text = JSON.stringify(brief);
  packed.set(run[0]!, { run, text });
  return text;
}

export function pack<Step extends Packable>(steps: Step[]): (Step | string)[] {
  const list: (Step | string)[] = [];
  let start = 0;
  for (; start + 2 * RUN <= steps.length; start += RUN) {
    const run = steps.slice(start, start + RUN);
    // JSON cannot hold all that a property may be.
    if (run.some(({ properties }) => properties)) list.push(...run);
    else list.push(packRun(run));
  }
  return list.concat(steps.slice(start));
}

/** Anything that is damaged comes out as something that is no list of steps. */
export function unpack(list: unknown): unknown {
  if (!Array.isArray(list) || !list.some((item) => typeof item === 'string')) return list;
  try {
    return Array.from(list).flatMap((item: unknown) => {
      if (typeof item !== 'string') return [item];
      let before: Packable;
      return (JSON.parse(item) as (Packable | string)[]).map((step) => {
        if (typeof step !== 'string') return (before = step);
        const [, id, url] = /^(\S*) (.*)$/s.exec(step)!;
        return { id, url, level: before.level, view: before.view };
      });
    });
  } catch {
    return undefined;
  }
}
