import { createRequire } from 'node:module';

/** Offered every code page that it knows, the detector misreads a third of short Western rosters. */
const ENCODINGS = ['utf-8-sig', 'utf-16', 'utf-32', 'cp1252', 'cp1250', 'mac-roman'];

/** Text as people save it, with LF line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const utf8 = new TextDecoder().decode(bytes);
  const text = isMostlyUtf8(utf8) && !isWide(bytes) ? utf8 : (detected(bytes) ?? utf8);
  return text.replace(/^\uFEFF+/, '').replace(/\r{0,2}\n|\r/g, '\n');
}

function detected(bytes: Uint8Array): string | undefined {
  const { detectAll }: typeof import('jschardet') = createRequire(import.meta.url)('jschardet');
  const iconv: typeof import('iconv-lite') = createRequire(import.meta.url)('iconv-lite');
  const [best, ...others] = detectAll(bytes, { detectEncodings: ENCODINGS, minimumThreshold: 0 });
  const usual = others.find((one) => one.encoding === 'Windows-1252');
  // By its best guess alone, one Western roster in 25 has "Lefčvre" or the like.
  const found = (usual && usual.confidence * 1.05 > best!.confidence ? usual : best!).encoding;
  const encoding = isWide(bytes) && found !== 'UTF-32' ? 'utf-16' : found;
  return encoding && iconv.encodingExists(encoding) ? iconv.decode(bytes, encoding) : undefined;
}

/** jschardet takes 100 ms to start, and garbles every accent of a UTF-8 file for one stray byte. */
function isMostlyUtf8(text: string): boolean {
  const beyondAscii = text.replace(/\p{ASCII}+/gu, '');
  return beyondAscii.replaceAll('\uFFFD', '').length * 2 >= beyondAscii.length;
}

/** jschardet misreads short UTF-16 that has no mark. iconv-lite finds its byte order. */
function isWide(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, 4096);
  return sample.filter((byte) => byte === 0).length > sample.length / 8;
}
