import { index, route } from '@react-router/dev/routes';

export default [
  index('routes/start.ts'),
  route('orders', 'routes/orders.tsx'),
  route('orders/:id', 'routes/order.tsx'),
];
