import { createRequire } from 'node:module';

/** Offered every code page that it knows, the detector misreads a third of short Western rosters. */
const ENCODINGS = ['utf-8', 'utf-16', 'utf-16-le', 'utf-16-be', 'utf-32', 'cp1252', 'cp1250', 'mac-roman'];

/** Text as people save it, with LF line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const text = utf8.startsWith('\uFEFF') || isMostlyUtf8(utf8) ? utf8 : detected(bytes);
  return text.replace(/^\uFEFF+/, '').replace(/\r{0,2}\n|\r/g, '\n');
}

/** jschardet takes 100 ms to start, and garbles every accent of a UTF-8 file for one stray byte. */
function isMostlyUtf8(text: string): boolean {
  const beyondAscii = text.replace(/\p{ASCII}+/gu, '');
  return !text.includes('\0') && beyondAscii.replaceAll('\uFFFD', '').length * 2 >= beyondAscii.length;
}

function detected(bytes: Uint8Array): string {
  const { detectAll }: typeof import('jschardet') = createRequire(import.meta.url)('jschardet');
  const iconv: typeof import('iconv-lite') = createRequire(import.meta.url)('iconv-lite');
  const guesses = detectAll(bytes, { detectEncodings: ENCODINGS, minimumThreshold: 0 });
  // By its best guess alone, one Western roster in 25 has "Lefčvre" or the like.
  const usual = guesses.find(
    (one) => one.encoding === 'Windows-1252' && one.confidence * 1.05 > guesses[0]!.confidence,
  );
  return iconv.decode(bytes, (usual ?? guesses[0])?.encoding ?? 'utf-8');
}
