import type { AnalysisState } from './analysis';
import type { ThemeDocument } from './theme-document';

/** What the audit reads of a document. A brand's member that has no tab is given the same shape. */
export interface AuditSubject extends Pick<
  ThemeDocument,
  'design' | 'format' | 'manifest' | 'files' | 'display' | 'pictures' | 'fonts' | 'layoutOptions'
> {
  analysis: { state: Pick<AnalysisState, 'live'> };
}
