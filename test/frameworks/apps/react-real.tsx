// An app in the shapes that real ones have. The address picks its router and its outlet.
import { Button, Dialog as MuiDialog, Menu, MenuItem, Portal } from '@mui/material';
import { Dialog } from 'radix-ui';
import {
  Component,
  StrictMode,
  Suspense,
  use,
  useEffect,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { createRoot } from 'react-dom/client';
import {
  BrowserRouter,
  createBrowserRouter,
  createRoutesFromElements,
  Form,
  Link,
  Navigate,
  Outlet,
  redirect,
  Route,
  Routes,
  useActionData,
  useBlocker,
  useFetcher,
  useLoaderData,
  useLocation,
  useNavigate,
  useNavigation,
  useOutletContext,
  useParams,
  useRevalidator,
  useRouteError,
  type LoaderFunctionArgs,
} from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { StackOutlet, StackRoutes } from 'stack-view-element/react-router';

const [, , kind, mode] = location.pathname.split('/');
const basename = location.pathname.split('/').slice(0, 4).join('/');
const isStack = mode === 'stack';
const isData = kind === 'data';
const settings = { id: 'stack', 'swipe-back': '', 'back-key': '' };

const listeners = new Set<() => void>();
let store = {
  cart: 1,
  hasRecord: true,
  promise: undefined as Promise<void> | undefined,
  hasToast: false,
  isDirty: true,
};
const subscribe = (listener: () => void) => (
  listeners.add(listener),
  () => void listeners.delete(listener)
);
const useStore = () => useSyncExternalStore(subscribe, () => store);
const change = (values: object) => (
  (store = { ...store, ...values }),
  listeners.forEach((tell) => tell())
);
const server = { loads: [] as string[], saved: 0, hold: undefined as Promise<void> | undefined };
Object.assign(window, { change, server });

const PATHS =
  'home items items/1 items/2 items/9 old lazy cart record waiting editor kit doc/new'.split(' ');

function Page({ title, children }: { title: string; children?: ReactNode }) {
  useEffect(() => void (document.title = title), [title]);
  const navigate = useNavigate();
  useEffect(() => void Object.assign(window, { [`from ${title}`]: navigate }));
  return (
    <section>
      <h1>{title}</h1>
      <input aria-label="Text" />
      {children}
    </section>
  );
}

function Item() {
  const { id } = useParams();
  return <Page title={`Item ${id}`}>{isData && <ItemData />}</Page>;
}

function ItemData() {
  const fetcher = useFetcher();
  const { revalidate } = useRevalidator();
  return (
    <>
      <output>
        {[useLoaderData(), useActionData(), fetcher.data, useOutletContext()].join('|')}
      </output>
      <Form method="post">
        <button>Save</button>
      </Form>
      <fetcher.Form method="post">
        <button>Like</button>
      </fetcher.Form>
      <button onClick={revalidate}>Again</button>
    </>
  );
}

const Cart = () => (useStore().cart ? <Page title="Cart" /> : <Navigate to="/home" replace />);

function Record() {
  if (!useStore().hasRecord) throw new Error('No such record');
  return <Page title="Record" />;
}

function Waiting() {
  const { promise } = useStore();
  if (promise) use(promise);
  return <Page title="Waiting" />;
}

function Editor() {
  const { promise } = useStore();
  const isSaved = useLocation().search === '?saved';
  if (isSaved && promise) use(promise);
  return <Page title={isSaved ? 'Saved' : 'Editor'}>{isData && <Blocker />}</Page>;
}

function Blocker() {
  const blocker = useBlocker(() => store.isDirty);
  // useBlocker makes its key in one effect, and gives the router its function in the next.
  const [effects, setEffects] = useState(0);
  useEffect(() => setEffects(Math.min(effects + 1, 2)), [effects]);
  return blocker.state === 'blocked' ? (
    <p>
      <button onClick={blocker.proceed}>Leave</button>
      <button onClick={blocker.reset}>Stay</button>
    </p>
  ) : (
    <i data-is-blocking={effects === 2 || undefined} />
  );
}

function Doc() {
  const navigate = useNavigate();
  return (
    <Page title={`Doc ${useParams().id}`}>
      <button onClick={() => navigate('/doc/7', { replace: true })}>Create</button>
    </Page>
  );
}

function Kit() {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const [isStubborn, setStubborn] = useState(false);
  const { hasToast } = useStore();
  return (
    <Page title="Kit">
      <Button onClick={({ currentTarget }) => setAnchor(currentTarget)}>Menu</Button>
      <Menu anchorEl={anchor} open={!!anchor} onClose={() => setAnchor(null)}>
        <MenuItem component={Link} to="/items/1">
          Onward
        </MenuItem>
      </Menu>
      <Dialog.Root>
        <Dialog.Trigger>Radix</Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Overlay style={{ position: 'fixed', inset: 0, background: '#0006' }} />
          <Dialog.Content
            aria-describedby={undefined}
            style={{ position: 'fixed', inset: 80, background: '#fff' }}
          >
            <Dialog.Title>Asking</Dialog.Title>
            <Link to="/items/1">Onward</Link>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
      <button onClick={() => setStubborn(true)}>Stubborn</button>
      <MuiDialog open={isStubborn}>
        <Link to="/items/1">Onward</Link>
      </MuiDialog>
      <Portal>
        <p>Floating</p>
      </Portal>
      {hasToast && (
        <Portal>
          <p>Toast</p>
        </Portal>
      )}
    </Page>
  );
}

const Nav = () => (
  <nav>
    {[...PATHS, 'nowhere'].map((path) => (
      <Link key={path} to={`/${path}`}>
        [{path}]
      </Link>
    ))}
  </nav>
);
const Pending = () => <b>{useNavigation().state}</b>;
const Failed = () => <Page title={`Failed ${(useRouteError() as Response).status}`} />;

class Boundary extends Component<{ children: ReactNode }> {
  state = { error: undefined as Error | undefined };
  static getDerivedStateFromError = (error: Error) => ({ error });
  render() {
    if (this.state.error) return <h1>Caught {this.state.error.message}</h1>;
    return <Suspense fallback={<h1>Suspended</h1>}>{this.props.children}</Suspense>;
  }
}

function Layout() {
  const [clicks, setClicks] = useState(0);
  return (
    <>
      <Nav />
      <button onClick={() => setClicks(clicks + 1)}>Count {clicks}</button>
      {isData && <Pending />}
      <Boundary>
        {isStack ? <StackOutlet {...settings} context="given" /> : <Outlet context="given" />}
      </Boundary>
    </>
  );
}

const loader = async ({ params: { id = 'all' } }: LoaderFunctionArgs) => {
  server.loads.push(id);
  await server.hold;
  if (id === '9') throw new Response('', { status: 404 });
  return `${id} after ${server.saved}`;
};
const ifData = (props: object) => (isData ? props : {});
const Lazy = () => <Page title="Lazy" />;

const pages = (
  <>
    <Route path="home" element={<Page title="Home" />} />
    <Route path="items" element={<Page title="Items" />} {...ifData({ loader })} />
    <Route
      path="items/:id"
      element={<Item />}
      {...ifData({ loader, action: () => `saved ${++server.saved}`, errorElement: <Failed /> })}
    />
    <Route
      path="old"
      {...(isData
        ? { loader: () => redirect('/items/2'), element: null }
        : { element: <Navigate to="/items/2" replace /> })}
    />
    <Route
      path="lazy"
      {...(isData ? { lazy: async () => ({ Component: Lazy }) } : { element: <Lazy /> })}
    />
    <Route path="cart" element={<Cart />} />
    <Route path="record" element={<Record />} />
    <Route path="waiting" element={<Waiting />} />
    <Route path="editor" element={<Editor />} />
    <Route path="kit" element={<Kit />} />
    <Route path="doc/:id" element={<Doc />} />
  </>
);
const tree = (
  <Route path="/" element={<Layout />} hydrateFallbackElement={<i />}>
    {pages}
  </Route>
);

/** Routes with no layout route, and a dialog over a background location. */
function Flat() {
  const location = useLocation();
  const shown = location.state?.background ?? location;
  const mistake = location.search && <Route path="x" loader={loader} />;
  return (
    <>
      <Nav />
      <Link to="/items/2" state={{ background: location }}>
        Peek
      </Link>
      <Boundary>
        {isStack ? (
          <StackRoutes {...settings} location={shown}>
            {pages}
            {mistake}
          </StackRoutes>
        ) : (
          <Routes location={shown}>{pages}</Routes>
        )}
      </Boundary>
    </>
  );
}

const app = isData ? (
  <RouterProvider router={createBrowserRouter(createRoutesFromElements(tree), { basename })} />
) : (
  <BrowserRouter basename={basename}>
    {kind === 'flat' ? <Flat /> : <Routes>{tree}</Routes>}
  </BrowserRouter>
);
createRoot(document.getElementById('root')!).render(<StrictMode>{app}</StrictMode>);
