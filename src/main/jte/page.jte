@import reserves.report.html.Templates
@import reserves.report.html.Value
@import reserves.web.Screen
@param reserves.web.Responses.Frame frame
!{Screen screen = frame.screen();}
<!DOCTYPE html>
<html lang="en">
<head>
@template.parts.head(screen.page().title() + " · " + screen.page().subtitle() + " · reserves", Templates.STYLE)
@if(frame.refreshing())
<meta http-equiv="refresh" content="5">
@endif
</head>
<body>
<%-- First in the order of the Tab key, since each refresh starts that order again. --%>
@if(frame.refreshing())
<p class="refresh">A run is under way, and this page refreshes every 5 seconds. <a href="${frame.refreshHref()}">Stop refreshing</a></p>
@elseif(screen.live())
<p class="refresh">A run is under way. <a href="${frame.refreshHref()}">Refresh every 5 seconds</a></p>
@endif
<a class="skip" href="#content">Skip to the content</a>
<header class="bar">
<div class="inner">
<span class="brand">reserves</span>
<nav aria-label="Main"><a href="/runs">Runs</a><a href="/compare">Compare</a></nav>
<form action="/policies" role="search"><input type="search" name="id" required placeholder="Policy id" aria-label="Policy id"><button>Find</button></form>
</div>
</header>
<div class="masthead">
<div class="inner">
@if(!screen.trail().isEmpty())
<nav class="trail" aria-label="Pages above"><ol>
@for(Value step : screen.trail())
<li>@template.parts.value(step)</li>
@endfor
</ol></nav>
@endif
<div class="heading">
@template.parts.title(screen.page())
<p class="buttons">
@for(Value action : screen.actions())
@template.parts.value(action)
@endfor
</p>
</div>
@if(!screen.tabs().isEmpty())
<nav class="tabs" aria-label="This run">
@for(Screen.Tab tab : screen.tabs())
<a href="${tab.href()}" aria-current="${tab.current() ? "page" : null}">${tab.label()}</a>
@endfor
</nav>
@endif
</div>
</div>
<main id="content" class="inner" tabindex="-1">
@template.parts.chapters(screen.page())
</main>
<footer class="inner"><span>Read-only: nothing here changes the store.</span>@if(frame.jsonHref() != null)<a href="${frame.jsonHref()}">This page as JSON</a>@endif</footer>
</body>
</html>
