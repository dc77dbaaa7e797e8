import type { PageMeta } from "./generated/types.gen.js";

/** Yields every item of a list, and asks for each page only when it is reached. */
export async function* paginate<Item>(
  getPage: (page: number) => Promise<{ data: Item[]; meta: PageMeta }>,
): AsyncGenerator<Item, void> {
  for (let page = 1; ; page++) {
    const { data, meta } = await getPage(page);
    yield* data;
    if (page >= meta.last_page) return;
  }
}
