import path from 'node:path';

const URL_FORM = /^(https?|ssh|git):\/\/[^-\s/]\S*$|^file:\/\//i;
const SCP_FORM = /^(\w[\w.-]*@\w[\w.-]*|\w[\w-]*(\.[\w-]+)+):[^-:\s]\S*$/;
const BARE_HOST = /^(www\.)?(github\.com|gitlab\.com|bitbucket\.org|codeberg\.org)\//i;

/** What a user typed, as an address for git, or nothing if git could take it for an option or a command. */
export function gitAddress(text: string, dir: string): string | undefined {
  if (text.startsWith('-') || /^[\w+.-]*::/.test(text)) return undefined;
  const address = BARE_HOST.test(text) ? `https://${text}` : text;
  if (/^https?:/i.test(address) && URL_FORM.test(address)) {
    // As copied from a browser's address bar.
    return address.replace(/[?#].*/, '').replace(/^((?:[^/]*\/){4}.+?)\/(-\/)?(tree|blob)\/.*/, '$1');
  }
  if (URL_FORM.test(address) || SCP_FORM.test(address)) return address;
  return /^[\w+.@-]{2,}:/.test(address) ? undefined : path.resolve(dir, address);
}
