/** A made-up replay whose HTML and CSS would run, load from `url` and lead there, if they were shown as they are. */
export function activeReplay(url: string) {
  const html = `<body background="${url}" onload="document.body.append('Ran')">
    <p>Calm</p><a href="${url}" target="_top">Away</a><form action="${url}"><button>Send</button></form>
    <meta http-equiv="refresh" content="0;${url}"><link rel="preconnect" href="${url}"><base href="${url}">
    <img alt="" src="${url}" onerror="document.body.append('Ran')"><script>document.body.append('Ran')</script>
    <iframe src="${url}"></iframe><object data="${url}"></object><svg><image href="${url}"/></svg>
    <i style="background: url(${url})"></i></body>"></iframe><img alt="" src="${url}">`;
  const css = `@import "${url}"; p { background: url(${url}); color: rgb(1, 2, 3) } h1, h2 { display: none }
    </style><link rel="preconnect" href="${url}"><p>Out</p>`;
  return { css, frames: [{ html }] };
}
