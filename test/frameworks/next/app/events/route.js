export function GET() {
  const start = (stream) => stream.enqueue(new TextEncoder().encode('data: new\n\n'));
  const headers = { 'content-type': 'text/event-stream', 'cache-control': 'no-transform' };
  return new Response(new ReadableStream({ start }), { headers });
}
