/** Distinct file names, short enough for a million to fit in the 16 MiB that argument files may hold. */
export const namesFor = (count) => Array.from({ length: count }, (_, index) => `src/${index}.txt`);
