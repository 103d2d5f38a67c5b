// The pages of outlet-suite.mjs for any router of React, with each library as it comes.
import { Dialog as Headless, DialogPanel } from '@headlessui/react';
import { MantineProvider, Modal } from '@mantine/core';
import '@mantine/core/styles.css';
import { useHotkeys as useMantineHotkeys } from '@mantine/hooks';
import { Dialog as Mui } from '@mui/material';
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { Dialog as Radix } from 'radix-ui';
import {
  createContext,
  useContext,
  useEffect,
  useState,
  type ComponentType,
  type ReactNode,
} from 'react';
import { FormProvider, useForm, useFormContext } from 'react-hook-form';
import { useHotkeys } from 'react-hotkeys-hook';
import type {} from 'stack-view-element/react';
import type { StackPageOptions } from 'stack-view-element/react-router';
import 'stack-view-element/sheets';
import 'stack-view-element/switch-view';

export const log: string[] = [];
export const session = {
  user: 'Ada' as string | null,
  saved: 0,
  effects: 0,
  hold: null,
  isBlocking: false,
};

/** What the pages need of their router. */
export interface Router {
  Outlet: ComponentType;
  StackOutlet: ComponentType<{ id?: string; path?: string }>;
  useStackPage(options: StackPageOptions): void;
  useParams(): Record<string, string | undefined>;
  useLoaderData(): unknown;
  useNavigate(): (path: string) => unknown;
  useBlocker(blocks: () => boolean): unknown;
  /** False if the router manages the head itself. */
  rendersHead?: boolean;
}

const Setting = createContext<{ router: Router; shape: string; isPlain: boolean }>(null!);
const useRouter = () => useContext(Setting).router;
function usePage(options: StackPageOptions) {
  const { router, isPlain } = useContext(Setting);
  if (!isPlain) router.useStackPage(options);
}
const Caption = createContext<(caption: string) => void>(() => {});

export function Page({ title, children }: { title: string; children?: ReactNode }) {
  useEffect(() => void (document.title = title), [title]);
  return (
    <section style={{ minHeight: 600 }}>
      <h1>{title}</h1>
      <input aria-label="Text" />
      {children}
    </section>
  );
}

export function Mail() {
  const { id } = useRouter().useParams();
  const user = useRouter().useLoaderData() as string;
  usePage({ title: `Mail of ${user}` });
  useMantineHotkeys([['Delete', () => log.push(`delete ${id}`)]]);
  useHotkeys('x', () => log.push(`mark ${id}`));
  useEffect(() => void session.effects++, []);
  return (
    <Page title={`Mail ${id}`}>
      <output>of {user}</output>
      <a href="#note">note</a> <a href="#end">end</a>
    </Page>
  );
}

export function Steps({ slides = false }) {
  const { router, isPlain } = useContext(Setting);
  const Inner = slides && !isPlain ? router.StackOutlet : router.Outlet;
  return (
    <FormProvider {...useForm()}>
      <Inner />
    </FormProvider>
  );
}
export const StepOne = () => (
  <Page title="Step 1">
    <input aria-label="Name" {...useFormContext().register('name')} />
  </Page>
);
export const StepTwo = () => (
  <Page title="Step 2">
    <output>{useFormContext().getValues('name')}</output>
  </Page>
);

export function Feed() {
  const { n } = useRouter().useParams();
  const [news, setNews] = useState<string[]>([]);
  useEffect(() => {
    const source = new EventSource('/events');
    source.onmessage = ({ data }) => setNews([data]);
    return () => source.close();
  }, [n]);
  return (
    <Page title={`Feed ${n}`}>
      <output>{news}</output>
    </Page>
  );
}

export function List() {
  useRouter().useBlocker(() => session.isBlocking);
  const { data } = useQuery({ queryKey: ['saved'], queryFn: async () => session.saved });
  return (
    <Page title="List">
      <output>{data}</output>
    </Page>
  );
}

export function Cart() {
  const [open, setOpen] = useState(false);
  const navigate = useRouter().useNavigate();
  const onClose = () => (log.push('cancel'), setOpen(false));
  const content = (
    <p data-in-dialog>
      <button onClick={() => navigate('/login')}>Continue</button>
      <button onClick={() => (setOpen(false), navigate('/login'))}>Done</button>
    </p>
  );
  const style = { position: 'fixed', inset: 80, background: '#fff' } as const;
  const dialogs: Record<string, ReactNode> = {
    mantine: (
      <Modal opened={open} onClose={onClose}>
        {content}
      </Modal>
    ),
    headless: (
      <Headless open={open} onClose={onClose} style={style}>
        <DialogPanel>{content}</DialogPanel>
      </Headless>
    ),
    mui: (
      <Mui open={open} onClose={onClose}>
        {content}
      </Mui>
    ),
    radix: (
      <Radix.Root open={open} onOpenChange={onClose}>
        <Radix.Portal>
          <Radix.Overlay />
          <Radix.Content aria-describedby={undefined} style={style}>
            <Radix.Title>Pay</Radix.Title>
            {content}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    ),
  };
  return (
    <Page title="Cart">
      <button onClick={() => setOpen(true)}>Open</button>
      {dialogs[useRouter().useParams().kit!]}
    </Page>
  );
}

export function Head() {
  const { n } = useRouter().useParams();
  const setCaption = useContext(Caption);
  useEffect(() => {
    setCaption(`Caption ${n}`);
    document.body.classList.add('wide');
    return () => (setCaption(''), document.body.classList.remove('wide'));
  }, [n, setCaption]);
  return (
    <>
      {useRouter().rendersHead && (
        <>
          <title>{`Head ${n}`}</title>
          <meta name="theme-color" content={`#00${n}`} />
          <link rel="canonical" href={`/head/${n}`} />
        </>
      )}
      <h1 style={{ viewTransitionName: 'heading' }}>Head {n}</h1>
    </>
  );
}

export function Sheet() {
  usePage({ present: 'sheet' });
  return <h1>Sheet</h1>;
}

export function Full() {
  usePage({ present: 'full' });
  return <h1>Full</h1>;
}

export function Places() {
  usePage({ present: 'sheet', detents: '99px 90%', modalFrom: 1 });
  return <h1>Places</h1>;
}

export function Player() {
  usePage({ keepRunning: true });
  useHotkeys('x', () => log.push('play'));
  return <h1>Player</h1>;
}

export const Home = () => <Page title="Home" />;
export const Inbox = () => <Page title="Inbox" />;
export const Slow = () => <Page title="Slow" />;
export const Login = () => (
  <Page title="Login">
    <button>Sign in</button>
  </Page>
);
export const Edit = () => (
  <Page title="Edit">
    <button onClick={() => session.saved++}>Add</button>
  </Page>
);

export function Layout() {
  const { router, shape, isPlain } = useContext(Setting);
  const { Outlet, StackOutlet } = router;
  const [caption, setCaption] = useState('');
  const outlet = isPlain ? (
    <Outlet />
  ) : shape === 'tabs' ? (
    <switch-view id="tabs">
      <StackOutlet id="stack" path="/home" />
      <StackOutlet path="/mail" />
      <StackOutlet path="/login" />
    </switch-view>
  ) : (
    <StackOutlet id="stack" swipe-back />
  );
  return (
    <Caption value={setCaption}>
      <p id="caption">{caption}</p>
      {outlet}
    </Caption>
  );
}

interface AppProps {
  router: Router;
  /** One `stack`, or `tabs`. */
  shape: string;
  /** With an `outlet` of ours, or `plain`. */
  mode: string;
  children: ReactNode;
}

export function App({ router, shape, mode, children }: AppProps) {
  const [queries] = useState(() => new QueryClient());
  const [setting] = useState({ router, shape, isPlain: mode === 'plain' });
  return (
    <Setting value={setting}>
      <QueryClientProvider client={queries}>
        <MantineProvider>{children}</MantineProvider>
      </QueryClientProvider>
    </Setting>
  );
}
