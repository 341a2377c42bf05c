/** The list with `value` as its last item, and without the first ones beyond `capacity`. */
export function withNewest(list: readonly string[], value: string, capacity: number): string[] {
  const values = [...list.filter((other) => other !== value), value];
  return values.slice(Math.max(0, values.length - capacity));
}
