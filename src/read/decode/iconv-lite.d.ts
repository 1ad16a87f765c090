declare module "iconv-lite/encodings/sbcs-data-generated.js" {
  /** By name: a code page, or the name that this one is an alias of. */
  const pages: Record<string, string | { chars: string }>;
  export default pages;
}
