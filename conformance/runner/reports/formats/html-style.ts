export const STYLE = `
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif; }
body { margin: 2rem auto; padding: 0 1rem; max-width: 90rem; }
p { max-width: 48rem; }
table { border-collapse: collapse; }
th, td { padding: 0.2rem 0.8rem; border-bottom: 1px solid #8884; text-align: left; }
td:nth-child(n + 4), th:nth-child(n + 4) { text-align: right; }
.matrix { min-width: calc(22rem + var(--runs) * 4.6rem); }
.row { display: grid; grid-template-columns: minmax(20rem, 1fr) repeat(var(--runs), 4.6rem);
  gap: 2px; padding: 1px 0; font-size: 0.87rem; }
.row > * { padding: 0.25rem; }
.row > :not(:first-child) { display: grid; place-content: center; text-align: center; }
.head { position: sticky; top: 0; background: Canvas; font-size: 0.72rem; overflow-wrap: anywhere; }
.head > * { padding-inline: 0; }
summary { cursor: pointer; }
summary.row { border-top: 1px solid #8884; }
summary.row:hover { background: #8882; }
summary.row b::before { content: '▸ '; }
[open] > summary.row b::before { content: '▾ '; }
.all { background: #2a94; }
.some { background: #e9a23b66; }
.none { background: #e5484d66; }
.cases { margin: 0.4rem 0 1rem 1.2rem; }
.cases > div, .cases details details { margin-left: 1.1rem; }
pre { margin: 0.3rem 0 0.6rem; padding: 0.6rem; background: #8882; white-space: pre-wrap; overflow-wrap: anywhere; }
`;
