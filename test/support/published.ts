import examples from "../reference/published.json";

export function published(id) {
  const example = examples.find((entry) => entry.id === id);
  if (!example) throw new Error(`There is no published example ${id}.`);
  return example;
}
