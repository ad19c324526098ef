/**
 * Where a library's app is, from bench/. The copies for other versions lie as deep as the originals, so that Node looks
 * in as many folders for their package.
 */
export const appPath = (library, folder = "") =>
  `${library.includes("@") ? ".scratch" : "apps"}/${folder}${library}.js`;
