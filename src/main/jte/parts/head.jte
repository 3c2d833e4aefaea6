@import reserves.report.Text
@import reserves.report.html.Templates
@param String title
@param String style
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${Templates.policy(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${Text.printable(title)}</title>
<link rel="icon" href="data:,">
<style>$unsafe{style}</style>
