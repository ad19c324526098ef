// Every way in which today's library may differ from a release. Any other difference is a break: mend the library.
//
// A row has a `kind` and a `reason`. The kinds are:
//   "wording"    a message, a help page or a script reads differently, and no value changes
//   "corrected"  the release gave a wrong result; the changelog says so under "Upgrading"
//   "accepted"   today's library accepts what the release refused
// Keep each row narrow. A row that matches nothing fails the check, so remove it with the difference.

/** Differences that the releases' own tests notice. */
export const inOwnTests = [];

/** Differences that generated inputs show. */
export const inGeneratedInputs = [];
