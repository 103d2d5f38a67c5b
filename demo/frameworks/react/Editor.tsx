import { useState } from 'react';
import {
  Form,
  useBlocker,
  useLoaderData,
  type ActionFunctionArgs,
  type LoaderFunctionArgs,
} from 'react-router';
import { StackTools, useStackPage } from 'stack-view-element/react-router';

/** By order. A real app would keep these on its server. */
const remarks = new Map<string | undefined, string>();

export const loader = ({ params }: LoaderFunctionArgs) => remarks.get(params.id) ?? '';

export async function action({ params, request }: ActionFunctionArgs) {
  remarks.set(params.id, `${(await request.formData()).get('remark')}`);
}

export function Component() {
  const saved = useLoaderData<typeof loader>();
  const [text, setText] = useState(saved);
  const dirty = text !== saved;
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      dirty && nextLocation.pathname !== currentLocation.pathname,
  );
  useStackPage({ title: 'Editor', transition: 'lift' });
  return (
    <div className="page">
      <StackTools>{dirty && <button form="remark">Save</button>}</StackTools>
      <Form id="remark" method="post">
        <label className="field card">
          Remark{' '}
          <input name="remark" value={text} onChange={({ target }) => setText(target.value)} />
        </label>
      </Form>
      {blocker.state === 'blocked' && (
        <div className="card confirm" role="alert">
          <p>Your remark is not saved.</p>
          <button onClick={blocker.reset}>Stay</button>
          <button onClick={blocker.proceed}>Discard</button>
        </div>
      )}
    </div>
  );
}
