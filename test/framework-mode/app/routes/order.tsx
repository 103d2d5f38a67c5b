import { data, Form, type LoaderFunctionArgs } from 'react-router';

export function loader({ params }: LoaderFunctionArgs) {
  if (params.id === '0') throw data('', { status: 404 });
  return `Order ${params.id}`;
}
export const action = () => ', paid';
export const meta = ({ loaderData }: { loaderData?: string }) => [{ title: loaderData ?? 'Lost' }];
export const ErrorBoundary = () => <h1>No such order</h1>;

export default function Order(props: { loaderData: string; actionData?: string }) {
  return (
    <Form method="post">
      <h1>{props.loaderData + (props.actionData ?? '')}</h1>
      <button>Pay</button>
    </Form>
  );
}
