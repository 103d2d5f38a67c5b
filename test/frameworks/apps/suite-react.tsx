// The app of outlet-suite.mjs, with each library as it comes. The address picks its shape and its outlet.
import { Dialog as Headless, DialogPanel } from '@headlessui/react';
import { MantineProvider, Modal } from '@mantine/core';
import '@mantine/core/styles.css';
import { useHotkeys as useMantineHotkeys } from '@mantine/hooks';
import { Dialog as Mui } from '@mui/material';
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { Dialog as Radix } from 'radix-ui';
import { StrictMode, useEffect, useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { FormProvider, useForm, useFormContext } from 'react-hook-form';
import { useHotkeys } from 'react-hotkeys-hook';
import {
  createBrowserRouter,
  Outlet,
  redirect,
  useBlocker,
  useLoaderData,
  useNavigate,
  useOutletContext,
  useParams,
} from 'react-router';
import { RouterProvider } from 'react-router/dom';
import type {} from 'stack-view-element/react';
import { StackOutlet, useStackPage, type StackPageOptions } from 'stack-view-element/react-router';
import 'stack-view-element/sheets';
import 'stack-view-element/switch-view';

const [, app, shape, mode] = location.pathname.split('/');
const isPlain = mode === 'plain';
const log: string[] = [];
const session = {
  user: 'Ada' as string | null,
  saved: 0,
  effects: 0,
  hold: null,
  isBlocking: false,
};
const usePage: (options: StackPageOptions) => void = isPlain ? () => {} : useStackPage;

function Page({ title, children }: { title: string; children?: ReactNode }) {
  useEffect(() => void (document.title = title), [title]);
  return (
    <section style={{ minHeight: 600 }}>
      <h1>{title}</h1>
      <input aria-label="Text" />
      {children}
    </section>
  );
}

function Mail() {
  const { id } = useParams();
  const user = useLoaderData() as string;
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

function Steps({ slides = false }) {
  const Inner = slides && !isPlain ? StackOutlet : Outlet;
  return (
    <FormProvider {...useForm()}>
      <Inner />
    </FormProvider>
  );
}
const StepOne = () => (
  <Page title="Step 1">
    <input aria-label="Name" {...useFormContext().register('name')} />
  </Page>
);
const StepTwo = () => (
  <Page title="Step 2">
    <output>{useFormContext().getValues('name')}</output>
  </Page>
);
const steps = () => [
  { path: '1', Component: StepOne },
  { path: '2', Component: StepTwo },
];

function Feed() {
  const { n } = useParams();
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

function List() {
  useBlocker(() => session.isBlocking);
  const { data } = useQuery({ queryKey: ['saved'], queryFn: async () => session.saved });
  return (
    <Page title="List">
      <output>{data}</output>
    </Page>
  );
}

function Cart() {
  const [open, setOpen] = useState(false);
  const navigate = useNavigate();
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
      {dialogs[useParams().kit!]}
    </Page>
  );
}

function Head() {
  const { n } = useParams();
  const setCaption = useOutletContext<(caption: string) => void>();
  useEffect(() => {
    setCaption(`Caption ${n}`);
    document.body.classList.add('wide');
    return () => (setCaption(''), document.body.classList.remove('wide'));
  }, [n, setCaption]);
  return (
    <>
      <title>{`Head ${n}`}</title>
      <meta name="theme-color" content={`#00${n}`} />
      <link rel="canonical" href={`/head/${n}`} />
      <h1 style={{ viewTransitionName: 'heading' }}>Head {n}</h1>
    </>
  );
}

function Sheet() {
  usePage({ present: 'sheet' });
  return <h1>Sheet</h1>;
}

function Full() {
  usePage({ present: 'full' });
  return <h1>Full</h1>;
}

function Places() {
  usePage({ present: 'sheet', detents: '99px 90%', modalFrom: 1 });
  return <h1>Places</h1>;
}

function Player() {
  usePage({ keepRunning: true });
  useHotkeys('x', () => log.push('play'));
  return <h1>Player</h1>;
}

function Layout() {
  const [caption, setCaption] = useState('');
  const outlet = isPlain ? (
    <Outlet context={setCaption} />
  ) : shape === 'tabs' ? (
    <switch-view id="tabs">
      <StackOutlet id="stack" path="/home" />
      <StackOutlet path="/mail" />
      <StackOutlet path="/login" />
    </switch-view>
  ) : (
    <StackOutlet id="stack" swipe-back context={setCaption} />
  );
  return (
    <>
      <p id="caption">{caption}</p>
      {outlet}
    </>
  );
}

const guard = () => session.user ?? redirect('/login');
const router = createBrowserRouter(
  [
    {
      Component: Layout,
      HydrateFallback: () => null,
      children: [
        { path: 'home', element: <Page title="Home" /> },
        {
          path: 'login',
          element: (
            <Page title="Login">
              <button>Sign in</button>
            </Page>
          ),
        },
        { path: 'logout', loader: () => ((session.user = null), redirect('/login')) },
        { path: 'mail', loader: guard, element: <Page title="Inbox" /> },
        { path: 'mail/:id', loader: guard, Component: Mail },
        { path: 'wizard', element: <Steps />, children: steps() },
        { path: 'flow', element: <Steps slides />, children: steps() },
        { path: 'feed/:n', Component: Feed },
        { path: 'list', Component: List },
        {
          path: 'edit',
          element: (
            <Page title="Edit">
              <button onClick={() => session.saved++}>Add</button>
            </Page>
          ),
        },
        { path: 'dialog/:kit', Component: Cart },
        { path: 'head/:n', Component: Head },
        { path: 'sheet', Component: Sheet },
        { path: 'full', Component: Full },
        { path: 'places', Component: Places },
        { path: 'player', Component: Player },
        { path: 'slow', loader: () => session.hold, element: <Page title="Slow" /> },
        { path: 'nowhere', element: null },
      ],
    },
  ],
  { basename: `/${app}/${shape}/${mode}` },
);
Object.assign(window, { log, session, navigate: router.navigate });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <QueryClientProvider client={new QueryClient()}>
      <MantineProvider>
        <RouterProvider router={router} />
      </MantineProvider>
    </QueryClientProvider>
  </StrictMode>,
);
