/** The px in a computed length, which is a percentage of `whole`, a length in px, or the sum of the two. */
export function resolveLength(computed: string, whole: number, scale = 1): number {
  const amountIn = (unit: string) =>
    parseFloat(new RegExp(`-?[\\d.]+(?=${unit})`).exec(computed.replace('- ', '-'))?.[0] ?? '0');
  return (amountIn('%') / 100) * whole + amountIn('px') * scale;
}
