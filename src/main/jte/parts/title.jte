@import reserves.report.Text
@param reserves.report.html.Page page
<div class="title">
<h1>${Text.printable(page.title())}</h1>
<p>${Text.printable(page.subtitle())} @if(page.status() != null)@template.parts.value(page.status())@endif</p>
</div>
