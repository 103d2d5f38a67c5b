'use client';

import Link from 'next/link';
import { useParams, useRouter } from 'next/navigation';
import { createContext, use, useEffect } from 'react';
import { StackOutlet, useStackPage } from 'stack-view-element/next';
import * as pages from '../../apps/suite-pages';
import { signOut } from './session';

export {
  Cart,
  Edit,
  Feed,
  Full,
  Head,
  Home,
  Inbox,
  List,
  Login,
  Places,
  Player,
  Sheet,
  Slow,
  StepOne,
  StepTwo,
} from '../../apps/suite-pages';

const Children = createContext();
const Data = createContext();

function useBase() {
  const { shape, mode } = useParams();
  return `/${shape}/${mode}`;
}

function useNavigate() {
  const [router, base] = [useRouter(), useBase()];
  return (path, { replace } = {}) => router[replace ? 'replace' : 'push'](base + path);
}

function Stacked({ path, ...rest }) {
  const base = useBase();
  return (
    <StackOutlet
      {...rest}
      path={path && base + path}
      parentOf={(child) => (child.split('/').length > 4 ? undefined : null)}
    >
      {use(Children)}
    </StackOutlet>
  );
}

const ROUTER = {
  Outlet: () => use(Children),
  StackOutlet: Stacked,
  useStackPage,
  useParams,
  useNavigate,
  useLoaderData: () => use(Data),
  useBlocker() {},
};

/** The server reads the user from a cookie. */
function shareSession() {
  const set = (user) => void (document.cookie = `user=${user ?? ''}; path=/`);
  Object.defineProperty(pages.session, 'user', { set });
  set('Ada');
  Object.assign(window, { log: pages.log, session: pages.session });
}

export function Shell({ children }) {
  const { shape, mode } = useParams();
  const navigate = useNavigate();
  useEffect(() => {
    shareSession();
    window.navigate = navigate;
  }, []);
  return (
    <pages.App router={ROUTER} shape={shape} mode={mode}>
      <Children value={children}>
        <pages.Layout />
      </Children>
    </pages.App>
  );
}

export const Steps = ({ children, slides }) => (
  <Children value={children}>
    <pages.Steps slides={slides} />
  </Children>
);

export const Mail = ({ user }) => (
  <Data value={user}>
    <Link href={`${useBase()}/leave`}>Leave</Link>
    <pages.Mail />
  </Data>
);

export function Logout() {
  const params = useParams();
  useEffect(() => void signOut(params).catch(() => {}), []);
  return <p>Signing out</p>;
}
