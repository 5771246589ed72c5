// An invented site, in the variables that the engine gives a layout.
import type { JsonObject } from '../../document/json-value';

export const SITE_URL = 'https://site.invalid';

const link = (label: string, url: string, children: JsonObject[] = []): JsonObject => ({
  label,
  url,
  children,
});

const ARTICLE = `<p>A workshop runs on small habits. We keep ours <a href="/about">written down</a>, so that <strong>anyone can pick up a job</strong> where another left it, and <em>nothing</em> depends on memory.</p>
<h2>Before the first cut</h2>
<ul>
<li>Measure the room, and then measure it again.</li>
<li>Let the timber rest for <mark>two weeks</mark>.</li>
<li>Label each board with <code>chalk</code>, never with ink.</li>
</ul>
<blockquote><p>The quickest way through a job is to do it once.</p></blockquote>
<h3>This season’s timber</h3>
<table>
<thead><tr><th>Wood</th><th>Good for</th><th>In stock</th></tr></thead>
<tbody>
<tr><td>Oak</td><td>Tables</td><td>14 boards</td></tr>
<tr><td>Ash</td><td>Chairs</td><td>22 boards</td></tr>
</tbody>
</table>
<pre><code>length = opening - 2 * clearance
cut(board, length)</code></pre>
<hr>
<p>Questions are welcome on Fridays, when the door is open.</p>
`;

const SITE: JsonObject = {
  site_name: 'Benchwork',
  site_url: SITE_URL,
  site_lang: 'en',
  page_lang: 'en',
  year: '2026',
  page_modified: '1 May 2026',
  page_modified_iso: '2026-05-01',
  nav: [
    link('Home', '/'),
    link('Journal', '/journal'),
    link('Work', '', [link('Furniture', '/furniture'), link('Repairs', '/repairs')]),
    link('About', '/about'),
  ],
  auth_control:
    '<a href="/login" data-ls-auth-in class="ls-auth ls-auth-in" style="display:none">Sign in</a>',
};

function page(uri: string, title: string, subtitle: string): JsonObject {
  return {
    ...SITE,
    request_uri: uri,
    page_title: title,
    page_subtitle: subtitle,
    page_meta_title: title,
    page_meta_desc: subtitle,
  };
}

export const ARTICLE_PAGE: JsonObject = {
  ...page('/journal', 'Notes from the bench', 'How a small workshop keeps its promises'),
  content: ARTICLE,
  sections: [],
};

/** A layout without components shows the article's text here too. */
export function homePage(sections: readonly JsonObject[]): JsonObject {
  return {
    ...page('/', 'Small things, made well', 'Furniture and repairs from a workshop by the harbour'),
    content: sections.length > 0 ? '' : ARTICLE,
    sections,
  };
}
