import { createEventStream, defineEventHandler } from 'h3';

export default defineEventHandler((event) => {
  const stream = createEventStream(event);
  void stream.push('new');
  return stream.send();
});
