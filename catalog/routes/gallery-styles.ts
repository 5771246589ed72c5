export const GALLERY_STYLES = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; --line: #8886; }
main { max-width: 1120px; margin: 32px auto; padding: 0 20px; }
h1 { margin: 0; letter-spacing: -0.02em; }
a { color: inherit; text-decoration: none; }
header, form, nav { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; justify-content: space-between; }
input, select, .button { box-sizing: border-box; display: inline-block; height: 38px; padding: 7px 14px; font: inherit; border: 1px solid var(--line); border-radius: 8px; }
.primary { color: #fff; background: #4a5cf0; border-color: transparent; font-weight: 600; }
.muted { color: color-mix(in srgb, CanvasText 70%, Canvas); }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(250px, 1fr)); gap: 24px; margin: 28px 0; }
.cards a { display: grid; align-content: start; overflow-wrap: anywhere; }
.art { display: flex; gap: 3%; align-items: center; justify-content: center; width: 100%; aspect-ratio: 16 / 9; margin-bottom: 8px; object-fit: contain; border-radius: 12px; box-shadow: 0 0 0 1px var(--line); }
.art i { width: 15%; aspect-ratio: 1; border-radius: 50%; }
article { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 380px), 1fr)); gap: 32px; align-items: start; }
dd { margin: 0 0 12px; overflow-wrap: anywhere; white-space: pre-wrap; }
`;
