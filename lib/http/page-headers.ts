// What proxy.ts tells a page about its request. It overwrites both, so a client cannot.
export const PATH_HEADER = "x-postern-path";
export const LOCALE_HEADER = "x-postern-locale";
