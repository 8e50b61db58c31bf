"""Vega-Lite charts in a frame of their own, with its scripts inside, so that it needs no network."""

import html
import json
from functools import cache
from string import Template
from typing import Any

import vl_convert

# Altair's own to_html would bundle the scripts again for each chart, which takes two seconds a time.
_scripts = cache(vl_convert.javascript_bundle)

# Like the book's other plots, it keeps a white ground in the dark theme. Without autocomplete="off", Back
# would restore the controls and not the plot.
_PAGE = Template("""<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>$title</title><style>
html { color-scheme: light; background: #fff; color: #222; font: 14px/1.4 system-ui, sans-serif; }
body { margin: 0; padding: 8px; }
.plot { display: block; width: 100%; }
.plot svg { display: block; }
#note { margin: 4px 0 0; }
.vega-bind label { display: flex; gap: 8px; align-items: center; min-height: 34px; max-width: 34em; }
.vega-bind-name { flex: 0 0 38%; }
.vega-bind :is(input, select) { flex: 1; min-width: 0; min-height: 28px; font: inherit; }
.vega-bind input { margin: 0; accent-color: #0072b2; }
.vega-bind input + span { flex: 0 0 2.4em; text-align: right; }
</style></head><body>
<form id="controls" autocomplete="off"></form>$plots<p id="note" role="status"></p>
<script>$scripts</script>
<script>
const options = {actions: false, renderer: "svg", bind: "#controls"};
const plots = document.querySelectorAll(".plot");
Promise.all($specs.map((spec, n) => vegaEmbed(plots[n], spec, options))).then(embedded => {
  const views = embedded.map(each => each.view), view = views.at(-1);
  const follow = () => {
    document.getElementById("note").textContent = view.signal("notes")[view.signal("chosen")];
    for (const above of views.slice(0, -1)) above.signal("chosen", view.signal("chosen")).runAsync();
  };
  view.addSignalListener("chosen", follow);
  follow();
  window.views = views;
  new ResizeObserver(() => {
    if (window.frameElement) frameElement.style.height = document.body.offsetHeight + 1 + "px";
  }).observe(document.body);
});
</script></body></html>""")


def frame(title: str, specs: list[dict[str, Any]]) -> str:
    """The frame's HTML. The last chart leads the others, and the note of its chosen view stands below it."""
    data = json.dumps(specs, separators=(",", ":"), ensure_ascii=False).replace("<", r"\u003c")
    plots = '<div class="plot"></div>' * len(specs)
    page = _PAGE.substitute(title=html.escape(title), scripts=_scripts(), plots=plots, specs=data)
    # Single quotes round the page spare its many double ones from being escaped.
    source = html.escape(page, quote=False).replace("'", "&#39;")
    return (
        f'<iframe class="tp-explorer" title="{html.escape(title)}" '
        f"style=\"width: 100%; height: 640px; border: 0\" srcdoc='{source}'></iframe>"
    )
