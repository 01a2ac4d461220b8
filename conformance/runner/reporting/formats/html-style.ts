export const STYLE = `
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif; }
body { margin: 2rem auto; padding: 0 1rem; max-width: 90rem; }
p { max-width: 48rem; }
h3 { margin: 0 0 0.3rem; }
table { border-collapse: collapse; }
th, td { padding: 0.2rem 0.8rem; border-bottom: 1px solid #8884; text-align: left; white-space: nowrap; }
td:nth-child(n + 4), th:nth-child(n + 4) { text-align: right; }
summary { cursor: pointer; border-top: 1px solid #8884; }
summary:hover { background: #8882; }
summary > :first-child::before { content: '▸ '; }
[open] > summary > :first-child::before { content: '▾ '; }
.verdict { margin: 0.6rem 0 0; font-weight: 600; }
.verdict + ul { margin: 0.1rem 0; }
section { margin: 1.2rem 0; padding-left: 0.8rem; border-left: 4px solid #8886; }
section p { max-width: none; margin: 0.3rem 0; }
section.crash, section.bug { border-color: #e5484d; }
section.portability { border-color: #e9a23b; }
.finding { display: grid; padding: 0.3rem 0; }
.finding code { margin-left: 1.5rem; white-space: pre-wrap; overflow-wrap: anywhere; opacity: 0.85; }
.matrix { min-width: calc(22rem + var(--runs) * var(--width)); }
.row { display: grid; grid-template-columns: minmax(20rem, 1fr) repeat(var(--runs), var(--width));
  gap: 2px; padding: 1px 0; font-size: 0.87rem; }
.row > * { padding: 0.25rem; }
.row > :not(:first-child) { display: grid; place-content: center; text-align: center; padding-inline: 0; }
.head { position: sticky; top: 0; background: Canvas; white-space: nowrap; align-items: end; }
.crowded .head > :not(:first-child) { writing-mode: vertical-rl; rotate: 180deg; padding: 0.3rem 0; }
.all { background: #2a94; }
.some { background: #e9a23b66; }
.none { background: #e5484d66; }
.not-run { font-size: 0.66rem; color: GrayText; }
.cases { margin: 0.4rem 0 1rem 1.2rem; }
pre { margin: 0.3rem 0 0.6rem; padding: 0.6rem; background: #8882; white-space: pre-wrap; overflow-wrap: anywhere; }
`;
