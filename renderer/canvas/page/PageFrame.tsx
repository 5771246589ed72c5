import { useEffect, useEffectEvent, useMemo, useRef, type ReactElement } from 'react';
import { is } from 'valibot';
import { documentOf, withOpening, type Assembly } from '../../../shared/page/assemble';
import { FRAME_PATHS } from '../../../shared/page/page';
import type { Size } from '../../../shared/scene/box';
import { isDesktop } from '../../platform/bridge';
import { runAgent } from './agent';
import { FrameMessageSchema, type FrameMessage, type SheetUpdate } from './messages';
import './page.css';

const NO_SCROLL_BAR =
  '<style>html { scrollbar-width: none } html::-webkit-scrollbar { display: none }</style>';

interface PageFrameProps extends Size {
  assembly: Assembly;
  /** CSS pixels of the window to one of the page's. */
  scale: number;
  label: string;
  isOnline?: boolean;
  /** It cannot be scrolled, so it has no scroll bar. */
  isPicture?: boolean;
  /** The selector of an element to mark and scroll to. */
  revealed?: string;
  onMessage?: (message: FrameMessage) => void;
}

/** A theme's page, with no origin and so no way to the window. A change to its stylesheets alone needs no reload. */
export function PageFrame({
  assembly,
  width,
  height,
  scale,
  label,
  isOnline = false,
  isPicture = false,
  revealed,
  onMessage,
}: PageFrameProps): ReactElement {
  const frame = useRef<HTMLIFrameElement>(null);
  const sent = useRef<{ to: Window; sheets: readonly string[] }>(undefined);
  const scrollTop = useRef(0);
  const shell = useMemo(() => assembly.shell.join(), [assembly]);

  const receive = useEffectEvent(({ source, data }: MessageEvent<unknown>) => {
    const to = frame.current?.contentWindow;
    if (!to || source !== to || !is(FrameMessageSchema, data)) return;
    if (data.kind === 'scrolled') scrollTop.current = data.top;
    else if (data.kind === 'sampled') return;
    else if (data.kind !== 'empty') onMessage?.(data);
    else {
      const agent = `<script>(${runAgent.toString()})(${scrollTop.current}, ${JSON.stringify(revealed ?? '')})</script>`;
      to.postMessage(withOpening(documentOf(assembly), agent + (isPicture ? NO_SCROLL_BAR : '')), '*');
      sent.current = { to, sheets: assembly.sheets };
    }
  });
  useEffect(() => {
    window.addEventListener('message', receive);
    return () => {
      window.removeEventListener('message', receive);
    };
  }, []);

  useEffect(() => {
    const last = sent.current;
    if (!last || last.to !== frame.current?.contentWindow) return;
    const update: SheetUpdate = assembly.sheets.flatMap((css, index) =>
      css === last.sheets[index] ? [] : [[index, css] as const],
    );
    if (update.length > 0) last.to.postMessage(update, '*');
    last.sheets = assembly.sheets;
  }, [assembly]);

  useEffect(() => {
    if (revealed) sent.current?.to.postMessage(revealed, '*');
  }, [revealed]);

  const path = FRAME_PATHS[isOnline ? 'online' : 'offline'];
  return (
    <iframe
      key={path + shell}
      ref={frame}
      className="page-frame"
      title={label}
      src={isDesktop ? `studio://frame${path}` : path}
      sandbox="allow-scripts"
      referrerPolicy="no-referrer"
      style={{ width, height, scale: String(scale) }}
    />
  );
}
