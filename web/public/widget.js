// Adds Arsip's chat bubble to a page:
//   <script src="https://arsip.example.com/widget.js" data-token-url="/arsip-token" async></script>
// Styles are set as properties and no markup is parsed, so the page's own content security policy can stay strict.
(() => {
  const script = document.currentScript;
  if (!(script instanceof HTMLScriptElement)) return;
  const { origin } = new URL(script.src);
  const { tokenUrl, token, label = 'Arsip', color = '#0d6b5e' } = script.dataset;
  const floating = 'position:fixed;right:16px;z-index:2147483000;border:0;box-shadow:0 6px 28px rgba(0,0,0,.25);';

  const bubble = document.createElement('button');
  bubble.type = 'button';
  bubble.setAttribute('aria-label', label);
  bubble.setAttribute('aria-expanded', 'false');
  bubble.style.cssText = `${floating}bottom:16px;width:56px;height:56px;padding:15px;border-radius:50%;cursor:pointer`;
  bubble.style.background = color;

  const svg = 'http://www.w3.org/2000/svg';
  const icon = bubble.appendChild(document.createElementNS(svg, 'svg'));
  icon.setAttribute('viewBox', '0 0 24 24');
  icon.style.cssText = 'display:block;fill:#fff';
  const shape = 'M5 2h14a4 4 0 0 1 4 4v9a4 4 0 0 1-4 4h-8l-6 4v-4a4 4 0 0 1-4-4V6a4 4 0 0 1 4-4z';
  icon.appendChild(document.createElementNS(svg, 'path')).setAttribute('d', shape);

  const frame = document.createElement('iframe');
  frame.title = label;
  frame.src = `${origin}/widget`;
  frame.style.cssText = `${floating}bottom:84px;border-radius:16px;background:#f7f7f4;`;
  frame.style.width = 'min(400px, 100vw - 32px)';
  frame.style.height = 'min(640px, 100dvh - 100px)';

  /** @param {boolean} open */
  function show(open) {
    // Nothing more is loaded from Arsip until the first click.
    if (!frame.isConnected) bubble.after(frame);
    frame.style.display = open ? 'block' : 'none';
    bubble.setAttribute('aria-expanded', String(open));
    (open ? frame : bubble).focus();
  }

  /** @returns {Promise<string | undefined>} */
  async function fetchToken() {
    if (!tokenUrl) return token;
    const response = await fetch(tokenUrl, { cache: 'no-store' });
    return response.ok ? (await response.json()).token : undefined;
  }

  bubble.addEventListener('click', () => show(bubble.getAttribute('aria-expanded') === 'false'));
  addEventListener('message', async (event) => {
    if (event.origin !== origin || event.source !== frame.contentWindow) return;
    if (event.data?.type === 'arsip:close') show(false);
    if (event.data?.type === 'arsip:need-token') {
      // With no token, the frame offers to sign in through a pop-up.
      const answer = { type: 'arsip:token', token: await fetchToken().catch(() => undefined) };
      frame.contentWindow?.postMessage(answer, origin);
    }
  });

  if (document.body) document.body.append(bubble);
  else addEventListener('DOMContentLoaded', () => document.body.append(bubble));
})();
