/** A file of the work, such as one in public/. */
export interface ServedFile {
  address: string;
  type: string;
  text: string;
}

export function fileFor(
  files: readonly ServedFile[],
  { method, url }: Request,
  site: string,
): ServedFile | undefined {
  const asked = new URL(url);
  return method === 'GET' && asked.origin === site
    ? files.find(({ address }) => isAddressOf(address, asked))
    : undefined;
}

/** Letter case does not count, as on the disks of most laptops. */
export function isAddressOf(address: string, { origin, pathname }: URL): boolean {
  return new URL(origin + address).pathname.toLowerCase() === pathname.toLowerCase();
}
