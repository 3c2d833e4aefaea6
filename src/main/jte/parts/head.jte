@import reserves.report.Text
@import reserves.report.html.Templates
@param String title
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${Templates.POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${Text.printable(title)}</title>
<link rel="icon" href="data:,">
<style>$unsafe{Templates.STYLE}</style>
