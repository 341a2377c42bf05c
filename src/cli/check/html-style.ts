import { Markup } from './markup.js';

/** A class sets `--tone`, and whatever has that class takes its colours from it. */
export const STYLE = new Markup(`
:root {
  color-scheme: light dark;
  font: 15px/1.45 system-ui, sans-serif;
  --page: #fff; --ink: #1c2128; --faint: #626c78; --rule: #dde1e6; --panel: #f6f8fa;
  --red: #c4222f; --amber: #9a6200; --green: #17753a; --blue: #1a62c4; --violet: #7444c8;
  --mono: ui-monospace, 'SF Mono', Consolas, 'DejaVu Sans Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12161c; --ink: #e2e7ed; --faint: #96a0ac; --rule: #2d343e; --panel: #1a2028;
    --red: #ff8182; --amber: #e3b341; --green: #56d364; --blue: #79b8ff; --violet: #c49bff;
  }
}
body { max-width: 100rem; margin: 0 auto; padding: 1.5rem 2rem 4rem; background: var(--page); color: var(--ink); }
h1 { margin: 0 0 0.4rem; font: 600 1.35rem var(--mono); overflow-wrap: anywhere; }
h2 { margin: 2.2rem 0 0.5rem; font-size: 1.15rem; }
p { margin: 0.3rem 0; }
code { font: 0.85rem/1.5 var(--mono); }
small { display: block; color: var(--faint); font-size: 0.75rem; font-weight: 400; }
summary { cursor: pointer; color: var(--faint); font-size: 0.8rem; font-weight: 400; }
.aside { color: var(--faint); }

.error, .unguarded { --tone: var(--red); }
.warning, .partly, .screened, .unported, .manual { --tone: var(--amber); }
.restricted, .runs, .built-in, .ported, .bound { --tone: var(--green); }
.note, .portable, .step.screened { --tone: var(--blue); }
.unknown { --tone: var(--violet); }
.skipped, .step.unguarded { --tone: var(--faint); }

.verdict { color: var(--tone); font-weight: 600; }
nav { display: flex; flex-wrap: wrap; gap: 0.5rem; margin-top: 0.8rem; }
nav a {
  padding: 0.45rem 0.9rem; border: 1px solid var(--tone, var(--rule)); border-radius: 0.5rem;
  background: color-mix(in srgb, var(--tone, var(--faint)) 7%, transparent);
  color: var(--tone, var(--faint)); font-weight: 600; text-decoration: none;
}
.progress { display: grid; grid-template-columns: max-content minmax(6rem, 24rem) auto; gap: 0.4rem 1rem; align-items: center; margin-bottom: 0.8rem; }
.bar { display: flex; height: 0.7rem; border-radius: 0.35rem; overflow: hidden; }
.bar i { background: var(--tone); }
.legend { display: flex; flex-wrap: wrap; gap: 0.3rem 1.2rem; margin-bottom: 0.7rem; color: var(--faint); font-size: 0.85rem; }
.badge, .status {
  padding: 0.1rem 0.55rem; border-radius: 1rem; white-space: nowrap; font-size: 0.75rem; font-weight: 600;
  background: color-mix(in srgb, var(--tone) 15%, transparent); color: var(--tone);
}
.badge.unguarded { background: var(--tone); color: var(--page); }

.scroll { max-height: 80vh; overflow: auto; border: 1px solid var(--rule); border-radius: 0.5rem; }
table { width: 100%; border-spacing: 0; font-size: 0.85rem; }
th, td { padding: 0.45rem 0.6rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
tbody tr:last-child > * { border-bottom: 0; }
thead th { position: sticky; top: 0; z-index: 2; background: var(--panel); }
.grid tbody th { position: sticky; left: 0; z-index: 1; max-width: 24rem; background: var(--page); }
.grid tbody th code { display: inline-block; max-width: 22rem; margin-right: 0.4rem; overflow-wrap: break-word; }
.grid tr.unguarded > * { background: color-mix(in srgb, var(--red) 9%, var(--page)); }
.grid tr.unguarded > th { box-shadow: inset 4px 0 var(--red); }
.step {
  display: inline-flex; gap: 0.35rem; max-width: 22rem; padding: 0.1rem 0.45rem; border-radius: 0.35rem;
  background: color-mix(in srgb, var(--tone) 13%, transparent); font-size: 0.78rem;
}
.step b { color: var(--tone); }
.steps .step { max-width: none; margin: 0 0.3rem 0.2rem 0; }
.column em { color: var(--tone); font-style: normal; }
.compact thead th { vertical-align: bottom; }
.compact .column { width: 1%; padding-inline: 0.15rem; border-left: 1px solid var(--rule); text-align: center; }
.compact th.column div { margin: auto; writing-mode: vertical-rl; rotate: 180deg; line-height: 1.15; text-align: left; white-space: nowrap; }
.compact .column + :not(.column) { border-left: 1px solid var(--rule); }
.to-port { color: var(--amber); }

.file { margin: 0.8rem 0; border: 1px solid var(--rule); border-radius: 0.5rem; overflow: hidden; }
.file h3 { margin: 0; padding: 0.5rem 0.8rem; border-bottom: 1px solid var(--rule); background: var(--panel); font: 600 0.85rem var(--mono); }
.line { display: grid; grid-template-columns: 4rem minmax(0, 3fr) minmax(0, 2fr); }
.line > i { padding-right: 1rem; color: var(--faint); font: 0.85rem/1.5 var(--mono); text-align: right; user-select: none; }
.line > code { white-space: pre-wrap; overflow-wrap: anywhere; }
.line:not(:has(.finding)) > code { grid-column: 2 / -1; }
.line:has(.finding) { background: color-mix(in srgb, var(--tone) 9%, transparent); box-shadow: inset 4px 0 var(--tone); }
.finding { margin: 0.35rem 0.5rem; padding: 0.4rem 0.7rem; border: 1px solid var(--tone); border-radius: 0.4rem; background: var(--page); font-size: 0.85rem; overflow-wrap: anywhere; }
.finding b { color: var(--tone); font: 600 0.78rem var(--mono); }
.finding p { margin: 0.1rem 0; }
.fix { color: var(--faint); }
.fix::before { content: 'Fix: '; font-weight: 600; }
div.fold, .fold > summary { padding: 0.2rem 0 0.2rem 4rem; background: var(--panel); color: var(--faint); font-size: 0.8rem; }
@media (max-width: 50rem) {
  body { padding: 1rem; }
  .line { grid-template-columns: 3.5rem minmax(0, 1fr); }
  .line > div { grid-column: 1 / -1; }
}
`);
