/** Runs in Nuxt's build, not in the app. */

const PACKAGE = 'stack-view-element';

/** The parts of Nuxt that the module uses. */
export interface Nuxt {
  options: {
    css: unknown[];
    build: { transpile: unknown[] };
    vite: { plugins?: unknown[] };
    vue: { compilerOptions: { isCustomElement?: (tag: string) => boolean | void } };
  };
  hook(name: 'imports:sources', listener: (sources: object[]) => void): unknown;
}

const OUR_TAG = /^(stack-(view|page|toolbar|tabs|indicator|drawer)|(swipe|switch)-view)$/;
const SCRIPT_SETUP = /<script\b(?:[^>"']|"[^"]*"|'[^']*')*?\ssetup\b(?:[^>"']|"[^"]*"|'[^']*')*>/;
const OWN_NAVIGATE_TO = /\b(?:import|const|let|var|function)\s+(?:\{[^}]*)?\bnavigateTo\b/;

/**
 * A timer that calls `navigateTo` does not tell which page it belongs to. So each component that
 * has it by auto-import gets one of its own, on the line of its tag, which keeps line numbers true.
 */
export function withOwnNavigateTo(source: string): string | undefined {
  if (!/\bnavigateTo\b/.test(source) || OWN_NAVIGATE_TO.test(source)) return undefined;
  return source.replace(SCRIPT_SETUP, '$&const navigateTo = useStackNavigateTo();');
}

export function setUp(_options: unknown, nuxt: Nuxt): void {
  const { css, build, vite, vue } = nuxt.options;
  css.push(`${PACKAGE}/dist/stack-view.css`);
  build.transpile.push(PACKAGE);
  const { isCustomElement } = vue.compilerOptions;
  vue.compilerOptions.isCustomElement = (tag) => OUR_TAG.test(tag) || isCustomElement?.(tag);
  // Nuxt warns of a name of its own that is replaced by any later hook.
  nuxt.hook('imports:sources', (sources) => {
    const imports = [{ name: 'useRouter', priority: 2 }, 'useStackNavigateTo'];
    sources.push({ from: `${PACKAGE}/nuxt`, imports });
  });
  (vite.plugins ??= []).push({
    name: PACKAGE,
    enforce: 'pre',
    transform(source: string, id: string) {
      // Nuxt reads a page twice, and Vue keeps one version of it for both.
      const code = /\.vue(\?macro=true)?$/.test(id) && withOwnNavigateTo(source);
      return code ? { code, map: null } : undefined;
    },
  });
}
