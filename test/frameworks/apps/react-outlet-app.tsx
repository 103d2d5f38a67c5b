import { useEffect } from 'react';
import {
  Navigate,
  Route,
  useLocation,
  useNavigate,
  useNavigationType,
  useParams,
} from 'react-router';
import { StackRoutes, StackTools, useStackPage } from 'stack-view-element/react-router';
import 'stack-view-element/shared';

export const renders: Record<string, number> = {};

function Item() {
  const { id = 'home' } = useParams();
  const search = /\?q=.*/.exec(useLocation().search)?.[0] ?? '';
  useEffect(() => void (renders[id] = (renders[id] ?? 0) + 1));
  useStackPage({ title: id, present: id === 'sheet' ? 'sheet' : undefined });
  return (
    <>
      <StackTools>{search && <button>Clear</button>}</StackTools>
      <p style={{ height: 900 }} data-stack-shared="text" data-came-by={useNavigationType()}>
        {id + search}
      </p>
      <input />
    </>
  );
}

const Steps = () => (
  <StackRoutes id="inner">
    <Route path=":id" element={<Item />} />
  </StackRoutes>
);

export function App() {
  const navigate = useNavigate();
  Object.assign(globalThis, { navigate, renders });
  return (
    <StackRoutes
      id="stack"
      swipe-back
      parentOf={(path) => (path === '/items/orphan' ? null : undefined)}
      onstackchange={({ action }) => Object.assign(globalThis, { action })}
    >
      <Route path="/" element={<Item />} />
      <Route path="/items/:id" element={<Item />} />
      <Route path="/private" element={<Navigate to="/items/9" />} />
      <Route path="/steps/*" element={<Steps />} />
    </StackRoutes>
  );
}
