interface NavigationEntry {
  key: string;
  index: number;
  url: string | null;
  sameDocument: boolean;
}

interface NavigateEvent {
  navigationType: string;
  destination: { sameDocument: boolean; url: string };
  downloadRequest: string | null;
  hasUAVisualTransition?: boolean;
}

interface Navigation {
  currentEntry: NavigationEntry | null;
  activation?: {
    navigationType: string;
    from: NavigationEntry | null;
    entry: NavigationEntry;
  } | null;
  addEventListener(
    type: 'navigate' | 'currententrychange',
    listener: (event: NavigateEvent) => void,
    options?: AddEventListenerOptions,
  ): void;
  entries(): NavigationEntry[];
  traverseTo(key: string): Record<'committed' | 'finished', Promise<unknown> | undefined>;
}

/** The Navigation API, where it exists and works: it does not on `file:` or in a sandbox. */
export function navigationApi(): (Navigation & { currentEntry: NavigationEntry }) | undefined {
  const { navigation } = window as unknown as { navigation?: Navigation };
  return navigation?.currentEntry ? (navigation as ReturnType<typeof navigationApi>) : undefined;
}
