import type { ApiReference } from '../model/prose.ts';

/** Where the links of one piece of prose lead. Each answer is an address that is safe to use, or nothing. */
export interface ProseLinks {
  reference(node: ApiReference): string | undefined;
  link(url: string): string | undefined;
  /** What a link without a text of its own says. */
  title?(url: string): string | undefined;
  /** Where a code span leads, if it is the name of something. */
  code?: ((text: string) => string | undefined) | undefined;
  /** An image that isn't to be loaded, as in an offline copy, is shown as a link instead. */
  image(url: string): string | undefined;
}

/** An address that names a label, such as `class_Node`, rather than a file. */
export const LABEL_SCHEME = 'label:';

/** Lets through the web and mail; `javascript:`, `data:` and the rest never become links. */
export function webUrl(url: string): string | undefined {
  // oxlint-disable-next-line no-control-regex
  return /^(https?:\/\/[^\s/]|mailto:)[^\u0000-\u001f]*$/i.test(url) ? url.replaceAll(' ', '%20') : undefined;
}

export const NO_LINKS: ProseLinks = { reference: () => undefined, link: webUrl, image: () => undefined };

const CLIP = /\.(mp4|webm|ogv|mov|m4v|mp3|wav|ogg|oga|opus|flac)([?#].*)?$/i;

export const isClip = (url: string): boolean => CLIP.test(url);
