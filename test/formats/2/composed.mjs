// Written by "polyview build". Build it again rather than edit it.
import { builtViews as __$builtViews } from 'polyview/runtime';

const __$build = {
format: 2,
roots: ["/(built)/views"],
extensions: [[".chibi","chibiprint"],[".chinstrap","chinstrap"],[".template.html","chinstrap"],[".dot","dot"],[".jst","dot"],[".dot2","dot2"],[".ktl","ktl"],[".lodash","lodash"],[".meta","meta"],[".tmpl","mojo"],[".html.tmpl","mojo"],[".json.oli","oli"],[".oml","oml"],[".oli","oml"],[".ongine","ongine"],[".tem","tem"],[".us","underscore"],[".yatl","yatl"],[".zkt","zokugun"],[".ejs","ejs"],[".xdot","express-dot-engine"]],
layout: false,
layoutKey: "frame",
globals: {  },
needs: [],
libraries: {  },
sources: [
["aliased.ongine","{\"options\":{\"wrap\":\"alias-shell\"},\"in\":[{\"api\":\"if\",\"in\":[{\"condition\":\"[[v]] == 1\",\"in\":\"yes\"}]}]}",null],
["box.us","[<%= body %>]",null],
["contexts/in-script.us","<script>f(<%= content() %>)</script>",null],
["contexts/kept.tem","{{contentFor s}}{{= it.v}}{{/}}<a onclick=\"f({{yield s}})\">",null],
["contexts/moved.us","<% layout(\"in-script\") %><%- v %>",null],
["contexts/opens.us","<script>",null],
["contexts/script.us","<script>f(<%= include(\"value\") %>, \"<%= include(name) %>\", <%- v ? \"true\" : \"false\" %>)</script><%= include(\"opens\") %>g(<%- v %>)</script>",null],
["contexts/spelt.us","<style><%= content(\"s\", \"a{b:c}\") %></style>",null],
["contexts/tags.us","<p class=<%- none %> <%- v ? 'id=\"a\"' : \"\" %> title=\"<%- v ? \"a\" : \"b\" %>\" style=\"<%- v ? \"display: none;\" : \"\" %>\" x-data=\"{ a: '<%- v %>' }\"><img src=\"<%- svg %>\"><script>a.innerHTML = \"<%- v %>\"; b = [<% list.forEach((n, i) => { %><%- i ? \",\" : \"\" %><%- n %><% }) %>]</script><iframe src=\"data:text/html,<p><%- v %>\"></iframe><script type=\"text/babel\">f(<p><%- v %></p>)</script>",null],
["contexts/tidied.us","<script>f(<%= include(\"value\").trim() %>)</script>",null],
["contexts/value.us","<%- v %>",null],
["dot/alone.xdot","alone",null],
["dot/master.xdot","[[= layout.title ]]<main>[[= layout.body ]]</main>",null],
["dot/page.xdot","---\nlayout: master.xdot\ntitle: T\n---\n[[##body:[[! model.v ]][[= partial('part.xdot') ]]#]]",null],
["dot/part.xdot","[[= locals.none ]]",null],
["ejs/_row.ejs","<i><%= n %><%= locals.v %></i>",null],
["ejs/blocks.ejs","<% block('a', 'b') %><%- blocks.a %>",null],
["ejs/page.ejs","<% layout('shell'); block('head', include('a.css')) %><%- partial('row', { n: 1 }) %><%= include('_row', { n: 2 }) %>",null],
["ejs/shell.ejs","<style><%- blocks.head %></style><%- body %><%= body.length %>",null],
["encoded.dot2","{{up! it.v }}",null],
["formats/api.json.us","{\"v\": <%- v %>}",null],
["formats/feed.xml.us","<a b=\"<%- v %>\"><![CDATA[<%- v %>]]><!-- <%- \"-\" + v %> --></a>",null],
["formats/mail.txt.us","<%- v %> <%= include(\"../contexts/value\") %>",null],
["formats/page.us","<%= include(\"mail.txt\") %><%= include(\"logo.svg\") %>",null],
["formats/sales.csv.us","<%- v %>,<%- \"=\" + list[0] %>\n",null],
["formats/theme.css.us","a { b: <%- v %> }",null],
["formats/widget.js.us","f(\"<%- v %>\")",null],
["fragments/page.us","<%- no.such %><% for (const x of no) { %><%- x %><% } %><ul id=\"rows\"><% for (const n of list) { %><li><%- n %><% } %></ul>",null],
["keyed.us","keyed",null],
["waits/fails.us","\n<%- await fail() %>",null],
["waits/functions.us","<% async function row(n) { await tick() %><li><%- n %></li><% } const twice = async (n) => 2 * (await tick(n)); await Promise.all(list.map(row)); await tick(3).then((n) => { %><%- n %><% }) %><%- twice(2) %>",null],
["waits/global.us","<%- await %>",null],
["waits/loop.us","<% for await (const n of list.map(tick)) { %><%- n %><% } %>",null],
["waits/named.us","<%- await (1) %>|<% if (false) await %>",null],
["waits/needs.us","<%- include(\"slow\").length %><% list.forEach(() => { if (include(\"slow\").trim()) { %>y<% } }) %><%- list.map(() => include(\"quick\").length) %>",null],
["waits/pins.us","<% const o = {}; for (o.v of list) { %><%= include(\"slow\", o) %><% } %>",null],
["waits/quick.us","ab",null],
["waits/slow.us","<% await tick() %><b><%- v %></b>",null],
["waits/try.us","<% try { %><%- fail() %><% } catch (error) { %><%- error.message %><% } %>",null],
["waits/value.json.oli","a: *p\n",null],
["waits/values.us","<%- tick(v) %>|<%- await tick(1) %>|<%= \"(\" + tick(v.length) + \")\" %>|<% const p = tick(2); tick(); list.forEach(tick) %><%- p %>|<%- \"a\" + v %>",null],
["wraps/alias-shell.ongine","{\"options\":{\"alias\":[\"[[\",\"]]\"]},\"tag\":\"main\",\"in\":{\"api\":\"wrap\"}}",null],
["ejs/a.css","p { top: <%= 1 %> }",null],
["formats/logo.svg","<svg/>",null]
],
views: [
{ path: "/(built)/views/aliased.ongine", dialect: "ongine", source: 0, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[["layout","alias-shell",{"folder":"./wraps","extension":".ongine"}]],"hasLayout":true,"appends":true,"choosesLayout":"early","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[0,0],[0,0],[0,0],[0,19],[0,19],[0,0],[0,19],[0,19],[0,19],[0,0],[0,71],[0,71],[0,0],[0,71],[0,71]], values: [], factory: function (__$runtime, __$host) {
const __$c6 = {"folder":"./wraps","extension":".ongine"};
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$doctype = __$runtime.ongine.chooseDoctype(__$frame, "<!DOCTYPE HTML>", "<!DOCTYPE HTML>");
;__$frame.at = 3;__$choice0: { {
;__$frame.at = 4;__$frame.layout(("alias-shell"
),(undefined
), __$c6);
} }
__$out.text += ((__$frame.at = 5, (__$runtime.ongine.printDoctype(__$frame)
)));
;__$frame.at = 6;__$choice2: { ;__$frame.at = 7;if (__$runtime.ongine.isWrapped(__$frame, true)) {
;__$frame.at = 8;__$choice3: { {
;__$frame.at = 9;let __$outlet = -1, __$begun = __$doctype !== "";
;__$frame.at = 10;__$choice4: { ;__$frame.at = 11;if (("v" in __$names ? __$names : __$render.names)?.["v"] == (1)) {
__$out.text += "yes";
} }
} }
break __$choice2; }
{
;__$frame.at = 12;let __$outlet = -1, __$begun = __$doctype !== "";
;__$frame.at = 13;__$choice5: { ;__$frame.at = 14;if (__$runtime.ongine.malformed("\"condition\" may hold only molds, strings, numbers, operators and property reads")) {
__$out.text += "yes";
} }
} }

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/box.us", dialect: "underscore", source: 1, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":true,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["body"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[1,0],[1,5]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = __$runtime.rawPrinter(__$c2);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "[" + __$c3((__$frame.at = 1, ( ("body" in __$scope ? __$scope : "body" in __$render.names ? __$render.names : { body: body }).body 
)), __$frame) + "]";
}
return __$frame.text;
}, { covers: (top, base) => ("body" in top ? !("body" in Object.prototype) : !("body" in base)) });
}, prunable: null },
{ path: "/(built)/views/contexts/in-script.us", dialect: "underscore", source: 2, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":true,"printsPage":true,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["content"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[2,0],[2,14]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = __$runtime.rawPrinter(__$c2, "code");
const __$c4 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c5 = __$runtime.textPrinter(__$c0, __$c4);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$printedHelpers = new __$runtime.PrintedHelpers(__$frame, __$c5);
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "<script>f(" + __$c3((__$frame.at = 1, ( (typeof __$scope.content === "function" ? __$scope : typeof __$render.names.content === "function" ? __$render.names : __$printedHelpers).content() 
)), __$frame) + ")</script>";
}
return __$frame.text;
}, { covers: (top, base) => !("content" in top || "content" in base) });
}, prunable: null },
{ path: "/(built)/views/contexts/kept.tem", dialect: "tem", source: 3, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["v","#s"],"changes":["#s"],"lateChanges":[],"handovers":[]}, sites: [[3,0],[3,0],[3,20],[3,0],[3,45]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&apos;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
const __$c3 = {"blank":"none","prefer":"toString"};
const __$c4 = __$runtime.rawPrinter(__$c3, "code");
return function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;{ ;__$frame.at = 1;const __$captured = __$runtime.captured(__$frame, /*async*/() => {;const __$caller = __$frame.at, __$out = __$frame.output;
__$out.text += __$c2((__$frame.at = 2, (it.v
)), __$frame);
;__$frame.at = __$caller;}, "slot");
;__$frame.at = 3;__$frame.contentFor(("s"
),(__$captured
));
}
__$out.text += "<a onclick=\"f(" + __$c4((__$frame.at = 4, (__$frame.content(("s"
),(""
), true)
)), __$frame) + ")\">";

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/contexts/moved.us", dialect: "underscore", source: 4, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[["layout","in-script",null]],"hasLayout":true,"appends":true,"choosesLayout":"early","inspectsPage":false,"reads":["layout","v"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[4,0],[4,3],[4,29]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
const __$c5 = __$runtime.textPrinter(__$c0, __$c3);
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$helpers = new __$runtime.Helpers(__$frame, __$c5);
const __$scope = __$runtime.scopeOf(__$data);
{; ;__$frame.at = 1;(typeof __$scope.layout === "function" ? __$scope : typeof __$render.names.layout === "function" ? __$render.names : __$helpers).layout("in-script") 
__$out.text += __$c4((__$frame.at = 2, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame);
}
return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/contexts/opens.us", dialect: "underscore", source: 5, waits: false, format: "html", outline: {"isContextual":true,"rereads":true,"disturbs":true,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":[],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[5,0]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
__$out.text += __$frame.reread();
{;__$out.text += "<script>";
}
return __$frame.text;
}, { covers: (top, base) => true });
}, prunable: null },
{ path: "/(built)/views/contexts/script.us", dialect: "underscore", source: 6, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[["include","value",{"folder":null,"extension":null,"plain":true}],["include","opens",{"folder":null,"extension":null,"plain":true}]],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["include","name","v","*","@*"],"changes":["#*"],"lateChanges":[],"handovers":[]}, sites: [[6,0],[6,14],[6,40],[6,63],[6,100],[6,125]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = __$runtime.rawPrinter(__$c2, "code");
const __$c4 = __$runtime.rawPrinter(__$c2, "other");
const __$c5 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c6 = __$runtime.contextPrinter(__$c2, [["scriptCode",false,null]], __$c5);
const __$c7 = __$runtime.rawPrinter(__$c2);
const __$c8 = __$runtime.textPrinter(__$c2, __$c5);
const __$c9 = new __$runtime.Literal("true");
const __$c10 = new __$runtime.Literal("false");
const __$c11 = new __$runtime.Link("value", {"folder":null,"extension":null,"plain":true});
const __$c12 = new __$runtime.Link("opens", {"folder":null,"extension":null,"plain":true});
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "<script>f(" + __$frame.reread() + __$c3((__$frame.at = 1, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "raw", __$c11)).include("value") 
)), __$frame) + ", \"" + __$frame.reread() + __$c4((__$frame.at = 2, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "raw", undefined)).include(("name" in __$scope ? __$scope : "name" in __$render.names ? __$render.names : { name: name }).name) 
)), __$frame) + "\", " + __$c6((__$frame.at = 3, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v ? __$c9 : __$c10 
)), __$frame) + ")</script>" + __$c7((__$frame.at = 4, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "raw", __$c12)).include("opens") 
)), __$frame) + "g(" + __$c8((__$frame.at = 5, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + ")</script>";
}
return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/contexts/spelt.us", dialect: "underscore", source: 7, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["content","#s"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[7,0],[7,11]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = __$runtime.rawPrinter(__$c2, "other");
const __$c4 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c5 = __$runtime.textPrinter(__$c0, __$c4);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$printedHelpers = new __$runtime.PrintedHelpers(__$frame, __$c5);
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "<style>" + __$c3((__$frame.at = 1, ( (typeof __$scope.content === "function" ? __$scope : typeof __$render.names.content === "function" ? __$render.names : __$printedHelpers.forLiteral()).content("s", "a{b:c}") 
)), __$frame) + "</style>";
}
return __$frame.text;
}, { covers: (top, base) => !("content" in top || "content" in base) });
}, prunable: null },
{ path: "/(built)/views/contexts/tags.us", dialect: "underscore", source: 8, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["none","v","svg","list"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[8,0],[8,13],[8,25],[8,57],[8,86],[8,134],[8,157],[8,192],[8,207],[8,238],[8,257],[8,314],[8,364]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.contextPrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],"unquoted"], __$c3);
const __$c5 = __$runtime.contextPrinter(__$c2, [["attributes","p","","end"]], __$c3);
const __$c6 = __$runtime.textPrinter(__$c2, __$c3, "quoted");
const __$c7 = __$runtime.contextPrinter(__$c2, ["styleValue",["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}]], __$c3);
const __$c8 = __$runtime.contextPrinter(__$c2, ["scriptString",["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}]], __$c3);
const __$c9 = __$runtime.contextPrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],["url","",[""],true]], __$c3);
const __$c10 = __$runtime.contextPrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],"scriptString"], __$c3);
const __$c11 = __$runtime.contextPrinter(__$c2, [["scriptCode",false,null]], __$c3);
const __$c12 = __$runtime.contextPrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],"dataUrl",["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}]], __$c3);
const __$c13 = __$runtime.contextPrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],"jsxText"], __$c3);
const __$c14 = new __$runtime.Literal("id=\"a\"");
const __$c15 = new __$runtime.Literal("a");
const __$c16 = new __$runtime.Literal("b");
const __$c17 = new __$runtime.Literal("display: none;");
const __$c18 = new __$runtime.Markup(",");
const __$c19 = new __$runtime.Markup("");
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "<p class=" + __$runtime.unquotedValue(__$frame, __$c4((__$frame.at = 1, ( ("none" in __$scope ? __$scope : "none" in __$render.names ? __$render.names : { none: none }).none 
)), __$frame), "\"\"") + " " + __$c5((__$frame.at = 2, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v ? __$c14 : "" 
)), __$frame) + " title=\"" + __$c6((__$frame.at = 3, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v ? (__$render.deferring ? __$c15 : "a") : (__$render.deferring ? __$c16 : "b") 
)), __$frame) + "\" style=\"" + __$c7((__$frame.at = 4, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v ? __$c17 : "" 
)), __$frame) + "\" x-data=\"{ a: '" + __$c8((__$frame.at = 5, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + "' }\"><img src=\"" + __$c9((__$frame.at = 6, ( ("svg" in __$scope ? __$scope : "svg" in __$render.names ? __$render.names : { svg: svg }).svg 
)), __$frame) + "\"><script>a.innerHTML = \"" + __$c10((__$frame.at = 7, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + "\"; b = [";
 ;__$frame.at = 8;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {("list" in __$scope ? __$scope : "list" in __$render.names ? __$render.names : { list: list }).list.forEach((n, i) => {;const __$caller = __$frame.at, __$out = __$frame.output; 
;__$printing.next();__$out.text += __$c11((__$frame.at = 9, ( i ? __$c18 : __$c19 
)), __$frame) + __$c11((__$frame.at = 10, ( n 
)), __$frame);
 ;__$frame.at = __$caller;})} finally { __$printing.end(); } } 
__$out.text += "]</script><iframe src=\"data:text/html,<p>" + __$c12((__$frame.at = 11, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + "\"></iframe><script type=\"text/babel\">f(<p>" + __$c13((__$frame.at = 12, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + "</p>)</script>";
}
return __$frame.text;
}, { covers: (top, base) => ("none" in top ? !("none" in Object.prototype) : !("none" in base)) && ("v" in top ? !("v" in Object.prototype) : !("v" in base)) && ("svg" in top ? !("svg" in Object.prototype) : !("svg" in base)) && ("list" in top ? !("list" in Object.prototype) : !("list" in base)) });
}, prunable: null },
{ path: "/(built)/views/contexts/tidied.us", dialect: "underscore", source: 9, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[["include","value",{"folder":null,"extension":null,"plain":true}]],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["include"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[9,0],[9,14]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = __$runtime.rawPrinter(__$c2, "code");
const __$c4 = new __$runtime.Link("value", {"folder":null,"extension":null,"plain":true});
return Object.assign(function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {let __$scope = __$runtime.scopeOf(__$data);
__$frame.onPin = (__$pinned) => { __$data = __$pinned; __$scope = __$runtime.scopeOf(__$pinned); };
{;__$out.text += "<script>f(";{ const __$value = __$c3((__$frame.at = 1, (  __$runtime.toTidy(__$frame,  ((__$awaited = __$runtime.settle(__$frame, ((typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "value", __$c4)).include("value")))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)).trim() 
)), __$frame); __$out.text += __$value; }__$out.text += ")</script>";
}
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
}, { covers: (top, base) => !("include" in top || "include" in base) });
}, prunable: null },
{ path: "/(built)/views/contexts/value.us", dialect: "underscore", source: 10, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["v"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[10,0],[10,4]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += __$c4((__$frame.at = 1, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame);
}
return __$frame.text;
}, { covers: (top, base) => ("v" in top ? !("v" in Object.prototype) : !("v" in base)) });
}, prunable: null },
{ path: "/(built)/views/dot/alone.xdot", dialect: "express-dot-engine", source: 11, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":[],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[11,0],[11,0],[11,0],[11,0]], values: [], factory: function (__$runtime, __$host) {
return function (__$frame, model
) {
const __$render = __$frame.render, __$out = __$frame;
var model = __$runtime.expressDotEngine.modelOf(__$frame);
;;__$frame.at = 1;let __$partialData; ;__$frame.at = 2;model; 
;__$frame.at = 3;if (__$runtime.expressDotEngine.isOutermost(__$frame)) {
__$out.text += "<!-- top -->";
}
__$out.text += "alone";

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/dot/master.xdot", dialect: "express-dot-engine", source: 12, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":true,"reads":["title","body"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[12,0],[12,0],[12,0],[12,0],[12,4],[12,29]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return function (__$frame, model
) {
const __$render = __$frame.render, __$out = __$frame;
var model = __$runtime.expressDotEngine.modelOf(__$frame);
var layout = __$runtime.expressDotEngine.layoutOf(__$frame, {});
;;__$frame.at = 1;let __$partialData; ;__$frame.at = 2;model; 
;__$frame.at = 3;if (__$runtime.expressDotEngine.isOutermost(__$frame)) {
__$out.text += "<!-- top -->";
}
__$out.text += __$c1((__$frame.at = 4, (__$runtime.expressDotEngine.asOutput(__$frame, ( layout.title 
))
)), __$frame) + "<main>" + __$c1((__$frame.at = 5, (__$runtime.expressDotEngine.asOutput(__$frame, ( layout.body 
))
)), __$frame) + "</main>";

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/dot/page.xdot", dialect: "express-dot-engine", source: 13, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":true,"opening":"other","links":[["layout","master.xdot",{"folder":null,"extension":".xdot"}],["include","part.xdot",{"folder":null,"extension":".xdot","plain":true}]],"hasLayout":true,"appends":true,"choosesLayout":"early","inspectsPage":true,"reads":["v","body"],"changes":["body"],"lateChanges":["body"],"handovers":[]}, sites: [[13,0],[13,0],[13,0],[13,0],[13,12],[13,46],[13,46],[13,50],[13,64],[13,46],[13,12]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"falsy","prefer":"toString"};
const __$c1 = {"table":{"&":"&#38;","<":"&#60;",">":"&#62;","\"":"&#34;","'":"&#39;","/":"&#47;"},"spare":"#?\\w+;"};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
const __$c4 = () => ({ "layout": "master.xdot", "title": "T" });
const __$c5 = {"blank":"none","prefer":"toString"};
const __$c6 = __$runtime.rawPrinter(__$c5);
const __$c7 = {"folder":null,"extension":".xdot"};
const __$c8 = new __$runtime.Link("part.xdot", {"folder":null,"extension":".xdot","plain":true});
return function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (model
) => {
let __$awaited; try {var model = __$runtime.expressDotEngine.modelOf(__$frame);
var layout = __$runtime.expressDotEngine.layoutOf(__$frame, __$c4());
__$frame.onPin = (__$pinned) => { model = __$pinned; };
;;__$frame.at = 1;let __$partialData; ;__$frame.at = 2;model; ;__$frame.at = 3;layout;
;__$frame.at = 4;__$frame.layout(("master.xdot"
),(undefined
), __$c7);
;__$frame.at = 5;__$partialData = undefined;
{
 ;__$frame.at = 6;const __$html3 = __$runtime.captured(__$frame, /*async*/() => {;const __$caller = __$frame.at, __$out = __$frame.output;
__$out.text += __$c2((__$frame.at = 7, ( model.v 
)), __$frame) + ((__$frame.at = 8, (__$frame.include(("part.xdot"
),(__$partialData
), __$c8)
)));
;__$frame.at = __$caller;}, "value");

;__$frame.at = 9; __$runtime.sloppyTarget(layout)["body"] = __$runtime.expressDotEngine.asText(__$frame, ( ((__$awaited = __$runtime.settle(__$frame, (__$html3))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)));
}
__$out.text += __$c6((__$frame.at = 10, (__$runtime.expressDotEngine.asOutput(__$frame, __$runtime.ownProperty(layout, "body") ?? "")
)), __$frame);

} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
};
}, prunable: null },
{ path: "/(built)/views/dot/part.xdot", dialect: "express-dot-engine", source: 14, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":[],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[14,0],[14,0],[14,0],[14,0],[14,4]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return function (__$frame, model
) {
const __$render = __$frame.render, __$out = __$frame;
var model = __$runtime.expressDotEngine.modelOf(__$frame);
var locals = __$runtime.ownProperty(model, "_locals") || {};
;;__$frame.at = 1;let __$partialData; ;__$frame.at = 2;model; 
;__$frame.at = 3;if (__$runtime.expressDotEngine.isOutermost(__$frame)) {
__$out.text += "<!-- top -->";
}
__$out.text += __$c1((__$frame.at = 4, ( locals.none 
)), __$frame);

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/ejs/_row.ejs", dialect: "ejs", source: 15, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["n","v"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[15,0],[15,7],[15,15]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&#34;","'":"&#39;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
const __$vars = { locals: __$data };
{;__$out.text += "<i>" + __$c2((__$frame.at = 1, (("n" in __$scope ? __$scope : "n" in __$render.names ? __$render.names : { n: n }).n
)), __$frame) + __$c2((__$frame.at = 2, (("locals" in __$scope ? __$scope : __$vars).locals.v
)), __$frame) + "</i>";
}
return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/ejs/blocks.ejs", dialect: "ejs", source: 16, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["block","blocks","@a"],"changes":["@a"],"lateChanges":[],"handovers":[]}, sites: [[16,0],[16,3],[16,25]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"valueOf"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{; ;__$frame.at = 1; __$runtime.dropped(__$frame, ("block" in __$scope ? __$scope : "block" in __$render.names ? __$render.names : { block: __$runtime.unbound((name, html) => __$runtime.ejs.block(__$frame, name, html)) }).block('a', 'b')) 
;
__$out.text += __$c1((__$frame.at = 2, (("blocks" in __$scope ? __$scope : "blocks" in __$render.names ? __$render.names : { blocks: __$runtime.ejs.blocksOf(__$frame) }).blocks.a
)), __$frame);
}
return __$frame.text;
}, { covers: (top, base) => ("blocks" in top ? !("blocks" in Object.prototype) : !("blocks" in base)) && !("block" in top || "block" in base) });
}, prunable: null },
{ path: "/(built)/views/ejs/page.ejs", dialect: "ejs", source: 17, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[["layout","shell",{"folder":"","extension":null}],["include","a.css",{"folder":null,"extension":".css","triesRoots":true}],["include","row",{"folder":null,"extension":".ejs","triesRoots":true,"prefix":"_"}],["include","_row",{"folder":null,"extension":".ejs","triesRoots":true}]],"hasLayout":true,"appends":true,"choosesLayout":"early","inspectsPage":false,"reads":["layout","block","include","partial"],"changes":["@head"],"lateChanges":["@head"],"handovers":[]}, sites: [[17,0],[17,3],[17,20],[17,58],[17,89]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"valueOf"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"toString"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&#34;","'":"&#39;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
const __$c5 = {"folder":"","extension":null};
const __$c6 = new __$runtime.Link("a.css", {"folder":null,"extension":".css","triesRoots":true});
const __$c7 = {"folder":null,"extension":".ejs","triesRoots":true,"prefix":"_"};
const __$c8 = new __$runtime.Link("_row", {"folder":null,"extension":".ejs","triesRoots":true});
return function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {let __$scope = __$runtime.scopeOf(__$data);
__$frame.onPin = (__$pinned) => { __$data = __$pinned; __$scope = __$runtime.scopeOf(__$pinned); };
{; ;__$frame.at = 1;(typeof __$scope.layout === "function" ? __$scope : typeof __$render.names.layout === "function" ? __$render.names : { layout: (name, data) => __$runtime.ejs.chooseLayout(__$frame, __$c5, name, data) }).layout('shell'); ;__$frame.at = 2; __$runtime.dropped(__$frame, ("block" in __$scope ? __$scope : "block" in __$render.names ? __$render.names : { block: __$runtime.unbound((name, html) => __$runtime.ejs.block(__$frame, name, html)) }).block('head',  ((__$awaited = __$runtime.settle(__$frame, ((typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.ejs.Includer(__$frame, "text", __$c6)).include('a.css')))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited))) 
;
;{ const __$value = __$c1((__$frame.at = 3, ((typeof __$scope.partial === "function" ? __$scope : typeof __$render.names.partial === "function" ? __$render.names : new __$runtime.ejs.Includer(__$frame, "raw", __$c7)).partial('row', { n: 1 })
)), __$frame); __$out.text += __$value; };{ const __$value = __$c4((__$frame.at = 4, ( ((__$awaited = __$runtime.settle(__$frame, ((typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.ejs.Includer(__$frame, "text", __$c8)).include('_row', { n: 2 })))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)
)), __$frame); __$out.text += __$value; };
}
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
};
}, prunable: null },
{ path: "/(built)/views/ejs/shell.ejs", dialect: "ejs", source: 18, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":true,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":true,"reads":["blocks","@head","body"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[18,0],[18,0],[18,11],[18,37],[18,48]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"valueOf"};
const __$c1 = __$runtime.rawPrinter(__$c0, "other");
const __$c2 = __$runtime.rawPrinter(__$c0);
const __$c3 = {"blank":"nullish","prefer":"toString"};
const __$c4 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&#34;","'":"&#39;"},"spare":""};
const __$c5 = __$runtime.textPrinter(__$c3, __$c4);
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;;__$frame.at = 1;__$runtime.ejs.bodyAsText(__$frame);
;
__$out.text += "<style>" + __$c1((__$frame.at = 2, (("blocks" in __$scope ? __$scope : "blocks" in __$render.names ? __$render.names : { blocks: __$runtime.ejs.blocksOf(__$frame) }).blocks.head
)), __$frame) + "</style>" + __$c2((__$frame.at = 3, (("body" in __$scope ? __$scope : "body" in __$render.names ? __$render.names : { body: body }).body
)), __$frame) + __$c5((__$frame.at = 4, (("body" in __$scope ? __$scope : "body" in __$render.names ? __$render.names : { body: body }).body.length
)), __$frame);
}
return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/encoded.dot2", dialect: "dot2", source: 19, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["v"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[19,0],[19,6]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = (encodeURIComponent
);
const __$c1 = {"blank":"none","prefer":"valueOf"};
const __$c2 = {"table":{"&":"&#38;","<":"&#60;",">":"&#62;","\"":"&#34;","'":"&#39;","/":"&#47;"},"spare":"#?\\w+;"};
const __$c3 = __$runtime.textPrinter(__$c1, __$c2);
const __$c4 = __$runtime.customPrinter(__$c1, __$c0, __$c3);
return Object.assign(function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;__$out.text += __$c4((__$frame.at = 1, ( it.v 
)), __$frame);

return __$frame.text;
}, { covers: (top, base) => ("v" in top ? !("v" in Object.prototype) : !("v" in base)) });
}, prunable: null },
{ path: "/(built)/views/formats/api.json.us", dialect: "underscore", source: 20, waits: false, format: "json", outline: {"isContextual":true,"rereads":true,"disturbs":true,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["v"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[20,0],[20,10]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.contextPrinter(__$c2, [["scriptCode",true,null]], __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
__$out.text += __$frame.reread();
{;__$out.text += "{\"v\": " + __$c4((__$frame.at = 1, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + "}";
}
return __$frame.text;
}, { covers: (top, base) => ("v" in top ? !("v" in Object.prototype) : !("v" in base)) });
}, prunable: null },
{ path: "/(built)/views/formats/feed.xml.us", dialect: "underscore", source: 21, waits: false, format: "xml", outline: {"isContextual":true,"rereads":true,"disturbs":true,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["v"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[21,0],[21,10],[21,29],[21,45]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.contextPrinter(__$c2, ["xmlText",["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}]], __$c3);
const __$c5 = __$runtime.contextPrinter(__$c2, ["xmlText",["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],"xmlComment"], __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
__$out.text += __$frame.reread();
{;__$out.text += "<a b=\"" + __$c4((__$frame.at = 1, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + "\"><![CDATA[" + __$c4((__$frame.at = 2, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + "]]><!-- " + __$c5((__$frame.at = 3, ( "-" +  __$runtime.joined(("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v) 
)), __$frame) + " --></a>";
}
return __$frame.text;
}, { covers: (top, base) => ("v" in top ? !("v" in Object.prototype) : !("v" in base)) });
}, prunable: null },
{ path: "/(built)/views/formats/mail.txt.us", dialect: "underscore", source: 22, waits: false, format: "txt", outline: {"isContextual":true,"rereads":true,"disturbs":true,"printsPage":false,"opening":"other","links":[["include","../contexts/value",{"folder":null,"extension":null,"plain":true}]],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["v","include"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[22,0],[22,4],[22,13]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3, "other");
const __$c5 = __$runtime.rawPrinter(__$c2, "other");
const __$c6 = new __$runtime.Link("../contexts/value", {"folder":null,"extension":null,"plain":true});
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
__$out.text += __$frame.reread();
{;__$out.text += __$c4((__$frame.at = 1, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + " " + __$frame.reread() + __$c5((__$frame.at = 2, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "raw", __$c6)).include("../contexts/value") 
)), __$frame);
}
return __$frame.text;
}, { covers: (top, base) => ("v" in top ? !("v" in Object.prototype) : !("v" in base)) && !("include" in top || "include" in base) });
}, prunable: null },
{ path: "/(built)/views/formats/page.us", dialect: "underscore", source: 23, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"include","links":[["include","mail.txt",{"folder":null,"extension":null,"plain":true}],["include","logo.svg",{"folder":null,"extension":null,"plain":true}]],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["include"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[23,0],[23,4],[23,30]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = __$runtime.rawPrinter(__$c2);
const __$c4 = new __$runtime.Link("mail.txt", {"folder":null,"extension":null,"plain":true});
const __$c5 = new __$runtime.Link("logo.svg", {"folder":null,"extension":null,"plain":true});
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += __$c3((__$frame.at = 1, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "raw", __$c4)).include("mail.txt") 
)), __$frame) + __$c3((__$frame.at = 2, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "raw", __$c5)).include("logo.svg") 
)), __$frame);
}
return __$frame.text;
}, { covers: (top, base) => !("include" in top || "include" in base) });
}, prunable: null },
{ path: "/(built)/views/formats/sales.csv.us", dialect: "underscore", source: 24, waits: false, format: "csv", outline: {"isContextual":true,"rereads":true,"disturbs":true,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["v","list"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[24,0],[24,4],[24,13]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3, "other");
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
__$out.text += __$frame.reread();
{;__$out.text += __$c4((__$frame.at = 1, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + "," + __$c4((__$frame.at = 2, ( "=" +  __$runtime.joined(("list" in __$scope ? __$scope : "list" in __$render.names ? __$render.names : { list: list }).list[0]) 
)), __$frame) + "\n";
}
return __$frame.text;
}, { covers: (top, base) => ("v" in top ? !("v" in Object.prototype) : !("v" in base)) && ("list" in top ? !("list" in Object.prototype) : !("list" in base)) });
}, prunable: null },
{ path: "/(built)/views/formats/theme.css.us", dialect: "underscore", source: 25, waits: false, format: "css", outline: {"isContextual":true,"rereads":true,"disturbs":true,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["v"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[25,0],[25,11]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.contextPrinter(__$c2, ["styleValue"], __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
__$out.text += __$frame.reread();
{;__$out.text += "a { b: " + __$c4((__$frame.at = 1, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + " }";
}
return __$frame.text;
}, { covers: (top, base) => ("v" in top ? !("v" in Object.prototype) : !("v" in base)) });
}, prunable: null },
{ path: "/(built)/views/formats/widget.js.us", dialect: "underscore", source: 26, waits: false, format: "js", outline: {"isContextual":true,"rereads":true,"disturbs":true,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["v"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[26,0],[26,7]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.contextPrinter(__$c2, ["scriptString"], __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
__$out.text += __$frame.reread();
{;__$out.text += "f(\"" + __$c4((__$frame.at = 1, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + "\")";
}
return __$frame.text;
}, { covers: (top, base) => ("v" in top ? !("v" in Object.prototype) : !("v" in base)) });
}, prunable: null },
{ path: "/(built)/views/fragments/page.us", dialect: "underscore", source: 27, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["no","list"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[27,0],[27,4],[27,17],[27,45],[27,73],[27,107],[27,0],[27,4],[27,17],[27,45],[27,73],[27,107]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += __$c4((__$frame.at = 1, ( ("no" in __$scope ? __$scope : "no" in __$render.names ? __$render.names : { no: no }).no.such 
)), __$frame);
 ;__$frame.at = 2;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (const x of ("no" in __$scope ? __$scope : "no" in __$render.names ? __$render.names : { no: no }).no) { 
;__$printing.next();__$out.text += __$c4((__$frame.at = 3, ( x 
)), __$frame);
 }} finally { __$printing.end(); } } 
__$out.text += "<ul id=\"rows\">";
 ;__$frame.at = 4;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (const n of ("list" in __$scope ? __$scope : "list" in __$render.names ? __$render.names : { list: list }).list) { 
;__$printing.next();__$out.text += "<li>" + __$c4((__$frame.at = 5, ( n 
)), __$frame);
 }} finally { __$printing.end(); } } 
__$out.text += "</ul>";
}
return __$frame.text;
}, { covers: (top, base) => ("no" in top ? !("no" in Object.prototype) : !("no" in base)) && ("list" in top ? !("list" in Object.prototype) : !("list" in base)) });
}, prunable: { anatomy: () => ({"regions":[["rows",[[75,150]]]],"hasOtherIds":false,"skippables":[[0,151,0,[],[],[]],[12,24,0,["no"],[],[]],[28,73,0,["no"],[],[]],[62,68,2,[],[],[]],[89,136,0,["list"],[],[]],[125,131,4,[],[],[]]]}), factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += (__$runtime.isNeeded(__$frame, 1) ? __$c4((__$frame.at = 7, ( ("no" in __$scope ? __$scope : "no" in __$render.names ? __$render.names : { no: no }).no.such 
)), __$frame) : __$runtime.leftOut());
 ;__$frame.at = 8;if (__$runtime.isNeeded(__$frame, 2)) {{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (const x of ("no" in __$scope ? __$scope : "no" in __$render.names ? __$render.names : { no: no }).no) { 
;__$printing.next();__$out.text += (__$runtime.isNeeded(__$frame, 3) ? __$c4((__$frame.at = 9, ( x 
)), __$frame) : __$runtime.leftOut());
 }} finally { __$printing.end(); } }
} else { __$out.text += __$runtime.leftOut(); } 
__$out.text += "<ul id=\"rows\">";
 ;__$frame.at = 10;if (__$runtime.isNeeded(__$frame, 4)) {{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (const n of ("list" in __$scope ? __$scope : "list" in __$render.names ? __$render.names : { list: list }).list) { 
;__$printing.next();__$out.text += "<li>" + (__$runtime.isNeeded(__$frame, 5) ? __$c4((__$frame.at = 11, ( n 
)), __$frame) : __$runtime.leftOut());
 }} finally { __$printing.end(); } }
} else { __$out.text += __$runtime.leftOut(); } 
__$out.text += "</ul>";
}
return __$frame.text;
}, { covers: (top, base) => ("no" in top ? !("no" in Object.prototype) : !("no" in base)) && ("list" in top ? !("list" in Object.prototype) : !("list" in base)) });
} } },
{ path: "/(built)/views/keyed.us", dialect: "underscore", source: 28, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":[],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[28,0]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "keyed";
}
return __$frame.text;
}, { covers: (top, base) => true });
}, prunable: null },
{ path: "/(built)/views/waits/fails.us", dialect: "underscore", source: 29, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["fail"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[29,0],[29,5]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {let __$scope = __$runtime.scopeOf(__$data);
__$frame.onPin = (__$pinned) => { __$data = __$pinned; __$scope = __$runtime.scopeOf(__$pinned); };
{;__$out.text += "\n";{ const __$value = __$c4((__$frame.at = 1, (  __$runtime.resume(await __$runtime.suspend(__$frame, (("fail" in __$scope ? __$scope : "fail" in __$render.names ? __$render.names : { fail: __$runtime.unbound(fail) }).fail()), true)) 
)), __$frame); __$out.text += __$value; };
}
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
}, { covers: (top, base) => !("fail" in top || "fail" in base) });
}, prunable: null },
{ path: "/(built)/views/waits/functions.us", dialect: "underscore", source: 30, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["tick","Promise","list"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[30,0],[30,3],[30,27],[30,50],[30,64],[30,91],[30,112],[30,146],[30,180],[30,196]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {let __$scope = __$runtime.scopeOf(__$data);
__$frame.onPin = (__$pinned) => { __$data = __$pinned; __$scope = __$runtime.scopeOf(__$pinned); };
{;__$frame.at = 1; row = __$runtime.forking(__$frame, row);; async function row(n) {;const __$caller = __$frame.at, __$out = __$frame.output;let __$awaited; try { ;__$frame.at = 2; __$runtime.resume(await __$runtime.suspend(__$frame, (("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick()), true)) 
__$out.text += "<li>" + __$c4((__$frame.at = 3, ( n 
)), __$frame) + "</li>";
 ;__$frame.at = __$caller;
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }} ;__$frame.at = 4;const twice =  __$runtime.watching(__$frame, async (n) => { let __$awaited; try { return  __$frame.resume(__$frame.at, (__$frame.at = 5, 2 * ( __$runtime.resume(await __$runtime.suspend(__$frame, (("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick(n)), false))))); 
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, false); } }); ;__$frame.at = 6; __$runtime.resume(await __$runtime.suspend(__$frame, (("Promise" in __$scope ? __$scope : "Promise" in __$render.names ? __$render.names : { Promise: Promise }).Promise.all( __$runtime.kept(("list" in __$scope ? __$scope : "list" in __$render.names ? __$render.names : { list: list }).list.map(row)))), true)); ;__$frame.at = 7; __$runtime.resume(await __$runtime.suspend(__$frame, ( __$runtime.chain(__$frame, ("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick(3), "then", (n) => {;const __$caller = __$frame.at, __$out = __$frame.output; 
__$out.text += __$c4((__$frame.at = 8, ( n 
)), __$frame);
 ;__$frame.at = __$caller;})), true)) 
__$out.text += __$c4((__$frame.at = 9, ( twice(2) 
)), __$frame);
}
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
}, { covers: (top, base) => ("Promise" in top ? !("Promise" in Object.prototype) : !("Promise" in base)) && ("list" in top ? !("list" in Object.prototype) : !("list" in base)) && !("tick" in top || "tick" in base) });
}, prunable: null },
{ path: "/(built)/views/waits/global.us", dialect: "underscore", source: 31, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["await"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[31,0],[31,4]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += __$c4((__$frame.at = 1, ( ("await" in __$scope ? __$scope : "await" in __$render.names ? __$render.names : { await: __$runtime.globalNamed("await") }).await 
)), __$frame);
}
return __$frame.text;
}, { covers: (top, base) => ("await" in top ? !("await" in Object.prototype) : !("await" in base)) });
}, prunable: null },
{ path: "/(built)/views/waits/loop.us", dialect: "underscore", source: 32, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["list","tick"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[32,0],[32,3],[32,49]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {let __$scope = __$runtime.scopeOf(__$data);
__$frame.onPin = (__$pinned) => { __$data = __$pinned; __$scope = __$runtime.scopeOf(__$pinned); };
{; ;__$frame.at = 1;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {{ const __$loop = new __$runtime.AsyncLoop(__$frame, true); try {for await (const n of  __$loop.over(("list" in __$scope ? __$scope : "list" in __$render.names ? __$render.names : { list: list }).list.map(("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: tick }).tick))) { 
;__$printing.next();__$out.text += __$c4((__$frame.at = 2, ( n 
)), __$frame);
 }} finally { __$loop.end(); } }} finally { __$printing.end(); } } 
}
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
}, { covers: (top, base) => ("list" in top ? !("list" in Object.prototype) : !("list" in base)) && ("tick" in top ? !("tick" in Object.prototype) : !("tick" in base)) });
}, prunable: null },
{ path: "/(built)/views/waits/named.us", dialect: "underscore", source: 33, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["await"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[33,0],[33,4],[33,20],[33,31]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += __$c4((__$frame.at = 1, ( ("await" in __$scope ? __$scope : "await" in __$render.names ? __$render.names : { await: __$runtime.unbound(__$runtime.globalNamed("await")) }).await (1) 
)), __$frame) + "|";
 ;__$frame.at = 2;if (false) {;__$frame.at = 3;("await" in __$scope ? __$scope : "await" in __$render.names ? __$render.names : { await: __$runtime.globalNamed("await") }).await} 
}
return __$frame.text;
}, { covers: (top, base) => !("await" in top || "await" in base) });
}, prunable: null },
{ path: "/(built)/views/waits/needs.us", dialect: "underscore", source: 34, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"include","links":[["include","slow",{"folder":null,"extension":null,"plain":true}],["include","quick",{"folder":null,"extension":null,"plain":true}]],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["include","list"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[34,0],[34,4],[34,32],[34,53],[34,100],[34,115]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
const __$c5 = new __$runtime.Link("slow", {"folder":null,"extension":null,"plain":true});
const __$c6 = new __$runtime.Link("quick", {"folder":null,"extension":null,"plain":true});
return Object.assign(function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {let __$scope = __$runtime.scopeOf(__$data);
__$frame.onPin = (__$pinned) => { __$data = __$pinned; __$scope = __$runtime.scopeOf(__$pinned); };
{;;{ const __$value = __$c4((__$frame.at = 1, (  ((__$awaited = __$runtime.settle(__$frame, ((typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "value", __$c5)).include("slow")))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited).length 
)), __$frame); __$out.text += __$value; };
 ;__$frame.at = 2;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {("list" in __$scope ? __$scope : "list" in __$render.names ? __$render.names : { list: list }).list.forEach( __$runtime.awaiting(__$frame, async () => {;const __$caller = __$frame.at, __$out = __$frame.output;let __$awaited; try { ;__$frame.at = 3;;__$printing.next();if ( __$runtime.kept( ((__$awaited = __$runtime.settle(__$frame, ((typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "value", __$c5)).include("slow")))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited).trim())) { 
__$out.text += "y";
 } ;__$frame.at = __$caller;
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }}))} finally { __$printing.end(); } } 
__$out.text += __$c4((__$frame.at = 4, ( ("list" in __$scope ? __$scope : "list" in __$render.names ? __$render.names : { list: list }).list.map(() =>  __$frame.resume(__$frame.at, (__$frame.at = 5,  __$runtime.needed(__$frame, ((typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "value", __$c6)).include("quick"))).length))) 
)), __$frame);
}
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
}, { covers: (top, base) => ("list" in top ? !("list" in Object.prototype) : !("list" in base)) && !("include" in top || "include" in base) });
}, prunable: null },
{ path: "/(built)/views/waits/pins.us", dialect: "underscore", source: 35, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"include","links":[["include","slow",{"folder":null,"extension":null,"plain":true}]],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["list","include"],"changes":[],"lateChanges":[],"handovers":[["*","list"]]}, sites: [[35,0],[35,3],[35,17],[35,43]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = __$runtime.rawPrinter(__$c2);
const __$c4 = new __$runtime.Link("slow", {"folder":null,"extension":null,"plain":true});
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{; ;__$frame.at = 1;const o = {}; ;__$frame.at = 2;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for ( __$runtime.sloppyTarget(o).v of ("list" in __$scope ? __$scope : "list" in __$render.names ? __$render.names : { list: list }).list) { 
;__$printing.next();__$out.text += __$c3((__$frame.at = 3, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "raw", __$c4)).include("slow", o) 
)), __$frame);
 }} finally { __$printing.end(); } } 
}
return __$frame.text;
}, { covers: (top, base) => ("list" in top ? !("list" in Object.prototype) : !("list" in base)) && !("include" in top || "include" in base) });
}, prunable: null },
{ path: "/(built)/views/waits/quick.us", dialect: "underscore", source: 36, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":[],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[36,0]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "ab";
}
return __$frame.text;
}, { covers: (top, base) => true });
}, prunable: null },
{ path: "/(built)/views/waits/slow.us", dialect: "underscore", source: 37, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["tick","v"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[37,0],[37,3],[37,25]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {let __$scope = __$runtime.scopeOf(__$data);
__$frame.onPin = (__$pinned) => { __$data = __$pinned; __$scope = __$runtime.scopeOf(__$pinned); };
{; ;__$frame.at = 1; __$runtime.resume(await __$runtime.suspend(__$frame, (("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick()), true)) 
__$out.text += "<b>" + __$c4((__$frame.at = 2, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + "</b>";
}
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
}, { covers: (top, base) => ("v" in top ? !("v" in Object.prototype) : !("v" in base)) && !("tick" in top || "tick" in base) });
}, prunable: null },
{ path: "/(built)/views/waits/try.us", dialect: "underscore", source: 38, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["fail"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[38,0],[38,15],[38,51]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {let __$scope = __$runtime.scopeOf(__$data);
__$frame.onPin = (__$pinned) => { __$data = __$pinned; __$scope = __$runtime.scopeOf(__$pinned); };
{; try {const __$attempt = new __$runtime.Attempt(__$frame); try { 
{ let __$value = ""; __$value += __$c4( ((__$awaited = __$attempt.check(((__$frame.at = 1, ( ("fail" in __$scope ? __$scope : "fail" in __$render.names ? __$render.names : { fail: __$runtime.unbound(fail) }).fail() 
))))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited), __$frame); __$out.text += __$value; }
 } finally { try { ; ((__$awaited = __$attempt.check((undefined))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited); } finally { __$attempt.end(); } }} catch (error) {const __$caught = __$frame.at; 
__$out.text += __$c4((__$frame.at = 2, ( error.message 
)), __$frame);
 } 
}
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
}, { covers: (top, base) => !("fail" in top || "fail" in base) });
}, prunable: null },
{ path: "/(built)/views/waits/value.json.oli", dialect: "oli", source: 39, waits: true, format: "json", outline: {"isContextual":true,"rereads":true,"disturbs":true,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"early","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[39,3],[39,0],[39,0],[39,0]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = JSON.parse("{\"root\":{\"type\":\"object\",\"members\":[[\"a\",{\"type\":\"reference\",\"name\":\"p\",\"index\":null,\"path\":[],\"site\":0},null]],\"inner\":null},\"shared\":[]}");
const __$c1 = ["p"];
return function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {__$frame.onPin = (__$pinned) => { __$data = __$pinned; };
__$out.text += __$frame.reread();
;;__$frame.at = 2;__$frame.layout((false
),(undefined
), undefined);
__$out.text += __$frame.reread();{ const __$value = ((__$frame.at = 3, (__$runtime.scriptJson(__$runtime.oli.evaluate(__$c0, ( ((__$awaited = __$runtime.settle(__$frame, (__$runtime.oli.withValues(__$c1, __$data, __$render.names)))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), __$render.names, __$frame))
))); __$out.text += __$value; };

} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
};
}, prunable: null },
{ path: "/(built)/views/waits/values.us", dialect: "underscore", source: 40, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["tick","v","list"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[40,0],[40,4],[40,19],[40,40],[40,73],[40,92],[40,100],[40,125],[40,134]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
const __$c5 = __$runtime.rawPrinter(__$c2);
const __$c6 = __$runtime.joiner("text");
return Object.assign(function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {let __$scope = __$runtime.scopeOf(__$data);
__$frame.onPin = (__$pinned) => { __$data = __$pinned; __$scope = __$runtime.scopeOf(__$pinned); };
{;__$out.text += __$c4((__$frame.at = 1, ( ("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick(("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v) 
)), __$frame) + "|";{ const __$value = __$c4((__$frame.at = 2, (  __$runtime.resume(await __$runtime.suspend(__$frame, (("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick(1)), true)) 
)), __$frame); __$out.text += __$value; }__$out.text += "|" + __$c5((__$frame.at = 3, ( "(" +  __$c6(__$frame, ("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick(("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v.length)) + ")" 
)), __$frame) + "|";
 ;__$frame.at = 4;const p =  __$runtime.kept(("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick(2)); ;__$frame.at = 5; __$runtime.dropped(__$frame, ("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick()); ;__$frame.at = 6;("list" in __$scope ? __$scope : "list" in __$render.names ? __$render.names : { list: list }).list.forEach( __$runtime.dropping(__$frame, ("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: tick }).tick)) 
__$out.text += __$c4((__$frame.at = 7, ( p 
)), __$frame) + "|" + __$c4((__$frame.at = 8, ( "a" +  __$runtime.joined(("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v) 
)), __$frame);
}
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
}, { covers: (top, base) => ("v" in top ? !("v" in Object.prototype) : !("v" in base)) && ("list" in top ? !("list" in Object.prototype) : !("list" in base)) && !("tick" in top || "tick" in base) });
}, prunable: null },
{ path: "/(built)/views/wraps/alias-shell.ongine", dialect: "ongine", source: 41, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":true,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[41,0],[41,0],[41,0],[41,0],[41,0],[41,51],[41,51],[41,51]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$doctype = __$runtime.ongine.chooseDoctype(__$frame, "<!DOCTYPE HTML>", "<!DOCTYPE HTML>");
__$out.text += ((__$frame.at = 3, (__$runtime.ongine.printDoctype(__$frame)
)));
;__$frame.at = 4;let __$outlet = -1, __$begun = __$doctype !== "";
__$out.text += "<main>";
;__$frame.at = 5;if (__$outlet === -1) { ;__$frame.at = 6;__$outlet = 0;
__$out.text += __$c1((__$frame.at = 7, (__$frame.content((undefined
),(""
), true)
)), __$frame);
}
__$out.text += "</main>";

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/ejs/a.css", dialect: "ejs", source: 42, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":[],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[42,0],[42,13]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&#34;","'":"&#39;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "p { top: " + __$c2((__$frame.at = 1, (1
)), __$frame) + " }";
}
return __$frame.text;
}, { covers: (top, base) => true });
}, prunable: null },
{ path: "/(built)/views/formats/logo.svg", dialect: "(plain)", source: 43, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[43,0]], values: [], factory: function (__$runtime, __$host) {
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
;__$out.text += "<svg/>";

return __$frame.text;
}, { covers: (top, base) => true });
}, prunable: null }
],
fragments: [],
};

/** @param {import('polyview/runtime').RuntimeOptions} [options] */
export default (options) => __$builtViews(__$build, options);
