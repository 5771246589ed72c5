import cover from './cover.css?inline';
import page from './page.css?inline';
import sections from './sections.css?inline';
import views from './views.css?inline';
import widths from './widths.css?inline';

/** Each overrides those before it. */
export const STYLES = [page, cover, widths, views, sections].join('');
