// Completion, hover, find, folding, swatches and the rest: all that Monaco does beyond showing and editing text.
import 'monaco-editor/features/register.all';
// `register.all` leaves these out.
import 'monaco-editor/editor/contrib/dropOrPasteInto/browser/copyPasteContribution';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
