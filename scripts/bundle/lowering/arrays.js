// What lowered code calls in place of the array methods that V8 runs by their slow, generic path.

export function addFlat(all, item) {
  if (!Array.isArray(item)) all.push(item);
  else for (let index = 0; index < item.length; index++) all.push(item[index]);
}

export function flatMap(items, map) {
  const all = [];
  for (let index = 0, { length } = items; index < length; index++) addFlat(all, map(items[index], index, items));
  return all;
}

export function flat(items) {
  const all = [];
  for (let index = 0; index < items.length; index++) addFlat(all, items[index]);
  return all;
}

export function last(items) {
  return items.length === 0 ? undefined : items[items.length - 1];
}
