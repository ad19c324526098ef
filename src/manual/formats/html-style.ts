/** The style sheet of the HTML page. It starts from a phone, and moves things side by side where there is room. */
export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --text: #1c2128; --dim: #57606a; --line: #d5dae0; --panel: #f4f6f8; --accent: #0b57b8; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14171c; --text: #e2e6eb; --dim: #9ea8b3; --line: #353c46; --panel: #1f242b; --accent: #80b8ff; }
}
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 1rem; max-width: 74rem; background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
header { scroll-margin-top: 2rem; }
h1 { margin: 0 0 1rem; font-size: 2rem; }
h1 small { color: var(--dim); font-size: 1rem; font-weight: normal; }
h2 { margin: 1.5rem 0 .5rem; font-size: 1.4rem; }
h3, section:first-child h2 { margin: 1.5rem 0 .5rem; font-size: 1.05rem; }
h2 a { color: inherit; }
section + section { margin-top: 2.5rem; border-top: 2px solid var(--line); }
a { color: var(--accent); text-decoration: none; }
a:hover, dt a { text-decoration: underline; }
p, main li { margin: .5rem 0; white-space: pre-wrap; }
pre, code { font: .9rem/1.65 ui-monospace, Menlo, Consolas, monospace; }
pre { line-height: 1.3; margin: .5rem 0; padding: .6rem .8rem; border-radius: 6px; background: var(--panel); overflow-x: auto; }
pre.usage { padding-left: 2.3rem; text-indent: -1.5rem; white-space: pre-wrap; }
pre.usage span, dt span, .note { display: inline-block; text-indent: 0; }
dl { margin: 0; }
dl div { padding: .4rem 0; border-top: 1px solid var(--line); }
dt code { font-weight: 600; }
dd { margin-left: 1rem; white-space: pre-wrap; }
dd ul { margin: 0; padding-left: 1.2rem; }
dd li { margin: .2rem 0; }
.note { color: var(--dim); }
mark { border-radius: 2px; background: #ffdf6b; color: #1c2128; }
nav { margin-bottom: 1rem; padding: .6rem .8rem; max-height: 45vh; border-radius: 6px; background: var(--panel); overflow-y: auto; }
nav ul { margin: 0; padding: 0; list-style: none; }
nav a { display: block; padding: .2rem 0; }
@media (min-width: 44rem) {
  dl div { display: grid; grid-template-columns: 17rem minmax(0, 1fr); gap: 1rem; }
  dd { margin: 0; }
}
@media (min-width: 62rem) {
  body { display: grid; grid-template-columns: 15rem minmax(0, 1fr); grid-template-rows: auto 1fr; column-gap: 2.5rem; padding: 2rem; }
  header { grid-column: 2; }
  nav { grid-row: 1 / 3; position: sticky; top: 2rem; align-self: start; max-height: calc(100vh - 4rem); }
}
@media print { body { display: block; } nav { display: none; } pre { white-space: pre-wrap; } }
`;
