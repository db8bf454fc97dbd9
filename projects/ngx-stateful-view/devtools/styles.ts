/** For the panel's shadow root. The first rule outranks whatever the page says of its host. */
export const STYLES = `
:host { all: initial !important; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
aside {
  position: fixed; left: 8px; bottom: 8px; z-index: 2147483647; direction: ltr;
  display: flex; flex-direction: column-reverse; align-items: start; gap: 6px;
  max-width: calc(100vw - 16px); max-height: 70vh; pointer-events: none;
  color: #f2f2f5; color-scheme: dark; font: 13px/1.4 system-ui, sans-serif;
}
.toggle, section { border: 1px solid #77777f; border-radius: 8px; background: #1f1f24; pointer-events: auto; }
.toggle { flex: none; padding: 4px 10px; }
.toggle[data-forcing] { color: #1f1f24; background: #ffd166; }
section { width: 380px; max-width: 100%; padding: 10px; overflow: auto; }
label { display: flex; align-items: center; justify-content: space-between; font-weight: 600; }
ol { margin: 8px 0 0; padding: 0; list-style: none; }
li { display: grid; grid-template-columns: minmax(0, 1fr) auto; column-gap: 8px; padding: 5px 0; border-top: 1px solid #44444b; }
button, select { color: inherit; font: inherit; cursor: pointer; }
select { grid-row: span 2; align-self: center; min-height: 26px; border: 1px solid #77777f; border-radius: 4px; background: #2e2e35; }
.name { min-height: 24px; padding: 0; border: 0; background: none; text-align: start; overflow-wrap: anywhere; }
.facts, p { margin: 0; color: #b9b9c2; }
.error { grid-column: 1 / -1; color: #ffa3a3; overflow-wrap: anywhere; }
:focus-visible { outline: 2px solid #8ab4ff; outline-offset: 1px; }
.pointer { position: fixed; z-index: 2147483646; outline: 2px solid #e0218a; background: #e0218a22; pointer-events: none; }
@media print { aside, .pointer { display: none; } }
`;
