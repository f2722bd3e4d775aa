// picomatch ships no types. This is the part of it that is used here.
declare module 'picomatch' {
  export default function picomatch(
    glob: string,
    options?: { readonly fastpaths?: boolean; readonly windows?: boolean },
  ): (path: string) => boolean;
}
