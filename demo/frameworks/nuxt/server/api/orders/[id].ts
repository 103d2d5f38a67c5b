export default defineEventHandler((event) => {
  const id = Number(getRouterParam(event, 'id'));
  if (!id) throw createError({ statusCode: 404 });
  return `${id * 10} bulbs`;
});
