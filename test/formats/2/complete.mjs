// Written by "polyview build". Build it again rather than edit it.
import { builtViews as __$builtViews } from 'polyview/runtime';
import __$library0 from "lodash";
import __$library1 from "underscore";

const __$build = {
format: 2,
roots: ["/(built)/views"],
extensions: [[".chibi","chibiprint"],[".chinstrap","chinstrap"],[".template.html","chinstrap"],[".dot","dot"],[".jst","dot"],[".dot2","dot2"],[".ktl","ktl"],[".lodash","lodash"],[".meta","meta"],[".tmpl","mojo"],[".html.tmpl","mojo"],[".json.oli","oli"],[".oml","oml"],[".oli","oml"],[".ongine","ongine"],[".tem","tem"],[".us","underscore"],[".yatl","yatl"],[".zkt","zokugun"]],
layout: false,
layoutKey: undefined,
globals: {  },
needs: [],
libraries: { "lodash": __$library0, "underscore": __$library1 },
sources: [
["absorbs.ktl","{{? true }}{{ include('errors/inner') }}{{?}}",null],
["badge.tem","root {{= it.a}} {{= it.v}}",null],
["blocks.zkt","{{#down(n)}}<i>{{!n}}</i>{{?n !== 0}}{{:down(n - 1)}}{{?}}{{#}}{{:down(it.n)}}",null],
["box.tem","<div>{{yield}}</div>",null],
["data.ktl","{{? _ === undefined }}none{{:}}{{ _ }}{{?}}{{? no.such }}a{{:}}b{{?}}",null],
["deep/badge.tem","beside",null],
["deep/master.tem","{{master frame {title: 'T'} }}{{contentFor head}}{{= it.v}}{{/}}{{master box}}{{tem badge {a: 1} }}{{/}}{{/}}",null],
["embed.chinstrap","{{= f }}{{ @= o }}{{= f }}{{% '<b>{{= n }\\}</b>', { n: v } }}",null],
["errors/cell.chibi","\n\n{$bad}",null],
["errors/inlined.chibi","a\n {!include cell.chibi}",null],
["errors/cell.chibi","\n\n{$bad}",[9,3]],
["errors/inner.dot","\n\n{{=it.boom()}}",null],
["errors/middle.tem","a\n  {{tem errors/inner}}",null],
["errors/page.us","<% layout('middle') %>",null],
["errors/resumed.us","<% function f() { %>\n<%- 1 %><% return 1 } %>\n<%- f() + boom() %>",null],
["frame.tem","<h1>{{= it.title}}</h1><head>{{yield head}}</head>{{yield}}",null],
["helpers.us","<% layout('shell', { title: 'T' }); var m = mixin((x) => { %><b><%- x %></b><% }); contentFor('head', () => { %><%- m(v) %><% }); contentFor('head', v) %><%- include('parts/row', { a: 1 }) %><%- safe('<hr>') %><%- content('none', v) %><%- json({ v }) %>",null],
["inlays/badge.dot","inlay",null],
["keys.us","<%= include('parts/keyed', { a: 1 }) %><%= include('parts/keyed', { a: 2, b: 3, f: () => 'own' }) %><%= include('parts/calls', { a: 4 }) %>",null],
["list.chibi","{!list $rows parts/{$file}.html}|{!list $o parts/cell.html}|{!include parts/{$file}.html}|{!{$command}}|{!list $rows parts/outer.dot}",null],
["parts/cell.html","({$key} {$content} {$container} {$k} {$parent.o.x})",[19,33]],
["names.us","<% total = 1; var own = function () { return typeof this.v }; with (o) { %><%- k %><% } %> <%- own() %> <%- method() %> <%= include('parts/total') %> <%= include('parts/named') %><% escape += '!' %><%- escape.slice(-1) %><% if (stop) return 'stopped' %> end",null],
["nodes.oli","mixin down:\n  each node in node.children:\n    b: *node.name\n    +down\n  end\nend\n+down\n",null],
["page.ongine","{\"options\":{\"doctype\":\"<!doctype own>\"},\"in\":[{\"api\":\"repeat\",\"number\":\"{{n}}\",\"in\":\"{{current}}\"},{\"api\":\"inlay\",\"name\":\"badge\"}]}",null],
["parts/calls.us","(<%- a %> <%- f() %>)",null],
["parts/keyed.dot","({{=it.a}} {{=it.b}})",null],
["parts/named.yatl","{\"$data\":\"total\"}",null],
["parts/outer.dot","{{!it.k}} {{!it['parent.file']}}",null],
["parts/row.us","(<%- a %> <%- v %>)",null],
["parts/total.us","<%- total + 1 %>",null],
["paths.meta","#{o.k} #{list.1} #{o$id} #{node} #{none} #{json(o)} #{contentFor('s', '<b>#{o.k}</b>')}#{content('s')}",null],
["shell.us","<title><%- typeof title === 'undefined' ? '' : title %></title><head><%- content('head') %></head><body><%- content() %></body>",null],
["sloppy.dot","{{ it.o.a = 2; var key = 'b'; }}{{=it.o.a}} {{=delete it.o.a}} {{=delete it.p[key]}} {{='b' in it.p}} {{=(function () { return this === globalThis; })()}}",null],
["steps/script.us","<script>a = <%- o %>; b = '<%- s %>'; c = /<%- p %>/; d = /<%- none %>/; e = /[<%- p %>]/; f_<%- name %> = 1-<%- n %>; g = '<<%- end %>'; h = <%- json(o) %>; /* <%- p %> */</script><a href=\"javascript:f('<%- percent %>')\"></a>",null],
["steps/style.us","<style>a { b: <%- value %>; c: '<%- s %>'; d: url(<%- u %>); e: '<<%- end %>' }</style>",null],
["steps/tag.us","<p a=<%- words %> b=<%- none %> onclick=\"f('&<%- name %>')\" <%- attrs %>><!-- <%- dashes %>> --><h<%- n %>></h2><s<%- rest %>></s><option<%- attrs2 %>><<%- tag %>></p><p data-<%- key %>=\"1\" <%- handler %>=\"2\"><script <%- type %>></script><iframe srcdoc=\"<p><%- v %></p>\"></iframe>",null],
["steps/tracked.us","<% if (code) { %><script>a = <% } else { %><p><% } %><%- v %><% if (code) { %></script><% } else { %></p><% } %>",null],
["steps/url.us","<a href=\"<%- u %>\"></a><a href=\"java<%- rest %>\"></a><a href=\"<%- scheme %>:go()\"></a><a href=\"<%- a %><%- rest %>\"></a><a href=\"<%= a %><%- rest %>\"></a><a href=\"<%- safe(u) %>\"></a>",null],
["tags.yatl","[{\"$layout\":[\"shell\",{\"title\":\"T\"}]},{\"$contentFor\":[\"head\",{\"$data\":\"v\"}]},{\"$each\":[\"list\",\"a\",{\"$include\":\"parts/row\"}]},{\"$data\":\"o.constructor\"},{\"$data\":\"p.constructor\"}]",null],
["terms.json.oli","base =\n  a: 1\n  inner:\n    x: 1\n  end\nend\n&kept: *v\nagain: *kept\npath: *base.inner.x\ntext: \"is *{o.k}!\"\nlist: [1, yes, nil, *o.k]\nlink(to: *o.k, flag): body\nshallow >> base:\n  inner:\n    y: 2\n  end\nend\ndeep >>> base:\n  inner:\n    y: 2\n  end\nend\nfromData >> o:\n  z: 3\nend\n&group:\n  item(n: 1): one\n  item(n: 2): two\n  only(n: 3):\n    w: 4\n  end\nend\nthrough: *group.only.w\n",null],
["tree.oml","include: uses\nmixin note(text): i: $text\np(title: *v, class: *list, hidden: *off, style: *style): \"is *{v}!\"\ndiv: *list\ninclude: nodes\n",null],
["uses.oli","+note(*v)\n",[40,0]],
["nodes.oli","mixin down:\n  each node in node.children:\n    b: *node.name\n    +down\n  end\nend\n+down\n",[40,120]],
["typed.dot2","{{%n=it.n}}",null],
["values/all.dot","{{~it.all :x}}[{{=x}}|{{!x}}]{{~}}",null],
["values/all.ktl","{{# all }}[{{ _ }}]{{#}}",null],
["values/all.lodash","<% for (const x of all) { %>[<%- x %>|<% print(x) %>]<% } %><%= _.kebabCase('aB') %>",null],
["values/all.tmpl","<% for (const x of all) { %>[<%= x %>]<% } %>",null],
["values/all.us","<% for (const x of all) { %>[<%- x %>]<% } %><%= _.first([7, 8]) %>",null],
["waits/blocks.tmpl","<% layout('../shell'); const m = mixin(async (x) => { await tick() %><i><%= x %></i><% }); contentFor('head', async () => { await tick() %><meta><%= v %><% }) %><{named(x)}><% await tick() %><u><%= x %></u><{/named}><%= await m(v) %><%= m(2) %><%= await named(v) %><%= (await include('slow')).length %>",null],
["waits/deep.tmpl","<{down(n)}><% await 0 %><%= n ? await down(n - 1) : 'end' %><{/down}><%= await down(n) %>",null],
["waits/fails.tmpl","<% await tick() %>\n<%= [await tick(), boom()] %>",null],
["waits/maybe.tmpl","<% if (wait) await tick() %>a<% if (stop) return %>b",null],
["waits/outer.us","\n\n <%= include('fails') %>",null],
["waits/page.us","<% layout('../shell'); contentFor('head', 'before ') %><%= include('slow') %><% contentFor('head', ' after') %>!",null],
["waits/slow.tmpl","<% await tick(); contentFor('head', 'slow') %><b><%= v %></b>",null],
["wraps/default.ongine","{\"tag\":\"main\",\"in\":{\"api\":\"wrap\"}}",null],
["(string)","<b>{{= n }}</b>",null],
["parts/cell.html","({$key} {$content} {$container} {$k} {$parent.o.x})",null]
],
views: [
{ path: "/(built)/views/absorbs.ktl", dialect: "ktl", source: 0, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"include","links":[["include","errors/inner",{"folder":null,"extension":null,"plain":true}]],"hasLayout":false,"appends":false,"choosesLayout":"never","inspectsPage":false,"reads":["include"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[0,0],[0,0],[0,0],[0,0],[0,0],[0,0],[0,0],[0,14],[0,40],[0,40]], values: [], factory: function (__$runtime, __$host) {
const __$c4 = {"blank":"undefined","prefer":"valueOf"};
const __$c5 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c6 = __$runtime.textPrinter(__$c4, __$c5);
const __$c7 = new __$runtime.Link("errors/inner", {"folder":null,"extension":null,"plain":true});
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;;__$frame.at = 1;let _ = __$runtime.ktl.givenData(__$frame), $, __$value0, __$index1, __$item2, __$before3;
try { ;__$frame.at = 2;__$value0 = ( true 
); } catch (__$thrown) {const __$caught = __$frame.at; ;__$frame.at = 3;__$runtime.ktl.absorb(__$thrown); ;__$frame.at = 4;__$value0 = undefined; } try { ;__$frame.at = 5;__$before3 = __$out.text; ;__$frame.at = 6;if (__$value0) {
__$out.text += __$c6((__$frame.at = 7, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "safe", __$c7)).include('errors/inner') 
)), __$frame);
} } catch (__$thrown) {const __$caught = __$frame.at; ;__$frame.at = 8;__$runtime.ktl.absorb(__$thrown); ;__$frame.at = 9;__$out.text = __$before3; }
}
return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/badge.tem", dialect: "tem", source: 1, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["a","v"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[1,0],[1,9],[1,20]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&apos;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
return Object.assign(function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;__$out.text += "root " + __$c2((__$frame.at = 1, (it.a
)), __$frame) + " " + __$c2((__$frame.at = 2, (it.v
)), __$frame);

return __$frame.text;
}, { covers: (top, base) => ("a" in top ? !("a" in Object.prototype) : !("a" in base)) && ("v" in top ? !("v" in Object.prototype) : !("v" in base)) });
}, prunable: null },
{ path: "/(built)/views/blocks.zkt", dialect: "zokugun", source: 2, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["n"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[2,0],[2,0],[2,18],[2,25],[2,40],[2,66]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = {"table":{"&":"&#38;","<":"&#60;",">":"&#62;","\"":"&#34;","'":"&#39;","/":"&#47;"},"spare":"#?\\w+;"};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
const __$c3 = {"blank":"none","prefer":"valueOf"};
const __$c4 = __$runtime.rawPrinter(__$c3);
return function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;
;__$frame.at = 1;var down = __$runtime.namedBlock(__$frame, "down", "text", /*async*/function (n) {;const __$caller = __$frame.at, __$out = __$frame.output;
__$out.text += "<i>" + __$c2((__$frame.at = 2, (n
)), __$frame) + "</i>";
;__$frame.at = 3;if (n !== 0) {
__$out.text += __$c4((__$frame.at = 4, (down(n - 1)
)), __$frame);
}
;__$frame.at = __$caller;});
__$out.text += __$c4((__$frame.at = 5, (down(it.n)
)), __$frame);

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/box.tem", dialect: "tem", source: 3, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":true,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":[],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[3,0],[3,5]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return Object.assign(function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;__$out.text += "<div>" + __$c1((__$frame.at = 1, (__$frame.content((undefined
),(""
), true)
)), __$frame) + "</div>";

return __$frame.text;
}, { covers: (top, base) => true });
}, prunable: null },
{ path: "/(built)/views/data.ktl", dialect: "ktl", source: 4, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":false,"choosesLayout":"never","inspectsPage":false,"reads":["no"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[4,0],[4,0],[4,0],[4,0],[4,0],[4,0],[4,0],[4,34],[4,38],[4,38],[4,43],[4,43],[4,43],[4,43],[4,43],[4,64],[4,64]], values: [], factory: function (__$runtime, __$host) {
const __$c4 = {"blank":"undefined","prefer":"valueOf"};
const __$c5 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c6 = __$runtime.textPrinter(__$c4, __$c5);
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;;__$frame.at = 1;let _ = __$runtime.ktl.givenData(__$frame), $, __$value0, __$index1, __$item2, __$before3;
try { ;__$frame.at = 2;__$value0 = ( _ === undefined 
); } catch (__$thrown) {const __$caught = __$frame.at; ;__$frame.at = 3;__$runtime.ktl.absorb(__$thrown); ;__$frame.at = 4;__$value0 = undefined; } try { ;__$frame.at = 5;__$before3 = __$out.text; ;__$frame.at = 6;if (__$value0) {
__$out.text += "none";
} else {
__$out.text += __$c6((__$frame.at = 7, ( _ 
)), __$frame);
} } catch (__$thrown) {const __$caught = __$frame.at; ;__$frame.at = 8;__$runtime.ktl.absorb(__$thrown); ;__$frame.at = 9;__$out.text = __$before3; }
try { ;__$frame.at = 10;__$value0 = ( ("no" in __$scope ? __$scope : "no" in __$render.names ? __$render.names : { no: typeof no === "undefined" ? undefined : no }).no.such 
); } catch (__$thrown) {const __$caught = __$frame.at; ;__$frame.at = 11;__$runtime.ktl.absorb(__$thrown); ;__$frame.at = 12;__$value0 = undefined; } try { ;__$frame.at = 13;__$before3 = __$out.text; ;__$frame.at = 14;if (__$value0) {
__$out.text += "a";
} else {
__$out.text += "b";
} } catch (__$thrown) {const __$caught = __$frame.at; ;__$frame.at = 15;__$runtime.ktl.absorb(__$thrown); ;__$frame.at = 16;__$out.text = __$before3; }
}
return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/deep/badge.tem", dialect: "tem", source: 5, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":[],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[5,0]], values: [], factory: function (__$runtime, __$host) {
return Object.assign(function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;__$out.text += "beside";

return __$frame.text;
}, { covers: (top, base) => true });
}, prunable: null },
{ path: "/(built)/views/deep/master.tem", dialect: "tem", source: 6, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[["include","badge",{"folder":"","extension":null,"plain":true}],["layout","box",{"folder":"","extension":null}],["layout","frame",{"folder":"","extension":null}]],"hasLayout":true,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["v"],"changes":["#head"],"lateChanges":[],"handovers":[]}, sites: [[6,0],[6,0],[6,30],[6,53],[6,30],[6,64],[6,78],[6,64],[6,0]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&apos;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
const __$c3 = new __$runtime.Link("badge", {"folder":"","extension":null,"plain":true});
const __$c4 = {"folder":"","extension":null};
return function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;{ ;__$frame.at = 1;const __$captured = __$runtime.captured(__$frame, /*async*/() => {;const __$caller = __$frame.at, __$out = __$frame.output;
{ ;__$frame.at = 2;const __$captured = __$runtime.captured(__$frame, /*async*/() => {;const __$caller = __$frame.at, __$out = __$frame.output;
__$out.text += __$c2((__$frame.at = 3, (it.v
)), __$frame);
;__$frame.at = __$caller;}, "slot");
;__$frame.at = 4;__$frame.contentFor(("head"
),(__$captured
));
}
{ ;__$frame.at = 5;const __$captured = __$runtime.captured(__$frame, /*async*/() => {;const __$caller = __$frame.at, __$out = __$frame.output;
__$out.text += ((__$frame.at = 6, (__$frame.partial(("badge"
),( {a: 1}
), __$c3)
)));
;__$frame.at = __$caller;}, "wrap");
__$out.text += ((__$frame.at = 7, (__$frame.wrap(("box"
),(__$captured
),(it
), __$c4, false)
)));
}
;__$frame.at = __$caller;}, "wrap");
__$out.text += ((__$frame.at = 8, (__$frame.wrap(("frame"
),(__$captured
),( {title: 'T'}
), __$c4, true)
)));
}

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/embed.chinstrap", dialect: "chinstrap", source: 7, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["f","o","v"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[7,0],[7,0],[7,4],[7,4],[7,8],[7,22],[7,22],[7,26]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c3 = __$runtime.textPrinter(__$c0, __$c2);
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;;__$frame.at = 1;let __$firstIterator = {}, __$iterator = __$firstIterator, __$owner;
{ ;__$frame.at = 2;const __$result = __$runtime.chinstrap.autoCall(__$data, ((("f" in __$scope ? __$scope : "f" in __$render.names ? __$render.names : { f: f }).f
)), __$iterator, __$firstIterator);
__$out.text += __$c3((__$frame.at = 3, (__$result
)), __$frame);
}
;__$frame.at = 4;__$iterator = (("o" in __$scope ? __$scope : "o" in __$render.names ? __$render.names : { o: o }).o
);
{ ;__$frame.at = 5;const __$result = __$runtime.chinstrap.autoCall(__$data, ((("f" in __$scope ? __$scope : "f" in __$render.names ? __$render.names : { f: f }).f
)), __$iterator, __$firstIterator);
__$out.text += __$c3((__$frame.at = 6, (__$result
)), __$frame);
}
__$out.text += ((__$frame.at = 7, (__$runtime.chinstrap.embed(__$frame, __$runtime.typed("string", '<b>{{= n }\}</b>'), { n: ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v })
)));
}
return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/errors/cell.chibi", dialect: "chibiprint", source: 8, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[8,0],[8,0],[8,0],[8,2]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = Object;
const __$c1 = {"blank":"undefined","prefer":"valueOf"};
const __$c2 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c3 = __$runtime.textPrinter(__$c1, __$c2);
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
;;__$frame.at = 1;let __$value; ;__$frame.at = 2;const __$variables = __$runtime.scopeOf(__$data);
__$out.text += "\n\n" + __$c3((__$frame.at = 3, (("bad" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("bad" in __$c0.prototype) || __$c0.hasOwn(__$variables, "bad")) ? __$variables["bad"] : __$runtime.chibiprint.variable(__$variables, "bad", __$render.names))
)), __$frame);

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/errors/inlined.chibi", dialect: "chibiprint", source: 9, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[9,0],[9,0],[9,0],[10,2]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = Object;
const __$c1 = {"blank":"undefined","prefer":"valueOf"};
const __$c2 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c3 = __$runtime.textPrinter(__$c1, __$c2);
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
;;__$frame.at = 1;let __$value; ;__$frame.at = 2;const __$variables = __$runtime.scopeOf(__$data);
__$out.text += "a\n ";
{
__$out.text += "\n\n" + __$c3((__$frame.at = 3, (("bad" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("bad" in __$c0.prototype) || __$c0.hasOwn(__$variables, "bad")) ? __$variables["bad"] : __$runtime.chibiprint.variable(__$variables, "bad", __$render.names))
)), __$frame);
}

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/errors/inner.dot", dialect: "dot", source: 11, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["boom"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[11,0],[11,5]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;__$out.text += __$c1((__$frame.at = 1, (it.boom()
)), __$frame);

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/errors/middle.tem", dialect: "tem", source: 12, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[["include","errors/inner",{"folder":"","extension":null,"plain":true}]],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":[],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[12,0],[12,4]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = new __$runtime.Link("errors/inner", {"folder":"","extension":null,"plain":true});
return function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;__$out.text += "a  " + ((__$frame.at = 1, (__$frame.partial(("errors/inner"
),(it
), __$c0)
)));

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/errors/page.us", dialect: "underscore", source: 13, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[["layout","middle",null]],"hasLayout":true,"appends":true,"choosesLayout":"early","inspectsPage":false,"reads":["layout"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[13,0],[13,3]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c3 = __$runtime.textPrinter(__$c0, __$c2);
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$helpers = new __$runtime.Helpers(__$frame, __$c3);
const __$scope = __$runtime.scopeOf(__$data);
{; ;__$frame.at = 1;(typeof __$scope.layout === "function" ? __$scope : typeof __$render.names.layout === "function" ? __$render.names : __$helpers).layout('middle') 
}
return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/errors/resumed.us", dialect: "underscore", source: 14, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["boom"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[14,0],[14,25],[14,32],[14,50]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
const __$vars = { f: undefined };
{; function f() {;const __$caller = __$frame.at, __$out = __$frame.output; 
__$out.text += "\n" + __$c4((__$frame.at = 1, ( 1 
)), __$frame);
 ;__$frame.at = 2;return  __$frame.resume(__$caller, (1)) ;__$frame.at = __$caller;}__$vars.f = f; 
__$out.text += "\n" + __$c4((__$frame.at = 3, (  __$runtime.joined(f()) +  __$runtime.joined(("boom" in __$scope ? __$scope : "boom" in __$render.names ? __$render.names : { boom: __$runtime.unbound(boom) }).boom()) 
)), __$frame);
}
return __$frame.text;
}, { covers: (top, base) => !("boom" in top || "boom" in base) });
}, prunable: null },
{ path: "/(built)/views/frame.tem", dialect: "tem", source: 15, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":true,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["title","#head"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[15,0],[15,8],[15,29],[15,50]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&apos;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
const __$c3 = {"blank":"none","prefer":"toString"};
const __$c4 = __$runtime.rawPrinter(__$c3);
return Object.assign(function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;__$out.text += "<h1>" + __$c2((__$frame.at = 1, (it.title
)), __$frame) + "</h1><head>" + __$c4((__$frame.at = 2, (__$frame.content(("head"
),(""
), true)
)), __$frame) + "</head>" + __$c4((__$frame.at = 3, (__$frame.content((undefined
),(""
), true)
)), __$frame);

return __$frame.text;
}, { covers: (top, base) => ("title" in top ? !("title" in Object.prototype) : !("title" in base)) });
}, prunable: null },
{ path: "/(built)/views/helpers.us", dialect: "underscore", source: 16, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[["layout","shell",null],["include","parts/row",{"folder":null,"extension":null,"plain":true}]],"hasLayout":true,"appends":true,"choosesLayout":"early","inspectsPage":false,"reads":["layout","mixin","contentFor","m","v","include","safe","content","json","#none"],"changes":["#head"],"lateChanges":[],"handovers":[]}, sites: [[16,0],[16,3],[16,36],[16,68],[16,83],[16,116],[16,130],[16,158],[16,195],[16,214],[16,239]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
const __$c5 = __$runtime.textPrinter(__$c0, __$c3);
const __$c6 = new __$runtime.Link("parts/row", {"folder":null,"extension":null,"plain":true});
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$helpers = new __$runtime.Helpers(__$frame, __$c5);const __$printedHelpers = new __$runtime.PrintedHelpers(__$frame, __$c5);
const __$scope = __$runtime.scopeOf(__$data);
const __$vars = { m: undefined };
{; ;__$frame.at = 1;(typeof __$scope.layout === "function" ? __$scope : typeof __$render.names.layout === "function" ? __$render.names : __$helpers).layout('shell', { title: 'T' }); ;__$frame.at = 2;var  __$unused = ("m" in __$scope ?  __$runtime.sloppyTarget(__$scope) : __$vars).m = (typeof __$scope.mixin === "function" ? __$scope : typeof __$render.names.mixin === "function" ? __$render.names : __$helpers).mixin((x) => {;const __$caller = __$frame.at, __$out = __$frame.output; 
__$out.text += "<b>" + __$c4((__$frame.at = 3, ( x 
)), __$frame) + "</b>";
 ;__$frame.at = __$caller;}); ;__$frame.at = 4;(typeof __$scope.contentFor === "function" ? __$scope : typeof __$render.names.contentFor === "function" ? __$render.names : __$helpers).contentFor('head', () => {;const __$caller = __$frame.at, __$out = __$frame.output; 
__$out.text += __$c4((__$frame.at = 5, ( ("m" in __$scope ? __$scope : { m: __$runtime.unbound(__$vars.m) }).m(("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v) 
)), __$frame);
 ;__$frame.at = __$caller;}); ;__$frame.at = 6;(typeof __$scope.contentFor === "function" ? __$scope : typeof __$render.names.contentFor === "function" ? __$render.names : __$helpers).contentFor('head', ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v) 
__$out.text += __$c4((__$frame.at = 7, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "safe", __$c6)).include('parts/row', { a: 1 }) 
)), __$frame) + __$c4((__$frame.at = 8, ( (typeof __$scope.safe === "function" ? __$scope : typeof __$render.names.safe === "function" ? __$render.names : __$helpers).safe('<hr>') 
)), __$frame) + __$c4((__$frame.at = 9, ( (typeof __$scope.content === "function" ? __$scope : typeof __$render.names.content === "function" ? __$render.names : __$printedHelpers).content('none', ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v) 
)), __$frame) + __$c4((__$frame.at = 10, ( (typeof __$scope.json === "function" ? __$scope : typeof __$render.names.json === "function" ? __$render.names : __$helpers).json({ v: ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v }) 
)), __$frame);
}
return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/inlays/badge.dot", dialect: "dot", source: 17, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":[],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[17,0]], values: [], factory: function (__$runtime, __$host) {
return Object.assign(function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;__$out.text += "inlay";

return __$frame.text;
}, { covers: (top, base) => true });
}, prunable: null },
{ path: "/(built)/views/keys.us", dialect: "underscore", source: 18, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"include","links":[["include","parts/keyed",{"folder":null,"extension":null,"plain":true}],["include","parts/calls",{"folder":null,"extension":null,"plain":true}]],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["include"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[18,0],[18,4],[18,43],[18,89],[18,104]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = __$runtime.rawPrinter(__$c2);
const __$c4 = new __$runtime.Link("parts/keyed", {"folder":null,"extension":null,"plain":true});
const __$c5 = new __$runtime.Link("parts/calls", {"folder":null,"extension":null,"plain":true});
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += __$c3((__$frame.at = 1, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "raw", __$c4)).include('parts/keyed', { a: 1 }) 
)), __$frame) + __$c3((__$frame.at = 2, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "raw", __$c4)).include('parts/keyed', { a: 2, b: 3, f: () =>  __$frame.resume(__$frame.at, (__$frame.at = 3, 'own')) }) 
)), __$frame) + __$c3((__$frame.at = 4, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "raw", __$c5)).include('parts/calls', { a: 4 }) 
)), __$frame);
}
return __$frame.text;
}, { covers: (top, base) => !("include" in top || "include" in base) });
}, prunable: null },
{ path: "/(built)/views/list.chibi", dialect: "chibiprint", source: 19, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":true,"opening":"include","links":[["include","parts/outer.dot",{"folder":null,"extension":".dot","plain":true}]],"hasLayout":false,"appends":true,"choosesLayout":"early","inspectsPage":false,"reads":["*","@*","#*"],"changes":["#*"],"lateChanges":[],"handovers":[["*","*"]]}, sites: [[19,0],[19,0],[19,0],[19,0],[19,0],[19,0],[19,0],[19,0],[19,0],[19,0],[19,0],[19,33],[19,33],[19,33],[19,33],[19,33],[19,33],[19,33],[20,1],[20,8],[20,19],[20,32],[20,37],[19,60],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,90],[19,92],[19,104],[19,104],[19,104],[19,104],[19,104],[19,104],[19,104],[19,104]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = Object;
const __$c1 = {"folder":null,"extension":".html"};
const __$c3 = {"folder":null,"extension":null};
const __$c4 = {"folder":null,"extension":".dot"};
const __$c5 = {"blank":"undefined","prefer":"valueOf"};
const __$c6 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c7 = __$runtime.textPrinter(__$c5, __$c6);
const __$c8 = {"blank":"none","prefer":"toString"};
const __$c9 = __$runtime.rawPrinter(__$c8);
const __$c10 = new __$runtime.Link("parts/outer.dot", {"folder":null,"extension":".dot","plain":true});
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
;;__$frame.at = 1;let __$value; ;__$frame.at = 2;const __$variables = __$runtime.scopeOf(__$data);
{
;__$frame.at = 3;var __$containerAt0 = "rows";
;__$frame.at = 4;var __$listAt0 = ("rows" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("rows" in __$c0.prototype) || __$c0.hasOwn(__$variables, "rows")) ? __$variables["rows"] : __$runtime.chibiprint.variable(__$variables, "rows", __$render.names)), __$keysAt0 = __$runtime.chibiprint.keysOf(__$listAt0);
;__$frame.at = 5;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (var __$indexAt0 = 0; (__$frame.at = 6, __$indexAt0 < (__$keysAt0 ?? __$listAt0).length); (__$frame.at = 7, __$indexAt0++)) {
;__$frame.at = 8;;__$printing.next();var __$keyAt0 = __$keysAt0 ? __$keysAt0[__$indexAt0] : __$indexAt0;
;__$frame.at = 9;var __$rowAt0 = __$runtime.chibiprint.rowOf(__$listAt0[__$keyAt0], __$keyAt0, __$containerAt0);
__$out.text += ((__$frame.at = 10, (__$frame.partial((("parts/" + (("file" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("file" in __$c0.prototype) || __$c0.hasOwn(__$variables, "file")) ? __$variables["file"] : __$runtime.chibiprint.variable(__$variables, "file", __$render.names))) + ".html")
),(__$runtime.chibiprint.dataFor(__$frame, __$runtime.chibiprint.within(__$variables, __$rowAt0), ("parts/" + (("file" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("file" in __$c0.prototype) || __$c0.hasOwn(__$variables, "file")) ? __$variables["file"] : __$runtime.chibiprint.variable(__$variables, "file", __$render.names))) + ".html"), __$c1)
), __$c1)
)));
}} finally { __$printing.end(); } }
}
__$out.text += "|";
{
;__$frame.at = 11;var __$containerAt0 = "o";
;__$frame.at = 12;var __$listAt0 = ("o" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("o" in __$c0.prototype) || __$c0.hasOwn(__$variables, "o")) ? __$variables["o"] : __$runtime.chibiprint.variable(__$variables, "o", __$render.names)), __$keysAt0 = __$runtime.chibiprint.keysOf(__$listAt0);
;__$frame.at = 13;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (var __$indexAt0 = 0; (__$frame.at = 14, __$indexAt0 < (__$keysAt0 ?? __$listAt0).length); (__$frame.at = 15, __$indexAt0++)) {
;__$frame.at = 16;;__$printing.next();var __$keyAt0 = __$keysAt0 ? __$keysAt0[__$indexAt0] : __$indexAt0;
;__$frame.at = 17;var __$rowAt0 = __$runtime.chibiprint.rowOf(__$listAt0[__$keyAt0], __$keyAt0, __$containerAt0);
__$out.text += "(" + __$c7((__$frame.at = 18, (("key" in __$rowAt0 && (__$c0.getPrototypeOf(__$rowAt0) === __$c0.prototype && !("key" in __$c0.prototype) || __$c0.hasOwn(__$rowAt0, "key")) ? __$rowAt0["key"] : __$runtime.chibiprint.variable(__$rowAt0, "key", __$render.names))
)), __$frame) + " " + __$c7((__$frame.at = 19, (("content" in __$rowAt0 && (__$c0.getPrototypeOf(__$rowAt0) === __$c0.prototype && !("content" in __$c0.prototype) || __$c0.hasOwn(__$rowAt0, "content")) ? __$rowAt0["content"] : __$runtime.chibiprint.variable(__$rowAt0, "content", __$render.names))
)), __$frame) + " " + __$c7((__$frame.at = 20, (("container" in __$rowAt0 && (__$c0.getPrototypeOf(__$rowAt0) === __$c0.prototype && !("container" in __$c0.prototype) || __$c0.hasOwn(__$rowAt0, "container")) ? __$rowAt0["container"] : __$runtime.chibiprint.variable(__$rowAt0, "container", __$render.names))
)), __$frame) + " " + __$c7((__$frame.at = 21, (("k" in __$rowAt0 && (__$c0.getPrototypeOf(__$rowAt0) === __$c0.prototype && !("k" in __$c0.prototype) || __$c0.hasOwn(__$rowAt0, "k")) ? __$rowAt0["k"] : __$runtime.chibiprint.variable(__$rowAt0, "k", __$render.names))
)), __$frame) + " " + __$c7((__$frame.at = 22, (((__$value = (!("o.x" in __$variables) && "o" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("o" in __$c0.prototype) || __$c0.hasOwn(__$variables, "o")) && typeof (__$value = __$variables["o"]) === "object" && __$value !== null && "x" in __$value && (__$c0.getPrototypeOf(__$value) === __$c0.prototype && !("x" in __$c0.prototype) || __$c0.hasOwn(__$value, "x")) ? __$value["x"] : __$runtime.chibiprint.variable(__$variables, "o.x", __$render.names))) !== undefined ? __$value : __$runtime.chibiprint.variable(__$rowAt0, "parent.o.x", __$render.names))
)), __$frame) + ")";
}} finally { __$printing.end(); } }
}
__$out.text += "|";
{
__$out.text += ((__$frame.at = 23, (__$frame.partial((("parts/" + (("file" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("file" in __$c0.prototype) || __$c0.hasOwn(__$variables, "file")) ? __$variables["file"] : __$runtime.chibiprint.variable(__$variables, "file", __$render.names))) + ".html")
),(__$runtime.chibiprint.dataFor(__$frame, __$variables, ("parts/" + (("file" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("file" in __$c0.prototype) || __$c0.hasOwn(__$variables, "file")) ? __$variables["file"] : __$runtime.chibiprint.variable(__$variables, "file", __$render.names))) + ".html"), __$c1)
), __$c1)
)));
}
__$out.text += "|";
{
;__$frame.at = 24;const __$words = __$runtime.chibiprint.wordsIn(((("command" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("command" in __$c0.prototype) || __$c0.hasOwn(__$variables, "command")) ? __$variables["command"] : __$runtime.chibiprint.variable(__$variables, "command", __$render.names)))));
{ ;__$frame.at = 25;const __$command2 = (__$words.at(0) ?? "");
;__$frame.at = 26;if (__$command2 === "include") {
__$out.text += ((__$frame.at = 27, (__$frame.partial(((__$words.at(1) ?? "")
),(__$runtime.chibiprint.dataFor(__$frame, __$variables, (__$words.at(1) ?? ""), __$c3)
), __$c3)
)));
} else
{;__$frame.at = 28;if (__$command2 === "list") {
;__$frame.at = 29;var __$containerAt0 = __$runtime.chibiprint.nameIn((__$words.at(1) ?? ""));
;__$frame.at = 30;var __$listAt0 = __$runtime.chibiprint.variable(__$variables, __$runtime.chibiprint.nameIn((__$words.at(1) ?? "")), __$render.names), __$keysAt0 = __$runtime.chibiprint.keysOf(__$listAt0);
;__$frame.at = 31;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (var __$indexAt0 = 0; (__$frame.at = 32, __$indexAt0 < (__$keysAt0 ?? __$listAt0).length); (__$frame.at = 33, __$indexAt0++)) {
;__$frame.at = 34;;__$printing.next();var __$keyAt0 = __$keysAt0 ? __$keysAt0[__$indexAt0] : __$indexAt0;
;__$frame.at = 35;var __$rowAt0 = __$runtime.chibiprint.rowOf(__$listAt0[__$keyAt0], __$keyAt0, __$containerAt0);
__$out.text += ((__$frame.at = 36, (__$frame.partial(((__$words.at(2) ?? "")
),(__$runtime.chibiprint.dataFor(__$frame, __$runtime.chibiprint.within(__$variables, __$rowAt0), (__$words.at(2) ?? ""), __$c3)
), __$c3)
)));
}} finally { __$printing.end(); } }
} else
{;__$frame.at = 37;if (__$command2 === "layout") {
;__$frame.at = 38;__$frame.layout(((__$words.at(1) ?? "")
),(undefined
), __$c3);
} else
{;__$frame.at = 39;if (__$command2 === "yield") {
__$out.text += __$c9((__$frame.at = 40, (__$frame.content(((__$words.at(1) ?? "") || undefined
),(""
), true)
)), __$frame);
} else
{;__$frame.at = 41;if (__$command2 === "contentFor") {
{ ;__$frame.at = 42;const __$captured = __$runtime.captured(__$frame, /*async*/() => {;const __$caller = __$frame.at, __$out = __$frame.output;
__$out.text += ((__$frame.at = 43, (__$frame.partial(((__$words.at(2) ?? "")
),(__$runtime.chibiprint.dataFor(__$frame, __$variables, (__$words.at(2) ?? ""), __$c3)
), __$c3)
)));
;__$frame.at = __$caller;}, "slot");
;__$frame.at = 44;__$frame.contentFor(((__$words.at(1) ?? "")
),(__$captured
));
}
} else
{
__$out.text += "{!" + __$c7((__$frame.at = 45, (("command" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("command" in __$c0.prototype) || __$c0.hasOwn(__$variables, "command")) ? __$variables["command"] : __$runtime.chibiprint.variable(__$variables, "command", __$render.names))
)), __$frame) + "}";
}}}}} }
}
__$out.text += "|";
{
;__$frame.at = 46;var __$containerAt0 = "rows";
;__$frame.at = 47;var __$listAt0 = ("rows" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("rows" in __$c0.prototype) || __$c0.hasOwn(__$variables, "rows")) ? __$variables["rows"] : __$runtime.chibiprint.variable(__$variables, "rows", __$render.names)), __$keysAt0 = __$runtime.chibiprint.keysOf(__$listAt0);
;__$frame.at = 48;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (var __$indexAt0 = 0; (__$frame.at = 49, __$indexAt0 < (__$keysAt0 ?? __$listAt0).length); (__$frame.at = 50, __$indexAt0++)) {
;__$frame.at = 51;;__$printing.next();var __$keyAt0 = __$keysAt0 ? __$keysAt0[__$indexAt0] : __$indexAt0;
;__$frame.at = 52;var __$rowAt0 = __$runtime.chibiprint.rowOf(__$listAt0[__$keyAt0], __$keyAt0, __$containerAt0);
__$out.text += ((__$frame.at = 53, (__$frame.partial(("parts/outer.dot"
),(__$runtime.chibiprint.dataFor(__$frame, __$runtime.chibiprint.within(__$variables, __$rowAt0), "parts/outer.dot", __$c4)
), __$c10)
)));
}} finally { __$printing.end(); } }
}

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/names.us", dialect: "underscore", source: 21, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[["include","parts/total",{"folder":null,"extension":null,"plain":true}],["include","parts/named",{"folder":null,"extension":null,"plain":true}]],"hasLayout":false,"appends":false,"choosesLayout":"never","inspectsPage":false,"reads":["v","o","k","own","method","include","escape","stop"],"changes":["total","escape"],"lateChanges":[],"handovers":[]}, sites: [[21,0],[21,3],[21,14],[21,38],[21,62],[21,79],[21,95],[21,108],[21,124],[21,154],[21,182],[21,202],[21,224],[21,234]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c3 = {"blank":"nullish","prefer":"valueOf"};
const __$c4 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c5 = __$runtime.textPrinter(__$c3, __$c4);
const __$c6 = __$runtime.rawPrinter(__$c3);
const __$c7 = new __$runtime.Link("parts/total", {"folder":null,"extension":null,"plain":true});
const __$c8 = new __$runtime.Link("parts/named", {"folder":null,"extension":null,"plain":true});
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
const __$vars = { own: undefined };
{; ;__$frame.at = 1;("total" in __$scope ?  __$runtime.sloppyTarget(__$scope) :  __$runtime.sloppyTarget(__$render.writableNames())).total = 1; ;__$frame.at = 2;var  __$unused = ("own" in __$scope ?  __$runtime.sloppyTarget(__$scope) : __$vars).own = function () {;const __$caller = __$frame.at, __$out = __$frame.output; ;__$frame.at = 3;return  __$frame.resume(__$caller, (typeof (__$runtime.sloppyThis(this)).v)) ;__$frame.at = __$caller;}; ;__$frame.at = 4;{ const __$with2 = __$runtime.scopeOf((("o" in __$scope ? __$scope : "o" in __$render.names ? __$render.names : { o: o }).o)); { 
__$out.text += __$c5((__$frame.at = 5, ( ("k" in __$with2 ? __$with2 : "k" in __$scope ? __$scope : "k" in __$render.names ? __$render.names : { k: k }).k 
)), __$frame);
 }} 
__$out.text += " " + __$c5((__$frame.at = 6, ( ("own" in __$scope ? __$scope : { own: __$runtime.unbound(__$vars.own) }).own() 
)), __$frame) + " " + __$c5((__$frame.at = 7, ( ("method" in __$scope ? __$scope : "method" in __$render.names ? __$render.names : { method: __$runtime.unbound(method) }).method() 
)), __$frame) + " " + __$c6((__$frame.at = 8, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "raw", __$c7)).include('parts/total') 
)), __$frame) + " " + __$c6((__$frame.at = 9, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "raw", __$c8)).include('parts/named') 
)), __$frame);
 ;__$frame.at = 10;("escape" in __$scope ?  __$runtime.sloppyTarget(__$scope) : "escape" in __$render.names ?  __$runtime.sloppyTarget(__$render.writableNames()) :  __$runtime.sloppyTarget(__$render.writableNames({ escape: escape }))).escape += '!' 
__$out.text += __$c5((__$frame.at = 11, ( ("escape" in __$scope ? __$scope : "escape" in __$render.names ? __$render.names : { escape: escape }).escape.slice(-1) 
)), __$frame);
 ;__$frame.at = 12;if (("stop" in __$scope ? __$scope : "stop" in __$render.names ? __$render.names : { stop: stop }).stop) {;__$frame.at = 13;return  (__$out.text = __$runtime.returned(('stopped'), __$out.text))} 
__$out.text += " end";
}
return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/nodes.oli", dialect: "oml", source: 22, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[22,0],[22,0],[22,14],[22,14],[22,14],[22,14],[22,14],[22,49],[22,46],[22,49],[22,64],[22,14],[22,14],[22,14],[22,14],[22,14],[22,49],[22,46],[22,49],[22,64],[22,64]], values: [], factory: function (__$runtime, __$host) {
const __$c14 = {"blank":"none","prefer":"toString"};
const __$c15 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c16 = __$runtime.textPrinter(__$c14, __$c15);
const __$c17 = __$runtime.rawPrinter(__$c14);
return function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {__$frame.onPin = (__$pinned) => { __$data = __$pinned; };
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$list0 = __$runtime.itemsOf(( ((__$awaited = __$runtime.settle(__$frame, ((__$names?.["node.children"] !== undefined ? __$names?.["node.children"] : ("node" in __$names ? __$names : __$render.names)?.["node"]?.["children"])))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), "node.children");
;__$frame.at = 3;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (let __$index1 = 0; (__$frame.at = 4, __$index1 < __$list0.length); (__$frame.at = 5, __$index1++)) { ;__$frame.at = 6;;__$printing.next();const __$item2 = __$list0[__$index1];
{ ;__$frame.at = 7;let __$value9 = ( ((__$awaited = __$runtime.settle(__$frame, (__$item2?.["name"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited));
;__$frame.at = 8;if (__$value9 === null) {
__$out.text += "<b/>";
} else {
__$out.text += "<b>" + __$c16((__$frame.at = 9, (__$runtime.oml.contentOf(__$value9, "node.name", " ", true)
)), __$frame) + "</b>";
}
}
;__$frame.at = 10;const __$routine4 = __$runtime.namedBlock(__$frame, "+down", "markup", /*async*/ __$runtime.awaiting(__$frame, async (__$depth11, __$indent10, __$parameter3) => {;const __$caller = __$frame.at, __$out = __$frame.output;let __$awaited; try {
;__$frame.at = 11;const __$list5 = __$runtime.itemsOf(( ((__$awaited = __$runtime.settle(__$frame, (__$parameter3?.["children"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), "node.children");
;__$frame.at = 12;for (let __$index6 = 0; (__$frame.at = 13, __$index6 < __$list5.length); (__$frame.at = 14, __$index6++)) { ;__$frame.at = 15;const __$item7 = __$list5[__$index6];
{ ;__$frame.at = 16;let __$value13 = ( ((__$awaited = __$runtime.settle(__$frame, (__$item7?.["name"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited));
;__$frame.at = 17;if (__$value13 === null) {
__$out.text += "<b/>";
} else {
__$out.text += "<b>" + __$c16((__$frame.at = 18, (__$runtime.oml.contentOf(__$value13, "node.name", " ", true)
)), __$frame) + "</b>";
}
}
__$out.text += __$c17((__$frame.at = 19, (__$routine4(__$runtime.oml.deeper(__$depth11, "+down"), __$indent10 + "", __$item7)
)), __$frame);
}
;__$frame.at = __$caller;
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }}));
__$out.text += __$c17((__$frame.at = 20, (__$routine4(__$runtime.oml.deeper(0, "+down"), "", __$item2)
)), __$frame);
}} finally { __$printing.end(); } }

} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
};
}, prunable: null },
{ path: "/(built)/views/page.ongine", dialect: "ongine", source: 23, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[["layout","default",{"folder":"./wraps","extension":".ongine"}],["include","badge",{"folder":"./inlays","extension":".ongine","plain":true}]],"hasLayout":true,"appends":true,"choosesLayout":"early","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[23,0],[23,0],[23,0],[23,11],[23,11],[23,11],[23,0],[23,0],[23,71],[23,71],[23,71],[23,85],[23,121]], values: [], factory: function (__$runtime, __$host) {
const __$c4 = {"blank":"none","prefer":"toString"};
const __$c5 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c6 = __$runtime.textPrinter(__$c4, __$c5);
const __$c7 = {"folder":"./wraps","extension":".ongine"};
const __$c8 = new __$runtime.Link("badge", {"folder":"./inlays","extension":".ongine","plain":true});
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$doctype = __$runtime.ongine.chooseDoctype(__$frame, "<!DOCTYPE HTML>", "<!doctype own>");
;__$frame.at = 3;__$choice0: { ;__$frame.at = 4;if (__$runtime.ongine.isPage(__$frame)) {
;__$frame.at = 5;__$frame.layout(("default"
),(undefined
), __$c7);
} }
__$out.text += ((__$frame.at = 6, (__$runtime.ongine.printDoctype(__$frame)
)));
;__$frame.at = 7;let __$outlet = -1, __$begun = __$doctype !== "";
;__$frame.at = 8;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (let __$round2 = 1, __$last3 = __$runtime.roundsOf(("n" in __$names ? __$names : __$render.names)?.["n"]); (__$frame.at = 9, __$round2 <= __$last3); (__$frame.at = 10, __$round2++)) {
;__$printing.next();__$out.text += __$c6((__$frame.at = 11, (__$round2
)), __$frame);
}} finally { __$printing.end(); } }
__$out.text += ((__$frame.at = 12, (__$frame.include(("badge"
),(undefined
), __$c8)
)));

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/parts/calls.us", dialect: "underscore", source: 24, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["a","f"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[24,0],[24,5],[24,14]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "(" + __$c4((__$frame.at = 1, ( ("a" in __$scope ? __$scope : "a" in __$render.names ? __$render.names : { a: a }).a 
)), __$frame) + " " + __$c4((__$frame.at = 2, ( ("f" in __$scope ? __$scope : "f" in __$render.names ? __$render.names : { f: __$runtime.unbound(f) }).f() 
)), __$frame) + ")";
}
return __$frame.text;
}, { covers: (top, base) => ("a" in top ? !("a" in Object.prototype) : !("a" in base)) && !("f" in top || "f" in base) });
}, prunable: null },
{ path: "/(built)/views/parts/keyed.dot", dialect: "dot", source: 25, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["a","b"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[25,0],[25,4],[25,14]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return Object.assign(function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;__$out.text += "(" + __$c1((__$frame.at = 1, (it.a
)), __$frame) + " " + __$c1((__$frame.at = 2, (it.b
)), __$frame) + ")";

return __$frame.text;
}, { covers: (top, base) => ("a" in top ? !("a" in Object.prototype) : !("a" in base)) && ("b" in top ? !("b" in Object.prototype) : !("b" in base)) });
}, prunable: null },
{ path: "/(built)/views/parts/named.yatl", dialect: "yatl", source: 26, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[26,0],[26,0],[26,9]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
__$out.text += __$c2((__$frame.at = 2, (("total" in __$names ? __$names : __$render.names)?.["total"]
)), __$frame);

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/parts/outer.dot", dialect: "dot", source: 27, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["k","parent.file"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[27,0],[27,3],[27,13]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"falsy","prefer":"toString"};
const __$c1 = {"table":{"&":"&#38;","<":"&#60;",">":"&#62;","\"":"&#34;","'":"&#39;","/":"&#47;"},"spare":"#?\\w+;"};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
return function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;__$out.text += __$c2((__$frame.at = 1, (it.k
)), __$frame) + " " + __$c2((__$frame.at = 2, (it['parent.file']
)), __$frame);

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/parts/row.us", dialect: "underscore", source: 28, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["a","v"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[28,0],[28,5],[28,14]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "(" + __$c4((__$frame.at = 1, ( ("a" in __$scope ? __$scope : "a" in __$render.names ? __$render.names : { a: a }).a 
)), __$frame) + " " + __$c4((__$frame.at = 2, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + ")";
}
return __$frame.text;
}, { covers: (top, base) => ("a" in top ? !("a" in Object.prototype) : !("a" in base)) && ("v" in top ? !("v" in Object.prototype) : !("v" in base)) });
}, prunable: null },
{ path: "/(built)/views/parts/total.us", dialect: "underscore", source: 29, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["total"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[29,0],[29,4]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += __$c4((__$frame.at = 1, ( ("total" in __$scope ? __$scope : "total" in __$render.names ? __$render.names : { total: total }).total + 1 
)), __$frame);
}
return __$frame.text;
}, { covers: (top, base) => ("total" in top ? !("total" in Object.prototype) : !("total" in base)) });
}, prunable: null },
{ path: "/(built)/views/paths.meta", dialect: "meta", source: 30, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["*","json","contentFor","content","#s"],"changes":["#s"],"lateChanges":[],"handovers":[]}, sites: [[30,0],[30,2],[30,9],[30,19],[30,27],[30,35],[30,43],[30,54],[30,76],[30,54],[30,89]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = (node) => node?.__proto__ === Object.prototype && !("o" in Object.prototype) ? node["o"] : undefined;
const __$c1 = (node) => node?.__proto__ === Object.prototype && !("k" in Object.prototype) ? node["k"] : undefined;
const __$c2 = [__$c0,__$c1];
const __$c3 = ["o","k"];
const __$c4 = (node) => node?.__proto__ === Object.prototype && !("list" in Object.prototype) ? node["list"] : undefined;
const __$c5 = [__$c4,null];
const __$c6 = ["list",1];
const __$c7 = (node) => node?.__proto__ === Object.prototype && !("$id" in Object.prototype) ? node["$id"] : undefined;
const __$c8 = [__$c0,__$c7];
const __$c9 = ["o","$id"];
const __$c10 = (node) => node?.__proto__ === Object.prototype && !("node" in Object.prototype) ? node["node"] : undefined;
const __$c11 = [__$c10];
const __$c12 = ["node"];
const __$c13 = (node) => node?.__proto__ === Object.prototype && !("none" in Object.prototype) ? node["none"] : undefined;
const __$c14 = [__$c13];
const __$c15 = ["none"];
const __$c16 = [__$c0];
const __$c17 = ["o"];
const __$c19 = {"blank":"falsy","prefer":"toString"};
const __$c20 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c21 = __$runtime.textPrinter(__$c19, __$c20);
const __$c22 = {"blank":"nullish","prefer":"toString"};
const __$c23 = __$runtime.textPrinter(__$c22, __$c20);
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$helpers = new __$runtime.Helpers(__$frame, __$c23);const __$printedHelpers = new __$runtime.PrintedHelpers(__$frame, __$c23);
;__$out.text += __$c21((__$frame.at = 1, (__$runtime.meta.valueAt(__$data, __$c3, __$render.names, __$c2)
)), __$frame) + " " + __$c21((__$frame.at = 2, (__$runtime.meta.valueAt(__$data, __$c6, __$render.names, __$c5)
)), __$frame) + " " + __$c21((__$frame.at = 3, (__$runtime.meta.valueAt(__$data, __$c9, __$render.names, __$c8)
)), __$frame) + " " + __$c21((__$frame.at = 4, (__$runtime.meta.valueAt(__$data, __$c12, __$render.names, __$c11)
)), __$frame) + " " + __$c21((__$frame.at = 5, (__$runtime.meta.valueAt(__$data, __$c15, __$render.names, __$c14)
)), __$frame) + " " + __$c21((__$frame.at = 6, ((typeof __$render.names.json === "function" ? __$render.names : __$helpers).json(__$runtime.meta.dataBehind(__$runtime.meta.valueAt(__$data, __$c17, __$render.names, __$c16)))
)), __$frame) + " ";
{
 ;__$frame.at = 7;const __$html18 = __$runtime.captured(__$frame, /*async*/() => {;const __$caller = __$frame.at, __$out = __$frame.output;
__$out.text += "<b>" + __$c21((__$frame.at = 8, (__$runtime.meta.valueAt(__$data, __$c3, __$render.names, __$c2)
)), __$frame) + "</b>";
;__$frame.at = __$caller;}, "value");

__$out.text += __$c21((__$frame.at = 9, ((typeof __$render.names.contentFor === "function" ? __$render.names : __$helpers).contentFor("s", __$html18)
)), __$frame);
}
__$out.text += __$c21((__$frame.at = 10, ((typeof __$render.names.content === "function" ? __$render.names : __$printedHelpers).content("s")
)), __$frame);

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/shell.us", dialect: "underscore", source: 31, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":true,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["title","content","#head"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[31,0],[31,11],[31,73],[31,108]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3, "quoted");
const __$c5 = __$runtime.textPrinter(__$c2, __$c3);
const __$c6 = __$runtime.textPrinter(__$c0, __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$printedHelpers = new __$runtime.PrintedHelpers(__$frame, __$c6);
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "<title>" + __$c4((__$frame.at = 1, ( typeof ("title" in __$scope ? __$scope : "title" in __$render.names ? __$render.names : { title: typeof title === "undefined" ? undefined : title }).title === 'undefined' ? '' : ("title" in __$scope ? __$scope : "title" in __$render.names ? __$render.names : { title: title }).title 
)), __$frame) + "</title><head>" + __$c5((__$frame.at = 2, ( (typeof __$scope.content === "function" ? __$scope : typeof __$render.names.content === "function" ? __$render.names : __$printedHelpers).content('head') 
)), __$frame) + "</head><body>" + __$c5((__$frame.at = 3, ( (typeof __$scope.content === "function" ? __$scope : typeof __$render.names.content === "function" ? __$render.names : __$printedHelpers).content() 
)), __$frame) + "</body>";
}
return __$frame.text;
}, { covers: (top, base) => ("title" in top ? !("title" in Object.prototype) : !("title" in base)) && !("content" in top || "content" in base) });
}, prunable: null },
{ path: "/(built)/views/sloppy.dot", dialect: "dot", source: 32, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["o","p","globalThis"],"changes":["o","p"],"lateChanges":[],"handovers":[]}, sites: [[32,0],[32,3],[32,15],[32,35],[32,47],[32,66],[32,88],[32,105],[32,120]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
; ;__$frame.at = 1; __$runtime.sloppyTarget(it.o).a = 2; ;__$frame.at = 2;var key = 'b'; 
__$out.text += __$c1((__$frame.at = 3, (it.o.a
)), __$frame) + " " + __$c1((__$frame.at = 4, ( __$runtime.sloppyDelete(it.o, "a")
)), __$frame) + " " + __$c1((__$frame.at = 5, ( __$runtime.sloppyDelete(it.p, (key))
)), __$frame) + " " + __$c1((__$frame.at = 6, ('b' in it.p
)), __$frame) + " " + __$c1((__$frame.at = 7, ((function () {;const __$caller = __$frame.at, __$out = __$frame.output; ;__$frame.at = 8;return  __$frame.resume(__$caller, ((__$runtime.sloppyThis(this)) === ("globalThis" in __$render.names ? __$render.names : { globalThis: globalThis }).globalThis)); ;__$frame.at = __$caller;})()
)), __$frame);

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/steps/script.us", dialect: "underscore", source: 33, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["o","s","p","none","name","n","end","json","percent"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[33,0],[33,16],[33,31],[33,47],[33,63],[33,83],[33,97],[33,113],[33,129],[33,146],[33,165],[33,208]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.contextPrinter(__$c2, [["scriptCode",false,null]], __$c3);
const __$c5 = __$runtime.contextPrinter(__$c2, ["scriptString"], __$c3);
const __$c6 = __$runtime.contextPrinter(__$c2, ["scriptPattern"], __$c3);
const __$c7 = __$runtime.contextPrinter(__$c2, ["scriptWords"], __$c3);
const __$c8 = __$runtime.contextPrinter(__$c2, ["scriptName"], __$c3);
const __$c9 = __$runtime.contextPrinter(__$c2, [["scriptCode",false,null],"scriptAfterMinus"], __$c3);
const __$c10 = __$runtime.contextPrinter(__$c2, ["scriptString","scriptAfterAngle"], __$c3);
const __$c11 = __$runtime.contextPrinter(__$c2, ["scriptString","scriptInUrl",["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}]], __$c3);
const __$c12 = __$runtime.textPrinter(__$c0, __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$helpers = new __$runtime.Helpers(__$frame, __$c12);
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "<script>a = " + __$c4((__$frame.at = 1, ( ("o" in __$scope ? __$scope : "o" in __$render.names ? __$render.names : { o: o }).o 
)), __$frame) + "; b = '" + __$c5((__$frame.at = 2, ( ("s" in __$scope ? __$scope : "s" in __$render.names ? __$render.names : { s: s }).s 
)), __$frame) + "'; c = /" + __$c6((__$frame.at = 3, ( ("p" in __$scope ? __$scope : "p" in __$render.names ? __$render.names : { p: p }).p 
)), __$frame) + "/; d = /" + __$c6((__$frame.at = 4, ( ("none" in __$scope ? __$scope : "none" in __$render.names ? __$render.names : { none: none }).none 
)), __$frame) + "/; e = /[" + __$c7((__$frame.at = 5, ( ("p" in __$scope ? __$scope : "p" in __$render.names ? __$render.names : { p: p }).p 
)), __$frame) + "]/; f_" + __$c8((__$frame.at = 6, ( ("name" in __$scope ? __$scope : "name" in __$render.names ? __$render.names : { name: name }).name 
)), __$frame) + " = 1-" + __$c9((__$frame.at = 7, ( ("n" in __$scope ? __$scope : "n" in __$render.names ? __$render.names : { n: n }).n 
)), __$frame) + "; g = '<" + __$c10((__$frame.at = 8, ( ("end" in __$scope ? __$scope : "end" in __$render.names ? __$render.names : { end: end }).end 
)), __$frame) + "'; h = " + __$c4((__$frame.at = 9, ( (typeof __$scope.json === "function" ? __$scope : typeof __$render.names.json === "function" ? __$render.names : __$helpers).json(("o" in __$scope ? __$scope : "o" in __$render.names ? __$render.names : { o: o }).o) 
)), __$frame) + "; /* " + __$c7((__$frame.at = 10, ( ("p" in __$scope ? __$scope : "p" in __$render.names ? __$render.names : { p: p }).p 
)), __$frame) + " */</script><a href=\"javascript:f('" + __$c11((__$frame.at = 11, ( ("percent" in __$scope ? __$scope : "percent" in __$render.names ? __$render.names : { percent: percent }).percent 
)), __$frame) + "')\"></a>";
}
return __$frame.text;
}, { covers: (top, base) => ("o" in top ? !("o" in Object.prototype) : !("o" in base)) && ("s" in top ? !("s" in Object.prototype) : !("s" in base)) && ("p" in top ? !("p" in Object.prototype) : !("p" in base)) && ("none" in top ? !("none" in Object.prototype) : !("none" in base)) && ("name" in top ? !("name" in Object.prototype) : !("name" in base)) && ("n" in top ? !("n" in Object.prototype) : !("n" in base)) && ("end" in top ? !("end" in Object.prototype) : !("end" in base)) && ("percent" in top ? !("percent" in Object.prototype) : !("percent" in base)) && !("json" in top || "json" in base) });
}, prunable: null },
{ path: "/(built)/views/steps/style.us", dialect: "underscore", source: 34, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["value","s","u","end"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[34,0],[34,18],[34,36],[34,54],[34,70]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.contextPrinter(__$c2, ["styleValue"], __$c3);
const __$c5 = __$runtime.contextPrinter(__$c2, ["styleString"], __$c3);
const __$c6 = __$runtime.contextPrinter(__$c2, ["styleUrl"], __$c3);
const __$c7 = __$runtime.contextPrinter(__$c2, ["styleString","styleAfterAngle"], __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "<style>a { b: " + __$c4((__$frame.at = 1, ( ("value" in __$scope ? __$scope : "value" in __$render.names ? __$render.names : { value: value }).value 
)), __$frame) + "; c: '" + __$c5((__$frame.at = 2, ( ("s" in __$scope ? __$scope : "s" in __$render.names ? __$render.names : { s: s }).s 
)), __$frame) + "'; d: url(" + __$c6((__$frame.at = 3, ( ("u" in __$scope ? __$scope : "u" in __$render.names ? __$render.names : { u: u }).u 
)), __$frame) + "); e: '<" + __$c7((__$frame.at = 4, ( ("end" in __$scope ? __$scope : "end" in __$render.names ? __$render.names : { end: end }).end 
)), __$frame) + "' }</style>";
}
return __$frame.text;
}, { covers: (top, base) => ("value" in top ? !("value" in Object.prototype) : !("value" in base)) && ("s" in top ? !("s" in Object.prototype) : !("s" in base)) && ("u" in top ? !("u" in Object.prototype) : !("u" in base)) && ("end" in top ? !("end" in Object.prototype) : !("end" in base)) });
}, prunable: null },
{ path: "/(built)/views/steps/tag.us", dialect: "underscore", source: 35, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["words","none","name","attrs","dashes","n","rest","attrs2","tag","key","handler","type","v"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[35,0],[35,9],[35,24],[35,49],[35,64],[35,82],[35,102],[35,118],[35,141],[35,156],[35,179],[35,194],[35,221],[35,261]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.contextPrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],"unquoted"], __$c3);
const __$c5 = __$runtime.contextPrinter(__$c2, ["scriptString",["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],"afterAmpersand"], __$c3);
const __$c6 = __$runtime.contextPrinter(__$c2, [["attributes","p","","end"]], __$c3);
const __$c7 = __$runtime.contextPrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],"beforeCommentEnd"], __$c3);
const __$c8 = __$runtime.contextPrinter(__$c2, [["nameOrAttributes",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""},"-",false,"end"]], __$c3);
const __$c9 = __$runtime.contextPrinter(__$c2, [["nameOrAttributes",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""},"s",false,"end"]], __$c3);
const __$c10 = __$runtime.contextPrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],["tagName","",false]], __$c3);
const __$c11 = __$runtime.contextPrinter(__$c2, [["attributes","p","data-","value"]], __$c3);
const __$c12 = __$runtime.contextPrinter(__$c2, [["attributes","p","","value"]], __$c3);
const __$c13 = __$runtime.contextPrinter(__$c2, [["attributes","script","","end"]], __$c3);
const __$c14 = __$runtime.contextPrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}]], __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "<p a=" + __$runtime.unquotedValue(__$frame, __$c4((__$frame.at = 1, ( ("words" in __$scope ? __$scope : "words" in __$render.names ? __$render.names : { words: words }).words 
)), __$frame), "\"\"") + " b=" + __$runtime.unquotedValue(__$frame, __$c4((__$frame.at = 2, ( ("none" in __$scope ? __$scope : "none" in __$render.names ? __$render.names : { none: none }).none 
)), __$frame), "\"\"") + " onclick=\"f('&" + __$c5((__$frame.at = 3, ( ("name" in __$scope ? __$scope : "name" in __$render.names ? __$render.names : { name: name }).name 
)), __$frame) + "')\" " + __$c6((__$frame.at = 4, ( ("attrs" in __$scope ? __$scope : "attrs" in __$render.names ? __$render.names : { attrs: attrs }).attrs 
)), __$frame) + "><!-- " + __$c7((__$frame.at = 5, ( ("dashes" in __$scope ? __$scope : "dashes" in __$render.names ? __$render.names : { dashes: dashes }).dashes 
)), __$frame) + "> --><h" + __$c8((__$frame.at = 6, ( ("n" in __$scope ? __$scope : "n" in __$render.names ? __$render.names : { n: n }).n 
)), __$frame) + "></h2><s" + __$c9((__$frame.at = 7, ( ("rest" in __$scope ? __$scope : "rest" in __$render.names ? __$render.names : { rest: rest }).rest 
)), __$frame) + "></s><option" + __$c8((__$frame.at = 8, ( ("attrs2" in __$scope ? __$scope : "attrs2" in __$render.names ? __$render.names : { attrs2: attrs2 }).attrs2 
)), __$frame) + "><" + __$c10((__$frame.at = 9, ( ("tag" in __$scope ? __$scope : "tag" in __$render.names ? __$render.names : { tag: tag }).tag 
)), __$frame) + "></p><p data-" + __$c11((__$frame.at = 10, ( ("key" in __$scope ? __$scope : "key" in __$render.names ? __$render.names : { key: key }).key 
)), __$frame) + "=\"1\" " + __$c12((__$frame.at = 11, ( ("handler" in __$scope ? __$scope : "handler" in __$render.names ? __$render.names : { handler: handler }).handler 
)), __$frame) + "=\"2\"><script " + __$c13((__$frame.at = 12, ( ("type" in __$scope ? __$scope : "type" in __$render.names ? __$render.names : { type: type }).type 
)), __$frame) + "></script><iframe srcdoc=\"<p>" + __$c14((__$frame.at = 13, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame) + "</p>\"></iframe>";
}
return __$frame.text;
}, { covers: (top, base) => ("words" in top ? !("words" in Object.prototype) : !("words" in base)) && ("none" in top ? !("none" in Object.prototype) : !("none" in base)) && ("name" in top ? !("name" in Object.prototype) : !("name" in base)) && ("attrs" in top ? !("attrs" in Object.prototype) : !("attrs" in base)) && ("dashes" in top ? !("dashes" in Object.prototype) : !("dashes" in base)) && ("n" in top ? !("n" in Object.prototype) : !("n" in base)) && ("rest" in top ? !("rest" in Object.prototype) : !("rest" in base)) && ("attrs2" in top ? !("attrs2" in Object.prototype) : !("attrs2" in base)) && ("tag" in top ? !("tag" in Object.prototype) : !("tag" in base)) && ("key" in top ? !("key" in Object.prototype) : !("key" in base)) && ("handler" in top ? !("handler" in Object.prototype) : !("handler" in base)) && ("type" in top ? !("type" in Object.prototype) : !("type" in base)) && ("v" in top ? !("v" in Object.prototype) : !("v" in base)) });
}, prunable: null },
{ path: "/(built)/views/steps/tracked.us", dialect: "underscore", source: 36, waits: false, format: "html", outline: {"isContextual":true,"rereads":true,"disturbs":true,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["code","v"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[36,0],[36,3],[36,57],[36,64]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.contextPrinter(__$c2, [["scriptCode",false,null]], __$c3);
const __$c5 = __$runtime.textPrinter(__$c2, __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
__$out.text += __$frame.reread();
{; ;__$frame.at = 1;if (("code" in __$scope ? __$scope : "code" in __$render.names ? __$render.names : { code: code }).code) { 
__$out.text += "<script>a = ";
 } else { 
__$out.text += "<p>";
 } 
__$out.text += __$c4((__$frame.at = 2, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), __$frame);
 ;__$frame.at = 3;if (("code" in __$scope ? __$scope : "code" in __$render.names ? __$render.names : { code: code }).code) { 
__$out.text += "</script>";
 } else { 
__$out.text += "</p>";
 } 
}
return __$frame.text;
}, { covers: (top, base) => ("code" in top ? !("code" in Object.prototype) : !("code" in base)) && ("v" in top ? !("v" in Object.prototype) : !("v" in base)) });
}, prunable: null },
{ path: "/(built)/views/steps/url.us", dialect: "underscore", source: 37, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["u","rest","scheme","a","safe"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[37,0],[37,13],[37,40],[37,66],[37,99],[37,107],[37,133],[37,141],[37,167]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.contextPrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],["url","",[""],false]], __$c3);
const __$c5 = __$runtime.contextPrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],["url","java",[""],false]], __$c3);
const __$c6 = __$runtime.contextPrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],["url","",[":"],false]], __$c3);
const __$c7 = __$runtime.textPrinter(__$c2, __$c3, "quoted");
const __$c8 = __$runtime.urlPrinter([[__$c7, false, ""], [__$c7, false, ""]], "", [""], false);
const __$c9 = __$runtime.rawPrinter(__$c2, "quoted");
const __$c10 = __$runtime.urlPrinter([[__$c9, true, ""], [__$c7, false, ""]], "", [""], false);
const __$c11 = __$runtime.textPrinter(__$c0, __$c3);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$helpers = new __$runtime.Helpers(__$frame, __$c11);
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "<a href=\"" + __$c4((__$frame.at = 1, ( ("u" in __$scope ? __$scope : "u" in __$render.names ? __$render.names : { u: u }).u 
)), __$frame) + "\"></a><a href=\"java" + __$c5((__$frame.at = 2, ( ("rest" in __$scope ? __$scope : "rest" in __$render.names ? __$render.names : { rest: rest }).rest 
)), __$frame) + "\"></a><a href=\"" + __$c6((__$frame.at = 3, ( ("scheme" in __$scope ? __$scope : "scheme" in __$render.names ? __$render.names : { scheme: scheme }).scheme 
)), __$frame) + ":go()\"></a><a href=\"" + __$c8(__$frame, (__$frame.at = 4, ( ("a" in __$scope ? __$scope : "a" in __$render.names ? __$render.names : { a: a }).a 
)), (__$frame.at = 5, ( ("rest" in __$scope ? __$scope : "rest" in __$render.names ? __$render.names : { rest: rest }).rest 
))) + "\"></a><a href=\"" + __$c10(__$frame, (__$frame.at = 6, ( ("a" in __$scope ? __$scope : "a" in __$render.names ? __$render.names : { a: a }).a 
)), (__$frame.at = 7, ( ("rest" in __$scope ? __$scope : "rest" in __$render.names ? __$render.names : { rest: rest }).rest 
))) + "\"></a><a href=\"" + __$c4((__$frame.at = 8, ( (typeof __$scope.safe === "function" ? __$scope : typeof __$render.names.safe === "function" ? __$render.names : __$helpers).safe(("u" in __$scope ? __$scope : "u" in __$render.names ? __$render.names : { u: u }).u) 
)), __$frame) + "\"></a>";
}
return __$frame.text;
}, { covers: (top, base) => ("u" in top ? !("u" in Object.prototype) : !("u" in base)) && ("rest" in top ? !("rest" in Object.prototype) : !("rest" in base)) && ("scheme" in top ? !("scheme" in Object.prototype) : !("scheme" in base)) && ("a" in top ? !("a" in Object.prototype) : !("a" in base)) && !("safe" in top || "safe" in base) });
}, prunable: null },
{ path: "/(built)/views/tags.yatl", dialect: "yatl", source: 38, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[["layout","shell",null],["include","parts/row",{"folder":null,"extension":null,"plain":true}]],"hasLayout":true,"appends":true,"choosesLayout":"early","inspectsPage":false,"reads":["*"],"changes":["#head"],"lateChanges":[],"handovers":[["a","*"]]}, sites: [[38,0],[38,0],[38,13],[38,52],[38,69],[38,52],[38,86],[38,86],[38,86],[38,86],[38,86],[38,109],[38,133],[38,159]], values: [], factory: function (__$runtime, __$host) {
const __$c3 = {"blank":"nullish","prefer":"toString"};
const __$c4 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c5 = __$runtime.textPrinter(__$c3, __$c4);
const __$c6 = new __$runtime.Link("parts/row", {"folder":null,"extension":null,"plain":true});
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;__$frame.layout(("shell"
),({ "title": "T" }
), undefined);
{ ;__$frame.at = 3;const __$captured = __$runtime.captured(__$frame, /*async*/() => {;const __$caller = __$frame.at, __$out = __$frame.output;
__$out.text += __$c5((__$frame.at = 4, (("v" in __$names ? __$names : __$render.names)?.["v"]
)), __$frame);
;__$frame.at = __$caller;}, "slot");
;__$frame.at = 5;__$frame.contentFor(("head"
),(__$captured
));
}
{ ;__$frame.at = 6;const __$list0 = __$runtime.itemsOf(("list" in __$names ? __$names : __$render.names)?.["list"], "list");
;__$frame.at = 7;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (let __$index1 = 0; (__$frame.at = 8, __$index1 < __$list0.length); (__$frame.at = 9, __$index1++)) { ;__$frame.at = 10;;__$printing.next();const __$item2 = __$list0[__$index1];
__$out.text += ((__$frame.at = 11, (__$frame.include(("parts/row"
),({ "a": __$item2 }
), __$c6)
)));
}} finally { __$printing.end(); } } }
__$out.text += __$c5((__$frame.at = 12, ((__$names?.["o.constructor"] !== undefined ? __$names?.["o.constructor"] : __$runtime.ownProperty(("o" in __$names ? __$names : __$render.names)?.["o"], "constructor"))
)), __$frame) + __$c5((__$frame.at = 13, ((__$names?.["p.constructor"] !== undefined ? __$names?.["p.constructor"] : __$runtime.ownProperty(("p" in __$names ? __$names : __$render.names)?.["p"], "constructor"))
)), __$frame);

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/terms.json.oli", dialect: "oli", source: 39, waits: true, format: "json", outline: {"isContextual":true,"rereads":true,"disturbs":true,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"early","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[39,49],[39,59],[39,71],[39,95],[39,124],[39,139],[39,168],[39,211],[39,257],[39,357],[39,0],[39,0],[39,0]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = JSON.parse("{\"root\":{\"type\":\"object\",\"members\":[[\"kept\",{\"type\":\"shared\",\"index\":1},null],[\"again\",{\"type\":\"reference\",\"name\":\"kept\",\"index\":1,\"path\":[],\"site\":1},null],[\"path\",{\"type\":\"reference\",\"name\":\"base.inner.x\",\"index\":0,\"path\":[\"inner\",\"x\"],\"site\":2},null],[\"text\",{\"type\":\"text\",\"parts\":[\"is \",{\"type\":\"reference\",\"name\":\"o.k\",\"index\":null,\"path\":[],\"site\":3},\"!\"]},null],[\"list\",{\"type\":\"list\",\"items\":[1,true,null,{\"type\":\"reference\",\"name\":\"o.k\",\"index\":null,\"path\":[],\"site\":4}]},null],[\"link\",{\"type\":\"object\",\"members\":[[\"$$attributes\",{\"type\":\"shared\",\"index\":9},null],[\"$$body\",{\"type\":\"shared\",\"index\":10},null]],\"inner\":{\"type\":\"shared\",\"index\":10}},null],[\"shallow\",{\"type\":\"heir\",\"base\":{\"type\":\"reference\",\"name\":\"base\",\"index\":0,\"path\":[],\"site\":6},\"body\":{\"type\":\"object\",\"members\":[[\"inner\",{\"type\":\"object\",\"members\":[[\"y\",2,null]],\"inner\":null},null]],\"inner\":null},\"deep\":false},null],[\"deep\",{\"type\":\"heir\",\"base\":{\"type\":\"reference\",\"name\":\"base\",\"index\":0,\"path\":[],\"site\":7},\"body\":{\"type\":\"object\",\"members\":[[\"inner\",{\"type\":\"object\",\"members\":[[\"y\",2,null]],\"inner\":null},null]],\"inner\":null},\"deep\":true},null],[\"fromData\",{\"type\":\"heir\",\"base\":{\"type\":\"reference\",\"name\":\"o\",\"index\":null,\"path\":[],\"site\":8},\"body\":{\"type\":\"object\",\"members\":[[\"z\",3,null]],\"inner\":null},\"deep\":false},null],[\"group\",{\"type\":\"shared\",\"index\":2},null],[\"through\",{\"type\":\"reference\",\"name\":\"group.only.w\",\"index\":2,\"path\":[\"only\",\"w\"],\"site\":9},null]],\"inner\":null},\"shared\":[{\"type\":\"object\",\"members\":[[\"a\",1,null],[\"inner\",{\"type\":\"object\",\"members\":[[\"x\",1,null]],\"inner\":null},null]],\"inner\":null},{\"type\":\"reference\",\"name\":\"v\",\"index\":null,\"path\":[],\"site\":0},{\"type\":\"object\",\"members\":[[\"item\",{\"type\":\"object\",\"members\":[[\"$$attributes\",{\"type\":\"shared\",\"index\":3},null],[\"$$body\",{\"type\":\"shared\",\"index\":4},null]],\"inner\":{\"type\":\"shared\",\"index\":4}},{\"type\":\"object\",\"members\":[[\"item\",{\"type\":\"object\",\"members\":[[\"$$attributes\",{\"type\":\"shared\",\"index\":3},null],[\"$$body\",{\"type\":\"shared\",\"index\":4},null]],\"inner\":{\"type\":\"shared\",\"index\":4}},null]],\"inner\":null}],[\"item\",{\"type\":\"object\",\"members\":[[\"$$attributes\",{\"type\":\"shared\",\"index\":5},null],[\"$$body\",{\"type\":\"shared\",\"index\":6},null]],\"inner\":{\"type\":\"shared\",\"index\":6}},{\"type\":\"object\",\"members\":[[\"item\",{\"type\":\"object\",\"members\":[[\"$$attributes\",{\"type\":\"shared\",\"index\":5},null],[\"$$body\",{\"type\":\"shared\",\"index\":6},null]],\"inner\":{\"type\":\"shared\",\"index\":6}},null]],\"inner\":null}],[\"only\",{\"type\":\"object\",\"members\":[[\"$$attributes\",{\"type\":\"shared\",\"index\":7},null],[\"$$body\",{\"type\":\"shared\",\"index\":8},null]],\"inner\":{\"type\":\"shared\",\"index\":8}},{\"type\":\"object\",\"members\":[[\"only\",{\"type\":\"object\",\"members\":[[\"$$attributes\",{\"type\":\"shared\",\"index\":7},null],[\"$$body\",{\"type\":\"shared\",\"index\":8},null]],\"inner\":{\"type\":\"shared\",\"index\":8}},null]],\"inner\":null}]],\"inner\":null},{\"type\":\"pairs\",\"pairs\":[[\"n\",1]]},\"one\",{\"type\":\"pairs\",\"pairs\":[[\"n\",2]]},\"two\",{\"type\":\"pairs\",\"pairs\":[[\"n\",3]]},{\"type\":\"object\",\"members\":[[\"w\",4,null]],\"inner\":null},{\"type\":\"pairs\",\"pairs\":[[\"to\",{\"type\":\"reference\",\"name\":\"o.k\",\"index\":null,\"path\":[],\"site\":5}],[\"flag\",null]]},\"body\"]}");
const __$c1 = ["v","o.k","o"];
return function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {__$frame.onPin = (__$pinned) => { __$data = __$pinned; };
__$out.text += __$frame.reread();
;;__$frame.at = 11;__$frame.layout((false
),(undefined
), undefined);
__$out.text += __$frame.reread();{ const __$value = ((__$frame.at = 12, (__$runtime.scriptJson(__$runtime.oli.evaluate(__$c0, ( ((__$awaited = __$runtime.settle(__$frame, (__$runtime.oli.withValues(__$c1, __$data, __$render.names)))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), __$render.names, __$frame))
))); __$out.text += __$value; };

} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
};
}, prunable: null },
{ path: "/(built)/views/tree.oml", dialect: "oml", source: 40, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[40,0],[40,0],[41,6],[41,6],[40,50],[40,50],[40,50],[40,50],[40,61],[40,61],[40,61],[40,61],[40,76],[40,76],[40,76],[40,76],[40,89],[40,89],[40,89],[40,89],[40,89],[40,89],[40,89],[40,89],[40,89],[40,89],[40,89],[40,89],[40,102],[40,114],[40,109],[40,114],[42,14],[42,14],[42,14],[42,14],[42,14],[42,49],[42,46],[42,49],[42,64],[42,14],[42,14],[42,14],[42,14],[42,14],[42,49],[42,46],[42,49],[42,64],[42,64]], values: [], factory: function (__$runtime, __$host) {
const __$c25 = {"blank":"none","prefer":"toString"};
const __$c26 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c27 = __$runtime.textPrinter(__$c25, __$c26);
const __$c28 = __$runtime.textPrinter(__$c25, __$c26, "quoted");
const __$c29 = __$runtime.contextPrinter(__$c25, ["styleValue",["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""}]], __$c26);
const __$c30 = __$runtime.rawPrinter(__$c25);
return function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {__$frame.onPin = (__$pinned) => { __$data = __$pinned; };
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$argument0 = (__$runtime.inText(( ((__$awaited = __$runtime.settle(__$frame, (("v" in __$names ? __$names : __$render.names)?.["v"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), "v") ?? "");
__$out.text += "<i>" + __$c27((__$frame.at = 3, (__$argument0
)), __$frame) + "</i><p";
{ ;__$frame.at = 4;const __$value1 = ( ((__$awaited = __$runtime.settle(__$frame, ((__$runtime.oml.attributeOf(( ((__$awaited = __$runtime.settle(__$frame, (("v" in __$names ? __$names : __$render.names)?.["v"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), "v")
)))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)); ;__$frame.at = 5;if (__$value1 === "") {
__$out.text += " title";
} else {;__$frame.at = 6;if (!(__$value1 === false)) {
__$out.text += " title=\"" + __$c28((__$frame.at = 7, (__$value1
)), __$frame) + "\"";
}} }
{ ;__$frame.at = 8;const __$value2 = ( ((__$awaited = __$runtime.settle(__$frame, ((__$runtime.oml.attributeOf(( ((__$awaited = __$runtime.settle(__$frame, (("list" in __$names ? __$names : __$render.names)?.["list"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), "list")
)))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)); ;__$frame.at = 9;if (__$value2 === "") {
__$out.text += " class";
} else {;__$frame.at = 10;if (!(__$value2 === false)) {
__$out.text += " class=\"" + __$c28((__$frame.at = 11, (__$value2
)), __$frame) + "\"";
}} }
{ ;__$frame.at = 12;const __$value3 = ( ((__$awaited = __$runtime.settle(__$frame, ((__$runtime.oml.attributeOf(( ((__$awaited = __$runtime.settle(__$frame, (("off" in __$names ? __$names : __$render.names)?.["off"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), "off")
)))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)); ;__$frame.at = 13;if (__$value3 === "") {
__$out.text += " hidden";
} else {;__$frame.at = 14;if (!(__$value3 === false)) {
__$out.text += " hidden=\"" + __$c28((__$frame.at = 15, (__$value3
)), __$frame) + "\"";
}} }
{ ;__$frame.at = 16;const __$style4 = ( ((__$awaited = __$runtime.settle(__$frame, (("style" in __$names ? __$names : __$render.names)?.["style"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), __$pairs5 = __$runtime.oml.pairsOf(__$style4, "style");
;__$frame.at = 17;if (__$pairs5.length > 0) {
__$out.text += " style=\"";
;__$frame.at = 18;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (let __$index6 = 0; (__$frame.at = 19, __$index6 < __$pairs5.length); (__$frame.at = 20, __$index6++)) {
;__$frame.at = 21;;__$printing.next();if (__$index6 > 0) {
__$out.text += "; ";
} else {
}
__$out.text += __$c29((__$frame.at = 22, (__$pairs5[__$index6][0]
)), __$frame) + ": " + __$c29((__$frame.at = 23, (__$pairs5[__$index6][1]
)), __$frame);
}} finally { __$printing.end(); } }
__$out.text += "\"";
} else {
{ ;__$frame.at = 24;const __$value7 = ( ((__$awaited = __$runtime.settle(__$frame, ((__$runtime.oml.attributeOf(__$style4, "style")
)))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)); ;__$frame.at = 25;if (__$value7 === "") {
__$out.text += " style";
} else {;__$frame.at = 26;if (!(__$value7 === false)) {
__$out.text += " style=\"" + __$c29((__$frame.at = 27, (__$value7
)), __$frame) + "\"";
}} }
}
}
__$out.text += ">is ";{ const __$value = __$c27((__$frame.at = 28, (__$runtime.inText(( ((__$awaited = __$runtime.settle(__$frame, (("v" in __$names ? __$names : __$render.names)?.["v"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), "v")
)), __$frame); __$out.text += __$value; }__$out.text += "!</p>";
{ ;__$frame.at = 29;let __$value19 = ( ((__$awaited = __$runtime.settle(__$frame, (("list" in __$names ? __$names : __$render.names)?.["list"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited));
;__$frame.at = 30;if (__$value19 === null) {
__$out.text += "<div/>";
} else {
__$out.text += "<div>" + __$c27((__$frame.at = 31, (__$runtime.oml.contentOf(__$value19, "list", " ", true)
)), __$frame) + "</div>";
}
}
;__$frame.at = 32;const __$list8 = __$runtime.itemsOf(( ((__$awaited = __$runtime.settle(__$frame, ((__$names?.["node.children"] !== undefined ? __$names?.["node.children"] : ("node" in __$names ? __$names : __$render.names)?.["node"]?.["children"])))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), "node.children");
;__$frame.at = 33;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (let __$index9 = 0; (__$frame.at = 34, __$index9 < __$list8.length); (__$frame.at = 35, __$index9++)) { ;__$frame.at = 36;;__$printing.next();const __$item10 = __$list8[__$index9];
{ ;__$frame.at = 37;let __$value20 = ( ((__$awaited = __$runtime.settle(__$frame, (__$item10?.["name"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited));
;__$frame.at = 38;if (__$value20 === null) {
__$out.text += "<b/>";
} else {
__$out.text += "<b>" + __$c27((__$frame.at = 39, (__$runtime.oml.contentOf(__$value20, "node.name", " ", true)
)), __$frame) + "</b>";
}
}
;__$frame.at = 40;const __$routine12 = __$runtime.namedBlock(__$frame, "+down", "markup", /*async*/ __$runtime.awaiting(__$frame, async (__$depth22, __$indent21, __$parameter11) => {;const __$caller = __$frame.at, __$out = __$frame.output;let __$awaited; try {
;__$frame.at = 41;const __$list13 = __$runtime.itemsOf(( ((__$awaited = __$runtime.settle(__$frame, (__$parameter11?.["children"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), "node.children");
;__$frame.at = 42;for (let __$index14 = 0; (__$frame.at = 43, __$index14 < __$list13.length); (__$frame.at = 44, __$index14++)) { ;__$frame.at = 45;const __$item15 = __$list13[__$index14];
{ ;__$frame.at = 46;let __$value24 = ( ((__$awaited = __$runtime.settle(__$frame, (__$item15?.["name"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited));
;__$frame.at = 47;if (__$value24 === null) {
__$out.text += "<b/>";
} else {
__$out.text += "<b>" + __$c27((__$frame.at = 48, (__$runtime.oml.contentOf(__$value24, "node.name", " ", true)
)), __$frame) + "</b>";
}
}
__$out.text += __$c30((__$frame.at = 49, (__$routine12(__$runtime.oml.deeper(__$depth22, "+down"), __$indent21 + "", __$item15)
)), __$frame);
}
;__$frame.at = __$caller;
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }}));
__$out.text += __$c30((__$frame.at = 50, (__$routine12(__$runtime.oml.deeper(0, "+down"), "", __$item10)
)), __$frame);
}} finally { __$printing.end(); } }

} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
};
}, prunable: null },
{ path: "/(built)/views/typed.dot2", dialect: "dot2", source: 43, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["n"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[43,0],[43,5]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return Object.assign(function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;__$out.text += __$c1((__$frame.at = 1, (__$runtime.typed("number", (it.n))
)), __$frame);

return __$frame.text;
}, { covers: (top, base) => ("n" in top ? !("n" in Object.prototype) : !("n" in base)) });
}, prunable: null },
{ path: "/(built)/views/values/all.dot", dialect: "dot", source: 44, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["all"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[44,0],[44,0],[44,0],[44,0],[44,0],[44,0],[44,0],[44,0],[44,18],[44,25]], values: [], factory: function (__$runtime, __$host) {
const __$c3 = {"blank":"falsy","prefer":"toString"};
const __$c4 = {"table":{"&":"&#38;","<":"&#60;",">":"&#62;","\"":"&#34;","'":"&#39;","/":"&#47;"},"spare":"#?\\w+;"};
const __$c5 = __$runtime.textPrinter(__$c3, __$c4);
const __$c6 = {"blank":"none","prefer":"valueOf"};
const __$c7 = __$runtime.rawPrinter(__$c6);
return Object.assign(function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;;__$frame.at = 1;var __$list0 = (it.all); ;__$frame.at = 2;if (__$list0) { ;__$frame.at = 3;var __$index2 = -1, __$last1 = __$list0.length - 1; ;__$frame.at = 4;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {while ((__$frame.at = 5, __$index2 < __$last1)) { ;__$frame.at = 6;;__$printing.next();__$index2 += 1; ;__$frame.at = 7;var x = __$list0[__$index2];
__$out.text += "[" + __$c7((__$frame.at = 8, (x
)), __$frame) + "|" + __$c5((__$frame.at = 9, (x
)), __$frame) + "]";
}} finally { __$printing.end(); } } }

return __$frame.text;
}, { covers: (top, base) => ("all" in top ? !("all" in Object.prototype) : !("all" in base)) });
}, prunable: null },
{ path: "/(built)/views/values/all.ktl", dialect: "ktl", source: 45, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":false,"choosesLayout":"never","inspectsPage":false,"reads":["all"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[45,0],[45,0],[45,0],[45,0],[45,0],[45,0],[45,0],[45,0],[45,0],[45,0],[45,0],[45,14],[45,19],[45,19]], values: [], factory: function (__$runtime, __$host) {
const __$c4 = Array.isArray;
const __$c5 = { __proto__: null };
const __$c7 = {"blank":"undefined","prefer":"valueOf"};
const __$c8 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c9 = __$runtime.textPrinter(__$c7, __$c8);
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;;__$frame.at = 1;let _ = __$runtime.ktl.givenData(__$frame), $, __$value0, __$index1, __$item2, __$before3;
try { ;__$frame.at = 2;__$value0 = ( ("all" in __$scope ? __$scope : "all" in __$render.names ? __$render.names : { all: typeof all === "undefined" ? undefined : all }).all 
); } catch (__$thrown) {const __$caught = __$frame.at; ;__$frame.at = 3;__$runtime.ktl.absorb(__$thrown); ;__$frame.at = 4;__$value0 = undefined; } ;__$frame.at = 5;for (__$index1 = 0, __$value0 = __$c4(__$value0) ? __$value0 : []; (__$frame.at = 6, __$index1 < __$value0.length); (__$frame.at = 7, __$index1++)) {try { ;__$frame.at = 8;__$before3 = __$out.text; ;__$frame.at = 9;{ const __$with6 = __$runtime.scopeOf(((__$item2 = __$value0[__$index1]) || __$c5)); { ;__$frame.at = 10;let _ = __$item2, $ = __$index1;
__$out.text += "[" + __$c9((__$frame.at = 11, ( _ 
)), __$frame) + "]";
}} } catch (__$thrown) {const __$caught = __$frame.at; ;__$frame.at = 12;__$runtime.ktl.absorb(__$thrown); ;__$frame.at = 13;__$out.text = __$before3; }}
}
return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/values/all.lodash", dialect: "lodash", source: 46, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["all","print","_"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[46,0],[46,3],[46,33],[46,41],[46,64]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"deep"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
const __$c5 = {"blank":"nullish","prefer":"valueOf"};
const __$c6 = __$runtime.rawPrinter(__$c5);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
const __$vars = { print: (...__$values) => { for (const __$value of __$values)  __$runtime.sloppyTarget(__$frame.output).text += __$c1(__$value, __$frame); } };
{; ;__$frame.at = 1;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (const x of ("all" in __$scope ? __$scope : "all" in __$render.names ? __$render.names : { all: all }).all) { 
;__$printing.next();__$out.text += "[" + __$c4((__$frame.at = 2, ( x 
)), __$frame) + "|";
 ;__$frame.at = 3; __$runtime.dropped(__$frame, ("print" in __$scope ? __$scope : { print: __$runtime.unbound(__$vars.print) }).print(x)) 
__$out.text += "]";
 }} finally { __$printing.end(); } } 
__$out.text += __$c6((__$frame.at = 4, ( ("_" in __$scope ? __$scope : "_" in __$render.names ? __$render.names : { _: __$host.library("lodash") })._.kebabCase('aB') 
)), __$frame);
}
return __$frame.text;
}, { covers: (top, base) => ("all" in top ? !("all" in Object.prototype) : !("all" in base)) && ("_" in top ? !("_" in Object.prototype) : !("_" in base)) && !("print" in top || "print" in base) });
}, prunable: null },
{ path: "/(built)/views/values/all.tmpl", dialect: "mojo", source: 47, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["all"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[47,0],[47,3],[47,33]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"toString"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{; ;__$frame.at = 1;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (const x of ("all" in __$scope ? __$scope : "all" in __$render.names ? __$render.names : { all: all }).all) { 
;__$printing.next();__$out.text += "[" + __$c2((__$frame.at = 2, (x
)), __$frame) + "]";
 }} finally { __$printing.end(); } } 
}
return __$frame.text;
}, { covers: (top, base) => ("all" in top ? !("all" in Object.prototype) : !("all" in base)) });
}, prunable: null },
{ path: "/(built)/views/values/all.us", dialect: "underscore", source: 48, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["all","_"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[48,0],[48,3],[48,33],[48,49]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
const __$c5 = __$runtime.rawPrinter(__$c2);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{; ;__$frame.at = 1;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (const x of ("all" in __$scope ? __$scope : "all" in __$render.names ? __$render.names : { all: all }).all) { 
;__$printing.next();__$out.text += "[" + __$c4((__$frame.at = 2, ( x 
)), __$frame) + "]";
 }} finally { __$printing.end(); } } 
__$out.text += __$c5((__$frame.at = 3, ( ("_" in __$scope ? __$scope : "_" in __$render.names ? __$render.names : { _: __$host.library("underscore") })._.first([7, 8]) 
)), __$frame);
}
return __$frame.text;
}, { covers: (top, base) => ("all" in top ? !("all" in Object.prototype) : !("all" in base)) && ("_" in top ? !("_" in Object.prototype) : !("_" in base)) });
}, prunable: null },
{ path: "/(built)/views/waits/blocks.tmpl", dialect: "mojo", source: 49, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[["layout","../shell",null],["include","slow",{"folder":null,"extension":null,"plain":true}]],"hasLayout":true,"appends":true,"choosesLayout":"early","inspectsPage":false,"reads":["layout","mixin","tick","contentFor","v","include"],"changes":["#head"],"lateChanges":["#head"],"handovers":[]}, sites: [[49,0],[49,3],[49,23],[49,54],[49,76],[49,91],[49,124],[49,149],[49,161],[49,176],[49,198],[49,220],[49,237],[49,248],[49,269]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"toString"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
const __$c3 = {"blank":"nullish","prefer":"toString"};
const __$c4 = __$runtime.textPrinter(__$c3, __$c1);
const __$c5 = new __$runtime.Link("slow", {"folder":null,"extension":null,"plain":true});
return function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
const __$helpers = new __$runtime.Helpers(__$frame, __$c4);
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {let __$scope = __$runtime.scopeOf(__$data);
__$frame.onPin = (__$pinned) => { __$data = __$pinned; __$scope = __$runtime.scopeOf(__$pinned); };
{; ;__$frame.at = 1;(typeof __$scope.layout === "function" ? __$scope : typeof __$render.names.layout === "function" ? __$render.names : __$helpers).layout('../shell'); ;__$frame.at = 2;const m = (typeof __$scope.mixin === "function" ? __$scope : typeof __$render.names.mixin === "function" ? __$render.names : __$helpers).mixin( __$runtime.forking(__$frame, async (x) => {;const __$caller = __$frame.at, __$out = __$frame.output;let __$awaited; try { ;__$frame.at = 3; __$runtime.resume(await __$runtime.suspend(__$frame, (("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick()), true)) 
__$out.text += "<i>";

__$out.text += __$c2((__$frame.at = 4, (x
)), __$frame) + "</i>";
 ;__$frame.at = __$caller;
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }})); ;__$frame.at = 5;(typeof __$scope.contentFor === "function" ? __$scope : typeof __$render.names.contentFor === "function" ? __$render.names : __$helpers).contentFor('head',  __$runtime.forking(__$frame, async () => {;const __$caller = __$frame.at, __$out = __$frame.output;let __$awaited; try { ;__$frame.at = 6; __$runtime.resume(await __$runtime.suspend(__$frame, (("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick()), true)) 
__$out.text += "<meta>";

__$out.text += __$c2((__$frame.at = 7, (("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v
)), __$frame);
 ;__$frame.at = __$caller;
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }})) 
;__$frame.at = 8;const named = __$runtime.namedBlock(__$frame, "named", "promise",  __$runtime.forking(__$frame, async (x) => {;const __$caller = __$frame.at, __$out = __$frame.output;let __$awaited; try {
 ;__$frame.at = 9; __$runtime.resume(await __$runtime.suspend(__$frame, (("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick()), true)) 
__$out.text += "<u>";

__$out.text += __$c2((__$frame.at = 10, (x
)), __$frame) + "</u>";
;__$frame.at = __$caller;
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }}));
;{ const __$value = __$c2((__$frame.at = 11, ( __$runtime.resume(await __$runtime.suspend(__$frame, (m(("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v)), true))
)), __$frame); __$out.text += __$value; }__$out.text += __$c2((__$frame.at = 12, (m(2)
)), __$frame);{ const __$value = __$c2((__$frame.at = 13, ( __$runtime.resume(await __$runtime.suspend(__$frame, (named(("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v)), true))
)), __$frame); __$out.text += __$value; };{ const __$value = __$c2((__$frame.at = 14, ( ((__$awaited = __$runtime.settle(__$frame, (( __$runtime.resume(await __$runtime.suspend(__$frame, ((typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "value", __$c5)).include('slow')), true)))))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited).length
)), __$frame); __$out.text += __$value; };
}
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
};
}, prunable: null },
{ path: "/(built)/views/waits/deep.tmpl", dialect: "mojo", source: 50, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["n"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[50,0],[50,0],[50,14],[50,28],[50,73]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"toString"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
const __$c3 = new __$runtime.Literal("end");
return function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {let __$scope = __$runtime.scopeOf(__$data);
__$frame.onPin = (__$pinned) => { __$data = __$pinned; __$scope = __$runtime.scopeOf(__$pinned); };
{;;__$frame.at = 1;const down = __$runtime.namedBlock(__$frame, "down", "promise",  __$runtime.forking(__$frame, async (n) => {;const __$caller = __$frame.at, __$out = __$frame.output;let __$awaited; try {
 ;__$frame.at = 2; __$runtime.resume(await __$runtime.suspend(__$frame, (0), true)) 
;{ const __$value = __$c2((__$frame.at = 3, (n ?  __$runtime.resume(await __$runtime.suspend(__$frame, (down(n - 1)), true)) : (__$render.deferring ? __$c3 : "end")
)), __$frame); __$out.text += __$value; };

;__$frame.at = __$caller;
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }}));
;{ const __$value = __$c2((__$frame.at = 4, ( __$runtime.resume(await __$runtime.suspend(__$frame, (down(("n" in __$scope ? __$scope : "n" in __$render.names ? __$render.names : { n: n }).n)), true))
)), __$frame); __$out.text += __$value; };
}
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
};
}, prunable: null },
{ path: "/(built)/views/waits/fails.tmpl", dialect: "mojo", source: 51, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["tick","boom"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[51,0],[51,3],[51,23]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"toString"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
return Object.assign(function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {let __$scope = __$runtime.scopeOf(__$data);
__$frame.onPin = (__$pinned) => { __$data = __$pinned; __$scope = __$runtime.scopeOf(__$pinned); };
{; ;__$frame.at = 1; __$runtime.resume(await __$runtime.suspend(__$frame, (("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick()), true)) 
__$out.text += "\n";

;{ const __$value = __$c2((__$frame.at = 2, ([ __$runtime.resume(await __$runtime.suspend(__$frame, (("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick()), true)),  __$runtime.kept(("boom" in __$scope ? __$scope : "boom" in __$render.names ? __$render.names : { boom: __$runtime.unbound(boom) }).boom())]
)), __$frame); __$out.text += __$value; };
}
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
}, { covers: (top, base) => !("tick" in top || "tick" in base) && !("boom" in top || "boom" in base) });
}, prunable: null },
{ path: "/(built)/views/waits/maybe.tmpl", dialect: "mojo", source: 52, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":false,"choosesLayout":"never","inspectsPage":false,"reads":["wait","tick","stop"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[52,0],[52,3],[52,13],[52,32],[52,42]], values: [], factory: function (__$runtime, __$host) {
return Object.assign(function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {let __$scope = __$runtime.scopeOf(__$data);
__$frame.onPin = (__$pinned) => { __$data = __$pinned; __$scope = __$runtime.scopeOf(__$pinned); };
{; ;__$frame.at = 1;if (("wait" in __$scope ? __$scope : "wait" in __$render.names ? __$render.names : { wait: wait }).wait) {;__$frame.at = 2; __$runtime.resume(await __$runtime.suspend(__$frame, (("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick()), true))} 
__$out.text += "a";

 ;__$frame.at = 3;if (("stop" in __$scope ? __$scope : "stop" in __$render.names ? __$render.names : { stop: stop }).stop) {;__$frame.at = 4;return (__$out.text = __$runtime.returned((undefined), __$out.text));} 
__$out.text += "b";

}
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
}, { covers: (top, base) => ("wait" in top ? !("wait" in Object.prototype) : !("wait" in base)) && ("stop" in top ? !("stop" in Object.prototype) : !("stop" in base)) && !("tick" in top || "tick" in base) });
}, prunable: null },
{ path: "/(built)/views/waits/outer.us", dialect: "underscore", source: 53, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"include","links":[["include","fails",{"folder":null,"extension":null,"plain":true}]],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["include"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[53,0],[53,7]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = __$runtime.rawPrinter(__$c2);
const __$c4 = new __$runtime.Link("fails", {"folder":null,"extension":null,"plain":true});
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "\n\n " + __$c3((__$frame.at = 1, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "raw", __$c4)).include('fails') 
)), __$frame);
}
return __$frame.text;
}, { covers: (top, base) => !("include" in top || "include" in base) });
}, prunable: null },
{ path: "/(built)/views/waits/page.us", dialect: "underscore", source: 54, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"include","links":[["layout","../shell",null],["include","slow",{"folder":null,"extension":null,"plain":true}]],"hasLayout":true,"appends":true,"choosesLayout":"early","inspectsPage":false,"reads":["layout","contentFor","include"],"changes":["#head"],"lateChanges":[],"handovers":[]}, sites: [[54,0],[54,3],[54,23],[54,59],[54,80]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = __$runtime.rawPrinter(__$c2);
const __$c4 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c5 = __$runtime.textPrinter(__$c0, __$c4);
const __$c6 = new __$runtime.Link("slow", {"folder":null,"extension":null,"plain":true});
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$helpers = new __$runtime.Helpers(__$frame, __$c5);
const __$scope = __$runtime.scopeOf(__$data);
{; ;__$frame.at = 1;(typeof __$scope.layout === "function" ? __$scope : typeof __$render.names.layout === "function" ? __$render.names : __$helpers).layout('../shell'); ;__$frame.at = 2;(typeof __$scope.contentFor === "function" ? __$scope : typeof __$render.names.contentFor === "function" ? __$render.names : __$helpers.forLiteral()).contentFor('head', 'before ') 
__$out.text += __$c3((__$frame.at = 3, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : new __$runtime.Includer(__$frame, "raw", __$c6)).include('slow') 
)), __$frame);
 ;__$frame.at = 4;(typeof __$scope.contentFor === "function" ? __$scope : typeof __$render.names.contentFor === "function" ? __$render.names : __$helpers.forLiteral()).contentFor('head', ' after') 
__$out.text += "!";
}
return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/waits/slow.tmpl", dialect: "mojo", source: 55, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["tick","contentFor","v"],"changes":["#head"],"lateChanges":["#head"],"handovers":[]}, sites: [[55,0],[55,3],[55,17],[55,53]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"toString"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
const __$c3 = {"blank":"nullish","prefer":"toString"};
const __$c4 = __$runtime.textPrinter(__$c3, __$c1);
return Object.assign(function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
const __$helpers = new __$runtime.Helpers(__$frame, __$c4);
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {let __$scope = __$runtime.scopeOf(__$data);
__$frame.onPin = (__$pinned) => { __$data = __$pinned; __$scope = __$runtime.scopeOf(__$pinned); };
{; ;__$frame.at = 1; __$runtime.resume(await __$runtime.suspend(__$frame, (("tick" in __$scope ? __$scope : "tick" in __$render.names ? __$render.names : { tick: __$runtime.unbound(tick) }).tick()), true)); ;__$frame.at = 2;(typeof __$scope.contentFor === "function" ? __$scope : typeof __$render.names.contentFor === "function" ? __$render.names : __$helpers.forLiteral()).contentFor('head', 'slow') 
__$out.text += "<b>";

__$out.text += __$c2((__$frame.at = 3, (("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v
)), __$frame) + "</b>";
}
} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
}, { covers: (top, base) => ("v" in top ? !("v" in Object.prototype) : !("v" in base)) && !("tick" in top || "tick" in base) && !("contentFor" in top || "contentFor" in base) });
}, prunable: null },
{ path: "/(built)/views/wraps/default.ongine", dialect: "ongine", source: 56, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":true,"opening":"element","links":[["layout","default",{"folder":"./wraps","extension":".ongine"}]],"hasLayout":true,"appends":true,"choosesLayout":"early","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[56,0],[56,0],[56,0],[56,0],[56,0],[56,0],[56,0],[56,0],[56,19],[56,19],[56,19]], values: [], factory: function (__$runtime, __$host) {
const __$c2 = {"blank":"none","prefer":"toString"};
const __$c3 = __$runtime.rawPrinter(__$c2);
const __$c4 = {"folder":"./wraps","extension":".ongine"};
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$doctype = __$runtime.ongine.chooseDoctype(__$frame, "<!DOCTYPE HTML>", "<!DOCTYPE HTML>");
;__$frame.at = 3;__$choice0: { ;__$frame.at = 4;if (__$runtime.ongine.isPage(__$frame)) {
;__$frame.at = 5;__$frame.layout(("default"
),(undefined
), __$c4);
} }
__$out.text += ((__$frame.at = 6, (__$runtime.ongine.printDoctype(__$frame)
)));
;__$frame.at = 7;let __$outlet = -1, __$begun = __$doctype !== "";
__$out.text += "<main>";
;__$frame.at = 8;if (__$outlet === -1) { ;__$frame.at = 9;__$outlet = 0;
__$out.text += __$c3((__$frame.at = 10, (__$frame.content((undefined
),(""
), true)
)), __$frame);
}
__$out.text += "</main>";

return __$frame.text;
};
}, prunable: null },
{ path: null, dialect: "chinstrap", source: 57, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["n"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[57,0],[57,0],[57,7],[57,7]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c3 = __$runtime.textPrinter(__$c0, __$c2);
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;;__$frame.at = 1;let __$firstIterator = {}, __$iterator = __$firstIterator, __$owner;
__$out.text += "<b>";
{ ;__$frame.at = 2;const __$result = __$runtime.chinstrap.autoCall(__$data, ((("n" in __$scope ? __$scope : "n" in __$render.names ? __$render.names : { n: n }).n
)), __$iterator, __$firstIterator);
__$out.text += __$c3((__$frame.at = 3, (__$result
)), __$frame);
}
__$out.text += "</b>";
}
return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/parts/cell.html", dialect: "chibiprint", source: 58, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[58,0],[58,0],[58,0],[58,1],[58,8],[58,19],[58,32],[58,37]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = Object;
const __$c1 = {"blank":"undefined","prefer":"valueOf"};
const __$c2 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c3 = __$runtime.textPrinter(__$c1, __$c2);
return function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
;;__$frame.at = 1;let __$value; ;__$frame.at = 2;const __$variables = __$runtime.scopeOf(__$data);
__$out.text += "(" + __$c3((__$frame.at = 3, (("key" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("key" in __$c0.prototype) || __$c0.hasOwn(__$variables, "key")) ? __$variables["key"] : __$runtime.chibiprint.variable(__$variables, "key", __$render.names))
)), __$frame) + " " + __$c3((__$frame.at = 4, (("content" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("content" in __$c0.prototype) || __$c0.hasOwn(__$variables, "content")) ? __$variables["content"] : __$runtime.chibiprint.variable(__$variables, "content", __$render.names))
)), __$frame) + " " + __$c3((__$frame.at = 5, (("container" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("container" in __$c0.prototype) || __$c0.hasOwn(__$variables, "container")) ? __$variables["container"] : __$runtime.chibiprint.variable(__$variables, "container", __$render.names))
)), __$frame) + " " + __$c3((__$frame.at = 6, (("k" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("k" in __$c0.prototype) || __$c0.hasOwn(__$variables, "k")) ? __$variables["k"] : __$runtime.chibiprint.variable(__$variables, "k", __$render.names))
)), __$frame) + " " + __$c3((__$frame.at = 7, (__$runtime.chibiprint.variable(__$variables, "parent.o.x", __$render.names)
)), __$frame) + ")";

return __$frame.text;
};
}, prunable: null }
],
fragments: ["/(built)/views/uses.oli"],
};

/** @param {import('polyview/runtime').RuntimeOptions} [options] */
export default (options) => __$builtViews(__$build, options);
