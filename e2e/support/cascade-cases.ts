/** Each is a stylesheet for this page, under which its text is #777777 on white. */
export const CASE_BODY = '<div class="box"><p id="p" class="a">Words</p></div>';

export const CASCADE_CASES = Object.entries({
  'specificity over order': '#p { color: #777 } body p.a { color: red }',
  'importance over specificity': 'p { color: #777 !important } #p { color: red }',
  'no layer over a layer': 'p { color: #777 } @layer a { #p { color: red } }',
  'the declared order of layers':
    '@layer a, b; @layer b { p { color: #777 } } @layer a { #p { color: red } }',
  'a layer over those in it': '@layer a { p { color: #777 } @layer b { #p { color: red } } }',
  'the reverse order for important rules':
    '@layer a { p { color: #777 !important } } #p { color: red !important }',
  'the width': 'p { color: #777 } @media (max-width: 600px), print { p { color: red } }',
  'a range of widths': 'p { color: red } @MEDIA (600px < width <= 80em) { p { color: #777 } }',
  'the height': 'p { color: red } @media only screen and (min-height: 500px) { p { color: #777 } }',
  'not, and, or':
    'p { color: red } @media ((max-width: 9px) or (orientation: landscape)) and (not (forced-colors: active)) { p { color: #777 } }',
  'what is supported':
    '@supports (color: oklch(0 0 0)) { p { color: #777 } } @supports not (display: grid) { p { color: red } }',
  'no rule for another browser':
    'p { color: #777 } @-moz-document domain("a") { p { color: red } } p, p::-moz-selection { color: red }',
  'no list with a malformed selector': 'p { color: #777 } p, ..a { color: red }',
  nesting: 'body { color: red; .box { & > p { color: #777 } } }',
  'no states': 'p { color: #777 } p:hover, p:focus-within, p::before, p:after { color: red }',
  'the absence of a state': 'p { color: red } p:not(:focus-visible), p:is(:target, .b) { color: #777 }',
  comments: 'p /* a, b */, i { color: rgb(119 /* red */ 119 119) }',
  'a fallback': ':root { --a: VAR(--none, #777) } p { color: var(--a) }',
  'a variable that is reset': ':root { --a: red } p { --a: initial; color: var(--a, #777) }',
  'a variable that inherits': ':root { --a: #777 } p { --a: red } #p { --a: inherit; color: var(--a) }',
  'a registered variable':
    '@property --a { syntax: "<color>"; inherits: false; initial-value: #777 } body { --a: red } p { color: var(--a) }',
  'a variable that names itself': 'body { color: #777 } p { --a: var(--a); color: var(--a) }',
  'arithmetic in a colour': 'p { color: hsl(0, calc(var(--none, 1) * 0%), 46.7%) }',
  'a mix in its own space': 'p { color: color-mix(in oklab, #fff 56.9%, #000) }',
  'a relative colour': 'body { color: #770000 } p { color: rgb(from currentColor r r r) }',
  'an inherited fill': 'body { -webkit-text-fill-color: #777 } p { color: red }',
  'a reset of all': 'body { color: #777 } p { color: red; background: #000 } #p { all: unset }',
  'no import after a rule': 'p { color: #777 } @import "data:text/css,p{color:red!important}";',
  'a container that sets no colour': 'p { color: #777 } @container (width > 1px) { p { margin: 0 } }',
  'a container that would lose': '#p { color: #777 } @container (width > 1px) { p { color: red } }',
});
