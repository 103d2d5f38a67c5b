const start = (stream) => stream.enqueue('data: new\n\n');

export const GET = () =>
  new Response(new ReadableStream({ start }), { headers: { 'content-type': 'text/event-stream' } });
