/** No name resolves, an address in numbers included, and nothing is sent by UDP, which needs no name. */
export const NO_NETWORK = [
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--no-proxy-server',
  '--disable-quic',
  '--webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
];

/** The browser does nothing of its own accord, and asks nothing. */
const QUIET = `no-startup-window no-first-run no-default-browser-check disable-background-networking disable-component-update
  disable-sync disable-extensions disable-default-apps disable-component-extensions-with-background-pages
  disable-breakpad disable-crash-reporter disable-field-trial-config disable-search-engine-choice-screen
  deny-permission-prompts password-store=basic use-mock-keychain mute-audio disable-hang-monitor
  edge-skip-compat-layer-relaunch`;

/** A page runs the same on every machine, in front or behind. */
const STEADY = `disable-gpu disable-dev-shm-usage hide-scrollbars lang=en-US disable-smooth-scrolling disable-threaded-animation
  disable-popup-blocking disable-ipc-flooding-protection disable-back-forward-cache disable-renderer-backgrounding
  disable-background-timer-throttling disable-backgrounding-occluded-windows`;

const FEATURES_OFF = [
  // Each of these would look at the local network.
  'WebRtcHideLocalIpsWithMdns,MediaRouter,DialMediaRouteProvider',
  // These hold up input and tasks until a frame is drawn.
  'PaintHolding,DeferRendererTasksAfterInput',
  // These cost time for each page or each start.
  'RenderDocument,SpareRendererForSitePerProcess,Translate,OptimizationHints,AutofillServerCommunication',
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton',
];

/** It is driven through a pipe, so it opens no debugging port. */
export function browserFlags(profile: string, memoryMb: number, isHeaded: boolean): string[] {
  return [
    ...(isHeaded ? [] : ['--headless']),
    '--remote-debugging-pipe',
    `--user-data-dir=${profile}`,
    `--js-flags=--max-old-space-size=${memoryMb} --no-flush-bytecode`,
    `--disable-features=${FEATURES_OFF.join()}`,
    ...NO_NETWORK,
    ...`${QUIET} ${STEADY}`.split(/\s+/).map((name) => `--${name}`),
  ];
}
