// Written by "polyview build". Build it again rather than edit it.
import { builtViews as __$builtViews } from 'polyview/runtime';
import __$library0 from "underscore";

const __$build = {
format: 1,
roots: ["/(built)/views"],
extensions: [[".chibi","chibiprint"],[".chinstrap","chinstrap"],[".template.html","chinstrap"],[".dot","dot"],[".jst","dot"],[".dot2","dot2"],[".ktl","ktl"],[".lodash","lodash"],[".meta","meta"],[".tmpl","mojo"],[".html.tmpl","mojo"],[".json.oli","oli"],[".oml","oml"],[".oli","oml"],[".ongine","ongine"],[".tem","tem"],[".us","underscore"],[".yatl","yatl"],[".zkt","zokugun"]],
layout: false,
globals: {  },
needs: [],
libraries: { "underscore": __$library0 },
sources: [
["absorbs.ktl","{{? no.such }}a{{:}}b{{?}}",null],
["calls.chinstrap","{{= n }}{{% '<b>', {} }}",null],
["fails.dot","\n{{=it.no.such}}",null],
["helpers.lodash","<% layout('shell'); var m = mixin((x) => { %><b><%- x %></b><% }); contentFor('head', () => { %><%- m(v) %><% }); free = 1; print(String(free)) %><%= include('row', { a: v }) %><%- safe('<i>') %><%- content('none', v) %><% return %>",null],
["item.chibi","{$content}{$k}{$parent.n}",null],
["list.chibi","{!list $rows {$file}.chibi}{!list $list item.chibi}{$o.k}",null],
["item.chibi","{$content}{$k}{$parent.n}",[5,27]],
["master.tem","{{master shell}}{{contentFor head}}{{= it.v}}{{/}}{{tem row {a: 1} }}{{/}}",null],
["partials/tip.chibi","<li>{$content}</li>\n",null],
["paths.meta","#{o.k}#{list.0}#{include('row', {a: o.k})}#{json(o)}",null],
["places.us","<a href=\"<%- u %>\" src=\"<%- v %><%- u %>\" a=<%- v %> <%- v %> onclick=\"f('&<%- v %>')\" style=\"a:<%- v %>;b:url(<%- v %>);c:'<%- v %>'\"><h<%- n %>><a href=\"javascript:f('<%- v %>')\"><!-- <%- v %>><!-- --><script>f(<%- json(list) %>, 1-<%- n %>, /<%- v %>/, '</<%- v %>', a.<%- n %>) // <%- v %>\n</script><% if (n) { %><script><% } %><%- v %>",null],
["repeat.ongine","{\"api\":\"repeat\",\"number\":\"{{n}}\",\"in\":\"{{constructor}}x\"}",null],
["row.us","<%- a %><%= _.size([1]) %>",null],
["samples/chibiprint.chibi","<h3>{$name}</h3>\n<ul>\n  {!list $tips ../partials/tip.chibi}\n</ul>\n",null],
["partials/tip.chibi","<li>{$content}</li>\n",[13,24]],
["samples/chinstrap.chinstrap","<h3>{{= name }}</h3>\n<ul>\n  {{ FOR const tip of tips }}<li>{{= tip }}</li>{{ /FOR }}\n</ul>\n",null],
["samples/dot.dot","<h3>{{! it.name }}</h3>\n<ul>\n  {{~ it.tips :tip }}<li>{{! tip }}</li>{{~}}\n</ul>\n",null],
["samples/dot2.dot2","<h3>{{! it.name }}</h3>\n<ul>\n  {{~ it.tips :tip }}<li>{{! tip }}</li>{{~}}\n</ul>\n<p>{{%n= it.tips.length }} tips</p>\n",null],
["samples/ktl.ktl","<h3>{{ name }}</h3>\n<ul>\n  {{# tips }}<li>{{ _ }}</li>{{#}}\n</ul>\n",null],
["samples/lodash.lodash","<h3><%- name %></h3>\n<ul>\n  <% for (const tip of tips) { %><li><%- tip %></li><% } %>\n</ul>\n<p>${ tips.length } tips</p>\n",null],
["samples/meta.meta","<h3>#{name}</h3>\n<ul>\n  <li>#{tips.0}</li>\n  #{if(tips.1, '<li>#{tips.1}</li>', '')}\n</ul>\n",null],
["samples/mojo.html.tmpl","<h3><%= name %></h3>\n<ul>\n  % for (const tip of tips) {\n  <li><%= tip %></li>\n  % }\n</ul>\n",null],
["samples/oli.json.oli","title: *name\ncare:\n  tips: *tips\n  hardy: no\nend\n",null],
["samples/oml.oml","h3: *name\nul:\n  each tip in tips:\n    li: *tip\n  end\nend\n",null],
["samples/ongine.ongine","[\n  { \"tag\": \"h3\", \"in\": \"{{name}}\" },\n  { \"tag\": \"ul\", \"in\": {\n    \"api\": \"each\", \"array\": \"tips\",\n    \"in\": { \"tag\": \"li\", \"in\": \"{{item}}\" }\n  } }\n]\n",null],
["samples/tem.tem","<h3>{{= it.name}}</h3>\n<ul>\n  {{for it.tips tip}}<li>{{= tip}}</li>{{/}}\n</ul>\n",null],
["samples/underscore.us","<h3><%- name %></h3>\n<ul>\n  <% tips.forEach(function (tip) { %><li><%- tip %></li><% }) %>\n</ul>\n",null],
["samples/yatl.yatl","{\n  \"h3\": { \"$data\": \"name\" },\n  \"ul\": {\n    \"$each\": [\"tips\", \"tip\", { \"li\": { \"$data\": \"tip\" } }]\n  }\n}\n",null],
["samples/zokugun.zkt","{{#item(text)}}<li>{{!text}}</li>{{#}}\n<h3>{{!it.name}}</h3>\n<ul>\n  {{~it.tips :tip}}{{:item(tip)}}{{~}}\n</ul>\n",null],
["shell.tem","<head>{{yield head}}</head>{{yield}}",null],
["sloppy.dot","{{ var o = Object.freeze({a: 1}); o.a = 2; delete o.a; }}{{=o.a}}{{=typeof this}}",null],
["tree.oml","mixin down(x):\n  each r in rows:\n    p(title: *v, data: *o): \"is *r.k\"\n  end\nend\n+down(1)\ndiv: *list\n",null],
["typed.dot2","{{%n=it.n}}",null],
["waits.tmpl","<{b(x)}><%= await x %><{/b}><%= await b(v) %><%= await include('row', { a: 2 }) %>",null],
["(string)","<b>",null]
],
views: [
{ path: "/(built)/views/absorbs.ktl", dialect: "ktl", source: 0, waits: false, keys: null, sites: [[0,0],[0,0],[0,0],[0,0],[0,0],[0,0],[0,0],[0,21],[0,21]], values: [], factory: function (__$runtime, __$host) {
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
const __$scope = __$runtime.scopeOf(__$data);
{;;__$frame.at = 1;let _ = __$frame.hasData ? __$frame.data : undefined, $, __$value0, __$index1, __$item2, __$before3;
try { ;__$frame.at = 2;__$value0 = ( ("no" in __$scope ? __$scope : "no" in __$render.names ? __$render.names : { no: typeof no === "undefined" ? undefined : no }).no.such 
); } catch (__$thrown) { ;__$frame.at = 3;__$runtime.absorb(__$thrown); ;__$frame.at = 4;__$value0 = undefined; } ;__$frame.at = 5;__$before3 = __$out; try { ;__$frame.at = 6;if (__$value0) {
__$out += "a";
} else {
__$out += "b";
} } catch (__$thrown) { ;__$frame.at = 7;__$runtime.absorb(__$thrown); ;__$frame.at = 8;__$out = __$before3; }
}
return __$out;
};
} },
{ path: "/(built)/views/calls.chinstrap", dialect: "chinstrap", source: 1, waits: false, keys: null, sites: [[1,0],[1,0],[1,4],[1,4],[1,8]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c3 = __$runtime.textPrinter(__$c0, __$c2);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
const __$scope = __$runtime.scopeOf(__$data);
{;;__$frame.at = 1;let __$firstIterator = {}, __$iterator = __$firstIterator, __$owner;
{ ;__$frame.at = 2;const __$result = __$runtime.autoCall(__$data, (("n" in __$scope ? __$scope : "n" in __$render.names ? __$render.names : { n: n }).n
), __$iterator, __$firstIterator);
__$out += __$c3((__$frame.at = 3, (__$result
)));
}
__$out += ((__$frame.at = 4, (__$frame.embed(__$runtime.typed("string", '<b>'), {})
)));
}
return __$out;
};
} },
{ path: "/(built)/views/fails.dot", dialect: "dot", source: 2, waits: false, keys: {"read":["no"],"used":[]}, sites: [[2,0],[2,4]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return function (__$frame, it
) {
const __$render = __$frame.render;
var out = "";
;out += __$c1((__$frame.at = 1, (it.no.such
)));

return out;
};
} },
{ path: "/(built)/views/helpers.lodash", dialect: "lodash", source: 3, waits: false, keys: null, sites: [[3,0],[3,3],[3,20],[3,52],[3,67],[3,100],[3,114],[3,124],[3,150],[3,181],[3,199],[3,223]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"deep"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
const __$c5 = {"blank":"nullish","prefer":"valueOf"};
const __$c6 = __$runtime.rawPrinter(__$c5);
const __$c7 = __$runtime.textPrinter(__$c0, __$c3);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
const __$helpers = new __$runtime.Helpers(__$frame, __$c7);
const __$scope = __$runtime.scopeOf(__$data);
const __$vars = { print: (...values) => { for (const value of values) __$out += __$c1(value); }, m: undefined };
{; ;__$frame.at = 1;(typeof __$scope.layout === "function" ? __$scope : typeof __$render.names.layout === "function" ? __$render.names : __$helpers).layout('shell'); ;__$frame.at = 2;var  __$unused = ("m" in __$scope ?  __$runtime.sloppyTarget(__$scope) : __$vars).m = (typeof __$scope.mixin === "function" ? __$scope : typeof __$render.names.mixin === "function" ? __$render.names : new __$runtime.Helpers(__$frame, __$c7, (__$fresh) => { const __$spare = __$out; __$out = __$fresh; return __$spare; })).mixin((x) => {;const __$caller = __$frame.at; 
__$out += "<b>" + __$c4((__$frame.at = 3, ( x 
))) + "</b>";
 ;__$frame.at = __$caller;}); ;__$frame.at = 4;(typeof __$scope.contentFor === "function" ? __$scope : typeof __$render.names.contentFor === "function" ? __$render.names : new __$runtime.Helpers(__$frame, __$c7, (__$fresh) => { const __$spare = __$out; __$out = __$fresh; return __$spare; })).contentFor('head', () => {;const __$caller = __$frame.at; 
__$out += __$c4((__$frame.at = 5, ( ("m" in __$scope ? __$scope : { m: __$runtime.unbound(__$vars.m) }).m(("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v) 
)));
 ;__$frame.at = __$caller;}); ;__$frame.at = 6;("free" in __$scope ?  __$runtime.sloppyTarget(__$scope) :  __$runtime.sloppyTarget(__$render.writableNames())).free = 1; ;__$frame.at = 7;("print" in __$scope ? __$scope : { print: __$runtime.unbound(__$vars.print) }).print(("String" in __$scope ? __$scope : "String" in __$render.names ? __$render.names : { String: __$runtime.unbound(String) }).String(("free" in __$scope ? __$scope : "free" in __$render.names ? __$render.names : { free: free }).free)) 
__$out += __$c6((__$frame.at = 8, ( (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : __$helpers).include('row', { a: ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v }) 
))) + __$c4((__$frame.at = 9, ( (typeof __$scope.safe === "function" ? __$scope : typeof __$render.names.safe === "function" ? __$render.names : __$helpers).safe('<i>') 
))) + __$c4((__$frame.at = 10, ( (typeof __$scope.content === "function" ? __$scope : typeof __$render.names.content === "function" ? __$render.names : __$helpers).content('none', ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v) 
)));
 ;__$frame.at = 11;return (__$runtime.returned((undefined), __$out)); 
}
return __$out;
};
} },
{ path: "/(built)/views/item.chibi", dialect: "chibiprint", source: 4, waits: false, keys: null, sites: [[4,0],[4,0],[4,0],[4,0],[4,10],[4,14]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = Object;
const __$c1 = {"blank":"undefined","prefer":"valueOf"};
const __$c2 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c3 = __$runtime.textPrinter(__$c1, __$c2);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;let __$value; ;__$frame.at = 2;const __$variables = __$runtime.scopeOf(__$data);
__$out += __$c3((__$frame.at = 3, (("content" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("content" in __$c0.prototype) || __$c0.hasOwn(__$variables, "content")) ? __$variables["content"] : __$runtime.variable(__$variables, "content", __$render.names))
))) + __$c3((__$frame.at = 4, (("k" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("k" in __$c0.prototype) || __$c0.hasOwn(__$variables, "k")) ? __$variables["k"] : __$runtime.variable(__$variables, "k", __$render.names))
))) + __$c3((__$frame.at = 5, (__$runtime.variable(__$variables, "parent.n", __$render.names)
)));

return __$out;
};
} },
{ path: "/(built)/views/list.chibi", dialect: "chibiprint", source: 5, waits: false, keys: null, sites: [[5,0],[5,0],[5,0],[5,0],[5,0],[5,0],[5,0],[5,0],[5,0],[5,0],[5,0],[5,27],[5,27],[5,27],[5,27],[5,27],[5,27],[5,27],[6,0],[6,10],[6,14],[5,51]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = Object;
const __$c1 = {"folder":null,"extension":".chibi"};
const __$c2 = {"blank":"undefined","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;let __$value; ;__$frame.at = 2;const __$variables = __$runtime.scopeOf(__$data);
{
;__$frame.at = 3;var __$containerAt0 = "rows";
;__$frame.at = 4;var __$listAt0 = ("rows" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("rows" in __$c0.prototype) || __$c0.hasOwn(__$variables, "rows")) ? __$variables["rows"] : __$runtime.variable(__$variables, "rows", __$render.names)), __$keysAt0 = __$runtime.keysOf(__$listAt0);
;__$frame.at = 5;for (var __$indexAt0 = 0; (__$frame.at = 6, __$indexAt0 < (__$keysAt0 ?? __$listAt0).length); (__$frame.at = 7, __$indexAt0++)) {
;__$frame.at = 8;var __$keyAt0 = __$keysAt0 ? __$keysAt0[__$indexAt0] : __$indexAt0;
;__$frame.at = 9;var __$rowAt0 = __$runtime.rowOf(__$listAt0[__$keyAt0], __$keyAt0, __$containerAt0);
__$out += ((__$frame.at = 10, (__$runtime.includeWith(__$frame, __$runtime.within(__$variables, __$rowAt0), ((("file" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("file" in __$c0.prototype) || __$c0.hasOwn(__$variables, "file")) ? __$variables["file"] : __$runtime.variable(__$variables, "file", __$render.names))) + ".chibi"), __$c1)
)));
}
}
{
;__$frame.at = 11;var __$containerAt0 = "list";
;__$frame.at = 12;var __$listAt0 = ("list" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("list" in __$c0.prototype) || __$c0.hasOwn(__$variables, "list")) ? __$variables["list"] : __$runtime.variable(__$variables, "list", __$render.names)), __$keysAt0 = __$runtime.keysOf(__$listAt0);
;__$frame.at = 13;for (var __$indexAt0 = 0; (__$frame.at = 14, __$indexAt0 < (__$keysAt0 ?? __$listAt0).length); (__$frame.at = 15, __$indexAt0++)) {
;__$frame.at = 16;var __$keyAt0 = __$keysAt0 ? __$keysAt0[__$indexAt0] : __$indexAt0;
;__$frame.at = 17;var __$rowAt0 = __$runtime.rowOf(__$listAt0[__$keyAt0], __$keyAt0, __$containerAt0);
__$out += __$c4((__$frame.at = 18, (("content" in __$rowAt0 && (__$c0.getPrototypeOf(__$rowAt0) === __$c0.prototype && !("content" in __$c0.prototype) || __$c0.hasOwn(__$rowAt0, "content")) ? __$rowAt0["content"] : __$runtime.variable(__$rowAt0, "content", __$render.names))
))) + __$c4((__$frame.at = 19, (("k" in __$rowAt0 && (__$c0.getPrototypeOf(__$rowAt0) === __$c0.prototype && !("k" in __$c0.prototype) || __$c0.hasOwn(__$rowAt0, "k")) ? __$rowAt0["k"] : __$runtime.variable(__$rowAt0, "k", __$render.names))
))) + __$c4((__$frame.at = 20, (((__$value = ("n" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("n" in __$c0.prototype) || __$c0.hasOwn(__$variables, "n")) ? __$variables["n"] : __$runtime.variable(__$variables, "n", __$render.names))) !== undefined ? __$value : __$runtime.variable(__$rowAt0, "parent.n", __$render.names))
)));
}
}
__$out += __$c4((__$frame.at = 21, ((!("o.k" in __$variables) && "o" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("o" in __$c0.prototype) || __$c0.hasOwn(__$variables, "o")) && typeof (__$value = __$variables["o"]) === "object" && __$value !== null && "k" in __$value && (__$c0.getPrototypeOf(__$value) === __$c0.prototype && !("k" in __$c0.prototype) || __$c0.hasOwn(__$value, "k")) ? __$value["k"] : __$runtime.variable(__$variables, "o.k", __$render.names))
)));

return __$out;
};
} },
{ path: "/(built)/views/master.tem", dialect: "tem", source: 7, waits: false, keys: null, sites: [[7,0],[7,0],[7,0],[7,16],[7,16],[7,39],[7,16],[7,16],[7,50],[7,0],[7,0]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"folder":"","extension":null};
const __$c3 = {"blank":"none","prefer":"valueOf"};
const __$c4 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&apos;"},"spare":""};
const __$c5 = __$runtime.textPrinter(__$c3, __$c4);
return function (__$frame, it
) {
const __$render = __$frame.render;
var __$out = "";
;{ ;__$frame.at = 1;const __$html1 = (() => {;const __$caller = __$frame.at; ;__$frame.at = 2;let __$out = "";
{ ;__$frame.at = 3;const __$html2 = (() => {;const __$caller = __$frame.at; ;__$frame.at = 4;let __$out = "";
__$out += __$c5((__$frame.at = 5, (it.v
)));
;__$frame.at = 6;return  __$frame.resume(__$caller, (__$out)); ;__$frame.at = __$caller;})();
;__$frame.at = 7;__$frame.contentFor("head", __$html2);
}
__$out += ((__$frame.at = 8, (__$frame.partial("row", ( {a: 1}
), __$c0)
)));
;__$frame.at = 9;return  __$frame.resume(__$caller, (__$out)); ;__$frame.at = __$caller;})();
__$out += ((__$frame.at = 10, (__$frame.wrap("shell", __$html1, (it
), __$c0, true)
)));
}

return __$out;
};
} },
{ path: "/(built)/views/partials/tip.chibi", dialect: "chibiprint", source: 8, waits: false, keys: null, sites: [[8,0],[8,0],[8,0],[8,4]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = Object;
const __$c1 = {"blank":"undefined","prefer":"valueOf"};
const __$c2 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c3 = __$runtime.textPrinter(__$c1, __$c2);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;let __$value; ;__$frame.at = 2;const __$variables = __$runtime.scopeOf(__$data);
__$out += "<li>" + __$c3((__$frame.at = 3, (("content" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("content" in __$c0.prototype) || __$c0.hasOwn(__$variables, "content")) ? __$variables["content"] : __$runtime.variable(__$variables, "content", __$render.names))
))) + "</li>\n";

return __$out;
};
} },
{ path: "/(built)/views/paths.meta", dialect: "meta", source: 9, waits: false, keys: null, sites: [[9,0],[9,2],[9,8],[9,17],[9,44]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = ["o","k"];
const __$c1 = ["list",0];
const __$c2 = ["o"];
const __$c3 = {"blank":"falsy","prefer":"toString"};
const __$c4 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c5 = __$runtime.textPrinter(__$c3, __$c4);
const __$c6 = {"blank":"nullish","prefer":"toString"};
const __$c7 = __$runtime.textPrinter(__$c6, __$c4);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
const __$helpers = new __$runtime.Helpers(__$frame, __$c7);
;__$out += __$c5((__$frame.at = 1, (__$runtime.valueAt(__$data, __$c0, __$render.names)
))) + __$c5((__$frame.at = 2, (__$runtime.valueAt(__$data, __$c1, __$render.names)
))) + __$c5((__$frame.at = 3, ((typeof __$render.names.include === "function" ? __$render.names : __$helpers).include("row", { ["a"]: __$runtime.dataBehind(__$runtime.valueAt(__$data, __$c0, __$render.names)) })
))) + __$c5((__$frame.at = 4, ((typeof __$render.names.json === "function" ? __$render.names : __$helpers).json(__$runtime.dataBehind(__$runtime.valueAt(__$data, __$c2, __$render.names)))
)));

return __$out;
};
} },
{ path: "/(built)/views/places.us", dialect: "underscore", source: 10, waits: false, keys: null, sites: [[10,0],[10,13],[10,28],[10,36],[10,48],[10,57],[10,79],[10,100],[10,115],[10,128],[10,141],[10,173],[10,190],[10,217],[10,238],[10,249],[10,263],[10,276],[10,289],[10,306],[10,336]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = __$runtime.placePrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],["url","",[""]]]);
const __$c4 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c5 = __$runtime.textPrinter(__$c2, __$c4);
const __$c6 = __$runtime.urlPrinter([[__$c5, false, ""], [__$c5, false, ""]], "", [""]);
const __$c7 = __$runtime.placePrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],"unquoted"]);
const __$c8 = __$runtime.placePrinter(__$c2, [["attributes","a","","end"]]);
const __$c9 = __$runtime.placePrinter(__$c2, ["scriptString",["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],"afterAmpersand"]);
const __$c10 = __$runtime.placePrinter(__$c2, ["styleValue",["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}]]);
const __$c11 = __$runtime.placePrinter(__$c2, ["styleUrl",["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}]]);
const __$c12 = __$runtime.placePrinter(__$c2, ["styleString",["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}]]);
const __$c13 = __$runtime.placePrinter(__$c2, [["nameOrAttributes",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""},"-",false,"end"]]);
const __$c14 = __$runtime.placePrinter(__$c2, ["scriptString","scriptInUrl",["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}]]);
const __$c15 = __$runtime.placePrinter(__$c2, [["entities",{"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""}],"beforeCommentEnd"]);
const __$c16 = __$runtime.placePrinter(__$c2, ["scriptValue"]);
const __$c17 = __$runtime.placePrinter(__$c2, ["scriptValue","scriptAfterMinus"]);
const __$c18 = __$runtime.placePrinter(__$c2, ["scriptPattern"]);
const __$c19 = __$runtime.placePrinter(__$c2, ["scriptString","scriptAfterAngle"]);
const __$c20 = __$runtime.placePrinter(__$c2, ["scriptName"]);
const __$c21 = __$runtime.placePrinter(__$c2, ["scriptWords"]);
const __$c22 = __$runtime.textPrinter(__$c0, __$c4);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
let __$place = 0;
const __$helpers = new __$runtime.Helpers(__$frame, __$c22);
const __$scope = __$runtime.scopeOf(__$data);
{;void ((__$out += "<a href=\"" + __$c3((__$frame.at = 1, ( ("u" in __$scope ? __$scope : "u" in __$render.names ? __$render.names : { u: u }).u 
))) + "\" src=\"" + __$c6((__$frame.at = 2, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)), (__$frame.at = 3, ( ("u" in __$scope ? __$scope : "u" in __$render.names ? __$render.names : { u: u }).u 
))) + "\" a=" + (__$c7((__$frame.at = 4, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
))) || "\"\"") + " " + __$c8((__$frame.at = 5, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
))) + " onclick=\"f('&" + __$c9((__$frame.at = 6, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
))) + "')\" style=\"a:" + __$c10((__$frame.at = 7, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
))) + ";b:url(" + __$c11((__$frame.at = 8, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
))) + ");c:'" + __$c12((__$frame.at = 9, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
))) + "'\"><h" + __$c13((__$frame.at = 10, ( ("n" in __$scope ? __$scope : "n" in __$render.names ? __$render.names : { n: n }).n 
))) + "><a href=\"javascript:f('" + __$c14((__$frame.at = 11, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
))) + "')\"><!-- " + __$c15((__$frame.at = 12, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
))) + "><!-- --><script>f(" + __$c16((__$frame.at = 13, ( (typeof __$scope.json === "function" ? __$scope : typeof __$render.names.json === "function" ? __$render.names : __$helpers).json(("list" in __$scope ? __$scope : "list" in __$render.names ? __$render.names : { list: list }).list) 
))) + ", 1-" + __$c17((__$frame.at = 14, ( ("n" in __$scope ? __$scope : "n" in __$render.names ? __$render.names : { n: n }).n 
))) + ", /" + __$c18((__$frame.at = 15, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
))) + "/, '</" + __$c19((__$frame.at = 16, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
))) + "', a." + __$c20((__$frame.at = 17, ( ("n" in __$scope ? __$scope : "n" in __$render.names ? __$render.names : { n: n }).n 
))) + ") // " + __$c21((__$frame.at = 18, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
))) + "\n</script>"));
 ;__$frame.at = 19;if (("n" in __$scope ? __$scope : "n" in __$render.names ? __$render.names : { n: n }).n) { 
void ((__$out += "<script>"), __$place = 1);
 } 
void (__$place === 1 ? (__$out += __$c16((__$frame.at = 20, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)))) : (__$out += __$c5((__$frame.at = 20, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
)))), __$place = __$place === 1 ? 2 : __$place);
}
return __$out;
};
} },
{ path: "/(built)/views/repeat.ongine", dialect: "ongine", source: 11, waits: false, keys: null, sites: [[11,0],[11,0],[11,0],[11,0],[11,25],[11,25],[11,25],[11,39]], values: [], factory: function (__$runtime, __$host) {
const __$c2 = {"blank":"none","prefer":"toString"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;__$frame.preamble = __$frame.parent?.view.dialect === __$frame.view.dialect && __$frame.parent.preamble !== "<!DOCTYPE HTML>" ? __$frame.parent.preamble : "<!DOCTYPE HTML>";
;__$frame.at = 3;let __$wrapPlace = -1, __$begun = __$frame.preamble !== "";
;__$frame.at = 4;for (let __$round0 = 1, __$last1 = __$runtime.roundsOf(("n" in __$names ? __$names : __$frame.render.names)?.["n"]); (__$frame.at = 5, __$round0 <= __$last1); (__$frame.at = 6, __$round0++)) {
__$out += __$c4((__$frame.at = 7, (__$runtime.ownProperty((__$runtime.ownProperty(__$names, "constructor") !== undefined ? __$names : __$frame.render.names), "constructor")
))) + "x";
}

return __$out;
};
} },
{ path: "/(built)/views/row.us", dialect: "underscore", source: 12, waits: false, keys: {"read":["a","_"],"used":[]}, sites: [[12,0],[12,4],[12,12]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
const __$c5 = __$runtime.rawPrinter(__$c2);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
const __$scope = __$runtime.scopeOf(__$data);
{;__$out += __$c4((__$frame.at = 1, ( ("a" in __$scope ? __$scope : "a" in __$render.names ? __$render.names : { a: a }).a 
))) + __$c5((__$frame.at = 2, ( ("_" in __$scope ? __$scope : "_" in __$render.names ? __$render.names : { _: __$host.library("underscore") })._.size([1]) 
)));
}
return __$out;
};
} },
{ path: "/(built)/views/samples/chibiprint.chibi", dialect: "chibiprint", source: 13, waits: false, keys: null, sites: [[13,0],[13,0],[13,0],[13,4],[13,24],[13,24],[13,24],[13,24],[13,24],[13,24],[13,24],[14,4]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = Object;
const __$c1 = {"blank":"undefined","prefer":"valueOf"};
const __$c2 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c3 = __$runtime.textPrinter(__$c1, __$c2);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;let __$value; ;__$frame.at = 2;const __$variables = __$runtime.scopeOf(__$data);
__$out += "<h3>" + __$c3((__$frame.at = 3, (("name" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("name" in __$c0.prototype) || __$c0.hasOwn(__$variables, "name")) ? __$variables["name"] : __$runtime.variable(__$variables, "name", __$render.names))
))) + "</h3>\n<ul>\n  ";
{
;__$frame.at = 4;var __$containerAt0 = "tips";
;__$frame.at = 5;var __$listAt0 = ("tips" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("tips" in __$c0.prototype) || __$c0.hasOwn(__$variables, "tips")) ? __$variables["tips"] : __$runtime.variable(__$variables, "tips", __$render.names)), __$keysAt0 = __$runtime.keysOf(__$listAt0);
;__$frame.at = 6;for (var __$indexAt0 = 0; (__$frame.at = 7, __$indexAt0 < (__$keysAt0 ?? __$listAt0).length); (__$frame.at = 8, __$indexAt0++)) {
;__$frame.at = 9;var __$keyAt0 = __$keysAt0 ? __$keysAt0[__$indexAt0] : __$indexAt0;
;__$frame.at = 10;var __$rowAt0 = __$runtime.rowOf(__$listAt0[__$keyAt0], __$keyAt0, __$containerAt0);
__$out += "<li>" + __$c3((__$frame.at = 11, (("content" in __$rowAt0 && (__$c0.getPrototypeOf(__$rowAt0) === __$c0.prototype && !("content" in __$c0.prototype) || __$c0.hasOwn(__$rowAt0, "content")) ? __$rowAt0["content"] : __$runtime.variable(__$rowAt0, "content", __$render.names))
))) + "</li>\n";
}
}
__$out += "\n</ul>\n";

return __$out;
};
} },
{ path: "/(built)/views/samples/chinstrap.chinstrap", dialect: "chinstrap", source: 15, waits: false, keys: null, sites: [[15,0],[15,0],[15,8],[15,8],[15,28],[15,63],[15,63]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c3 = __$runtime.textPrinter(__$c0, __$c2);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
const __$scope = __$runtime.scopeOf(__$data);
{;;__$frame.at = 1;let __$firstIterator = {}, __$iterator = __$firstIterator, __$owner;
__$out += "<h3>";
{ ;__$frame.at = 2;const __$result = __$runtime.autoCall(__$data, (("name" in __$scope ? __$scope : "name" in __$render.names ? __$render.names : { name: name }).name
), __$iterator, __$firstIterator);
__$out += __$c3((__$frame.at = 3, (__$result
)));
}
__$out += "</h3> <ul>   ";
;__$frame.at = 4;for (const tip of ("tips" in __$scope ? __$scope : "tips" in __$render.names ? __$render.names : { tips: tips }).tips
) {
__$out += "<li>";
{ ;__$frame.at = 5;const __$result = __$runtime.autoCall(__$data, (tip
), __$iterator, __$firstIterator);
__$out += __$c3((__$frame.at = 6, (__$result
)));
}
__$out += "</li>";
}
__$out += " </ul> ";
}
return __$out;
};
} },
{ path: "/(built)/views/samples/dot.dot", dialect: "dot", source: 16, waits: false, keys: {"read":["name","tips"],"used":[]}, sites: [[16,0],[16,8],[16,31],[16,31],[16,31],[16,31],[16,31],[16,31],[16,31],[16,58]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"falsy","prefer":"toString"};
const __$c1 = {"table":{"&":"&#38;","<":"&#60;",">":"&#62;","\"":"&#34;","'":"&#39;","/":"&#47;"},"spare":"#?\\w+;"};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
return function (__$frame, it
) {
const __$render = __$frame.render;
var out = "";
;out += "<h3>" + __$c2((__$frame.at = 1, ( it.name 
))) + "</h3><ul> ";
;__$frame.at = 2;var __$list3 = (it.tips); ;__$frame.at = 3;if (__$list3) { ;__$frame.at = 4;var __$index5 = -1, __$last4 = __$list3.length - 1; ;__$frame.at = 5;while ((__$frame.at = 6, __$index5 < __$last4)) { ;__$frame.at = 7;__$index5 += 1; ;__$frame.at = 8;var tip = __$list3[__$index5];
out += "<li>" + __$c2((__$frame.at = 9, ( tip 
))) + "</li>";
} }
out += "</ul>";

return out;
};
} },
{ path: "/(built)/views/samples/dot2.dot2", dialect: "dot2", source: 17, waits: false, keys: {"read":["name","tips"],"used":[]}, sites: [[17,0],[17,8],[17,31],[17,31],[17,31],[17,31],[17,58],[17,89]], values: [], factory: function (__$runtime, __$host) {
const __$c2 = (list) => { if (list[Symbol.iterator]) return list; throw new TypeError("expected a list or another iterable, got " + typeof list); };
const __$c3 = {"blank":"none","prefer":"valueOf"};
const __$c4 = {"table":{"&":"&#38;","<":"&#60;",">":"&#62;","\"":"&#34;","'":"&#39;","/":"&#47;"},"spare":"#?\\w+;"};
const __$c5 = __$runtime.textPrinter(__$c3, __$c4);
const __$c6 = __$runtime.rawPrinter(__$c3);
return function (__$frame, it
) {
const __$render = __$frame.render;
var out = "";
;out += "<h3>" + __$c5((__$frame.at = 1, ( it.name 
))) + "</h3><ul> ";
{ ;__$frame.at = 2;const __$list0 = (it.tips); ;__$frame.at = 3;let __$index1 = 0; ;__$frame.at = 4;if (__$list0) {;__$frame.at = 5;for (const tip of __$c2(__$list0)) { 
out += "<li>" + __$c5((__$frame.at = 6, ( tip 
))) + "</li>";
}} }
out += "</ul><p>" + __$c6((__$frame.at = 7, (__$runtime.typed("number", ( it.tips.length ))
))) + " tips</p>";

return out;
};
} },
{ path: "/(built)/views/samples/ktl.ktl", dialect: "ktl", source: 18, waits: false, keys: null, sites: [[18,0],[18,0],[18,7],[18,27],[18,27],[18,27],[18,27],[18,27],[18,27],[18,27],[18,27],[18,27],[18,27],[18,45],[18,54],[18,54]], values: [], factory: function (__$runtime, __$host) {
const __$c4 = Array.isArray;
const __$c6 = {"blank":"undefined","prefer":"valueOf"};
const __$c7 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c8 = __$runtime.textPrinter(__$c6, __$c7);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
const __$scope = __$runtime.scopeOf(__$data);
{;;__$frame.at = 1;let _ = __$frame.hasData ? __$frame.data : undefined, $, __$value0, __$index1, __$item2, __$before3;
__$out += "<h3>" + __$c8((__$frame.at = 2, ( ("name" in __$scope ? __$scope : "name" in __$render.names ? __$render.names : { name: typeof name === "undefined" ? undefined : name }).name 
))) + "</h3>\n<ul>\n  ";
try { ;__$frame.at = 3;__$value0 = ( ("tips" in __$scope ? __$scope : "tips" in __$render.names ? __$render.names : { tips: typeof tips === "undefined" ? undefined : tips }).tips 
); } catch (__$thrown) { ;__$frame.at = 4;__$runtime.absorb(__$thrown); ;__$frame.at = 5;__$value0 = undefined; } ;__$frame.at = 6;if (__$c4(__$value0)) {;__$frame.at = 7;for (__$index1 = 0; (__$frame.at = 8, __$index1 < __$value0.length); (__$frame.at = 9, __$index1++)) { ;__$frame.at = 10;__$before3 = __$out; try { ;__$frame.at = 11;{ const __$with5 = __$runtime.scopeOf(((__$item2 = __$value0[__$index1]) || null)); { ;__$frame.at = 12;let _ = __$item2, $ = __$index1;
__$out += "<li>" + __$c8((__$frame.at = 13, ( _ 
))) + "</li>";
}} } catch (__$thrown) { ;__$frame.at = 14;__$runtime.absorb(__$thrown); ;__$frame.at = 15;__$out = __$before3; } }}
__$out += "\n</ul>\n";
}
return __$out;
};
} },
{ path: "/(built)/views/samples/lodash.lodash", dialect: "lodash", source: 19, waits: false, keys: {"read":["name","tips"],"used":[]}, sites: [[19,0],[19,8],[19,31],[19,67],[19,98]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"deep"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
const __$c5 = {"blank":"nullish","prefer":"valueOf"};
const __$c6 = __$runtime.rawPrinter(__$c5);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
const __$scope = __$runtime.scopeOf(__$data);
{;__$out += "<h3>" + __$c4((__$frame.at = 1, ( ("name" in __$scope ? __$scope : "name" in __$render.names ? __$render.names : { name: name }).name 
))) + "</h3>\n<ul>\n  ";
 ;__$frame.at = 2;for (const tip of ("tips" in __$scope ? __$scope : "tips" in __$render.names ? __$render.names : { tips: tips }).tips) { 
__$out += "<li>" + __$c4((__$frame.at = 3, ( tip 
))) + "</li>";
 } 
__$out += "\n</ul>\n<p>" + __$c6((__$frame.at = 4, ( ("tips" in __$scope ? __$scope : "tips" in __$render.names ? __$render.names : { tips: tips }).tips.length 
))) + " tips</p>\n";
}
return __$out;
};
} },
{ path: "/(built)/views/samples/meta.meta", dialect: "meta", source: 20, waits: false, keys: null, sites: [[20,0],[20,6],[20,30],[20,47],[20,65]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = ["name"];
const __$c1 = ["tips",0];
const __$c2 = ["tips",1];
const __$c3 = {"blank":"falsy","prefer":"toString"};
const __$c4 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c5 = __$runtime.textPrinter(__$c3, __$c4);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;__$out += "<h3>" + __$c5((__$frame.at = 1, (__$runtime.valueAt(__$data, __$c0, __$render.names)
))) + "</h3>\n<ul>\n  <li>" + __$c5((__$frame.at = 2, (__$runtime.valueAt(__$data, __$c1, __$render.names)
))) + "</li>\n  ";
;__$frame.at = 3;if (__$runtime.valueAt(__$data, __$c2, __$render.names)) {
__$out += "<li>" + __$c5((__$frame.at = 4, (__$runtime.valueAt(__$data, __$c2, __$render.names)
))) + "</li>";
} else {
}
__$out += "\n</ul>\n";

return __$out;
};
} },
{ path: "/(built)/views/samples/mojo.html.tmpl", dialect: "mojo", source: 21, waits: false, keys: {"read":["name","tips"],"used":[]}, sites: [[21,0],[21,8],[21,30],[21,66]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"toString"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
const __$scope = __$runtime.scopeOf(__$data);
{;__$out += "<h3>" + __$c2((__$frame.at = 1, (("name" in __$scope ? __$scope : "name" in __$render.names ? __$render.names : { name: name }).name
))) + "</h3>\n<ul>\n";
 ;__$frame.at = 2;for (const tip of ("tips" in __$scope ? __$scope : "tips" in __$render.names ? __$render.names : { tips: tips }).tips) {
__$out += "  <li>" + __$c2((__$frame.at = 3, (tip
))) + "</li>\n";
 }
__$out += "</ul>\n";
}
return __$out;
};
} },
{ path: "/(built)/views/samples/oli.json.oli", dialect: "oli", source: 22, waits: false, keys: null, sites: [[22,7],[22,27],[22,0],[22,0],[22,0]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = JSON.parse("{\"root\":{\"type\":\"object\",\"members\":[[\"title\",{\"type\":\"reference\",\"name\":\"name\",\"index\":null,\"path\":[],\"site\":0},null],[\"care\",{\"type\":\"object\",\"members\":[[\"tips\",{\"type\":\"reference\",\"name\":\"tips\",\"index\":null,\"path\":[],\"site\":1},null],[\"hardy\",false,null]],\"inner\":null},null]],\"inner\":null},\"shared\":[]}");
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 3;__$frame.layout(false, (undefined
), undefined);
__$out += ((__$frame.at = 4, (__$runtime.scriptJson(__$runtime.evaluate(__$c0, __$data, __$frame.render.names, __$frame))
)));

return __$out;
};
} },
{ path: "/(built)/views/samples/oml.oml", dialect: "oml", source: 23, waits: false, keys: null, sites: [[23,0],[23,0],[23,4],[23,0],[23,4],[23,16],[23,16],[23,16],[23,16],[23,16],[23,42],[23,38],[23,42]], values: [], factory: function (__$runtime, __$host) {
const __$c7 = {"blank":"none","prefer":"toString"};
const __$c8 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c9 = __$runtime.textPrinter(__$c7, __$c8);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
{ ;__$frame.at = 2;let __$value4 = ("name" in __$names ? __$names : __$frame.render.names)?.["name"];
;__$frame.at = 3;if (__$value4 === null) {
__$out += "<h3/>";
} else {
__$out += "<h3>" + __$c9((__$frame.at = 4, (__$runtime.contentOf(__$value4, "name", " ", true)
))) + "</h3>";
}
}
__$out += "<ul>";
;__$frame.at = 5;const __$list0 = __$runtime.itemsOf(("tips" in __$names ? __$names : __$frame.render.names)?.["tips"], "tips");
;__$frame.at = 6;for (let __$index1 = 0; (__$frame.at = 7, __$index1 < __$list0.length); (__$frame.at = 8, __$index1++)) { ;__$frame.at = 9;const __$item2 = __$list0[__$index1];
{ ;__$frame.at = 10;let __$value6 = __$item2;
;__$frame.at = 11;if (__$value6 === null) {
__$out += "<li/>";
} else {
__$out += "<li>" + __$c9((__$frame.at = 12, (__$runtime.contentOf(__$value6, "tip", " ", true)
))) + "</li>";
}
}
}
__$out += "</ul>";

return __$out;
};
} },
{ path: "/(built)/views/samples/ongine.ongine", dialect: "ongine", source: 24, waits: false, keys: null, sites: [[24,0],[24,0],[24,0],[24,0],[24,26],[24,92],[24,92],[24,92],[24,92],[24,92],[24,132]], values: [], factory: function (__$runtime, __$host) {
const __$c3 = {"blank":"none","prefer":"toString"};
const __$c4 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c5 = __$runtime.textPrinter(__$c3, __$c4);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;__$frame.preamble = __$frame.parent?.view.dialect === __$frame.view.dialect && __$frame.parent.preamble !== "<!DOCTYPE HTML>" ? __$frame.parent.preamble : "<!DOCTYPE HTML>";
;__$frame.at = 3;let __$wrapPlace = -1, __$begun = __$frame.preamble !== "";
__$out += "<h3>" + __$c5((__$frame.at = 4, (("name" in __$names ? __$names : __$frame.render.names)?.["name"]
))) + "</h3><ul>";
{ ;__$frame.at = 5;const __$list0 = __$runtime.itemsOf(("tips" in __$names ? __$names : __$frame.render.names)?.["tips"], "tips");
;__$frame.at = 6;for (let __$index1 = 0; (__$frame.at = 7, __$index1 < __$list0.length); (__$frame.at = 8, __$index1++)) { ;__$frame.at = 9;const __$item2 = __$list0[__$index1];
__$out += "<li>" + __$c5((__$frame.at = 10, (__$item2
))) + "</li>";
} }
__$out += "</ul>";

return __$out;
};
} },
{ path: "/(built)/views/samples/tem.tem", dialect: "tem", source: 25, waits: false, keys: {"read":["name","tips"],"used":[]}, sites: [[25,0],[25,8],[25,30],[25,30],[25,30],[25,30],[25,30],[25,57]], values: [], factory: function (__$runtime, __$host) {
const __$c2 = {"blank":"none","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&apos;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return function (__$frame, it
) {
const __$render = __$frame.render;
var __$out = "";
;__$out += "<h3>" + __$c4((__$frame.at = 1, (it.name
))) + "</h3><ul>  ";
{ ;__$frame.at = 2;const __$list0 = (it.tips
); ;__$frame.at = 3;for (let __$index1 = 0; (__$frame.at = 4, __$index1 < __$list0.length); (__$frame.at = 5, __$index1++)) { ;__$frame.at = 6;let tip = __$list0[__$index1], i = __$index1;
__$out += "<li>" + __$c4((__$frame.at = 7, (tip
))) + "</li>";
} }
__$out += "</ul>";

return __$out;
};
} },
{ path: "/(built)/views/samples/underscore.us", dialect: "underscore", source: 26, waits: false, keys: {"read":["name","tips"],"used":[]}, sites: [[26,0],[26,8],[26,31],[26,71]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
const __$c2 = {"blank":"nullish","prefer":"valueOf"};
const __$c3 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c4 = __$runtime.textPrinter(__$c2, __$c3);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
const __$scope = __$runtime.scopeOf(__$data);
{;__$out += "<h3>" + __$c4((__$frame.at = 1, ( ("name" in __$scope ? __$scope : "name" in __$render.names ? __$render.names : { name: name }).name 
))) + "</h3>\n<ul>\n  ";
 ;__$frame.at = 2;("tips" in __$scope ? __$scope : "tips" in __$render.names ? __$render.names : { tips: tips }).tips.forEach(function (tip) {;const __$caller = __$frame.at; 
__$out += "<li>" + __$c4((__$frame.at = 3, ( tip 
))) + "</li>";
 ;__$frame.at = __$caller;}) 
__$out += "\n</ul>\n";
}
return __$out;
};
} },
{ path: "/(built)/views/samples/yatl.yatl", dialect: "yatl", source: 27, waits: false, keys: null, sites: [[27,0],[27,0],[27,21],[27,55],[27,55],[27,55],[27,55],[27,55],[27,89]], values: [], factory: function (__$runtime, __$host) {
const __$c3 = {"blank":"nullish","prefer":"toString"};
const __$c4 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c5 = __$runtime.textPrinter(__$c3, __$c4);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
__$out += "<h3>" + __$c5((__$frame.at = 2, (("name" in __$names ? __$names : __$frame.render.names)?.["name"]
))) + "</h3><ul>";
{ ;__$frame.at = 3;const __$list0 = __$runtime.itemsOf(("tips" in __$names ? __$names : __$frame.render.names)?.["tips"], "tips");
;__$frame.at = 4;for (let __$index1 = 0; (__$frame.at = 5, __$index1 < __$list0.length); (__$frame.at = 6, __$index1++)) { ;__$frame.at = 7;const __$item2 = __$list0[__$index1];
__$out += "<li>" + __$c5((__$frame.at = 8, (__$item2
))) + "</li>";
} }
__$out += "</ul>";

return __$out;
};
} },
{ path: "/(built)/views/samples/zokugun.zkt", dialect: "zokugun", source: 28, waits: false, keys: {"read":["name","tips"],"used":[]}, sites: [[28,0],[28,0],[28,0],[28,22],[28,33],[28,46],[28,68],[28,68],[28,68],[28,68],[28,68],[28,68],[28,68],[28,88]], values: [], factory: function (__$runtime, __$host) {
const __$c3 = {"blank":"nullish","prefer":"toString"};
const __$c4 = {"table":{"&":"&#38;","<":"&#60;",">":"&#62;","\"":"&#34;","'":"&#39;","/":"&#47;"},"spare":"#?\\w+;"};
const __$c5 = __$runtime.textPrinter(__$c3, __$c4);
const __$c6 = {"blank":"none","prefer":"valueOf"};
const __$c7 = __$runtime.rawPrinter(__$c6);
return function (__$frame, it
) {
const __$render = __$frame.render;
var out = "";
;
;__$frame.at = 1;var item = __$runtime.limited(__$render, "item", function (text) {;const __$caller = __$frame.at; ;__$frame.at = 2;let out = "";
out += "<li>" + __$c5((__$frame.at = 3, (text
))) + "</li>";
;__$frame.at = 4;return  __$frame.resume(__$caller, (out)); ;__$frame.at = __$caller;});
out += "\n<h3>" + __$c5((__$frame.at = 5, (it.name
))) + "</h3>\n<ul> ";
;__$frame.at = 6;var __$list0 = (it.tips); ;__$frame.at = 7;if (__$list0) { ;__$frame.at = 8;var __$index2 = -1, __$last1 = __$list0.length - 1; ;__$frame.at = 9;while ((__$frame.at = 10, __$index2 < __$last1)) { ;__$frame.at = 11;__$index2 += 1; ;__$frame.at = 12;var tip = __$list0[__$index2];
out += __$c7((__$frame.at = 13, (item(tip)
)));
} }
out += "\n</ul>\n";

return out;
};
} },
{ path: "/(built)/views/shell.tem", dialect: "tem", source: 29, waits: false, keys: null, sites: [[29,0],[29,6],[29,27]], values: [], factory: function (__$runtime, __$host) {
return function (__$frame, it
) {
const __$render = __$frame.render;
var __$out = "";
;__$out += "<head>" + ((__$frame.at = 1, (__$frame.content("head")
))) + "</head>" + ((__$frame.at = 2, (__$frame.content(undefined)
)));

return __$out;
};
} },
{ path: "/(built)/views/sloppy.dot", dialect: "dot", source: 30, waits: false, keys: null, sites: [[30,0],[30,3],[30,34],[30,43],[30,60],[30,68]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return function (__$frame, it
) {
const __$render = __$frame.render;
var out = "";
; ;__$frame.at = 1;var o = ("Object" in __$render.names ? __$render.names : { Object: Object }).Object.freeze({a: 1}); ;__$frame.at = 2; __$runtime.sloppyTarget(o).a = 2; ;__$frame.at = 3; __$runtime.sloppyDelete(o, "a"); 
out += __$c1((__$frame.at = 4, (o.a
))) + __$c1((__$frame.at = 5, (typeof (__$runtime.sloppyThis(this))
)));

return out;
};
} },
{ path: "/(built)/views/tree.oml", dialect: "oml", source: 31, waits: false, keys: null, sites: [[31,0],[31,0],[31,17],[31,17],[31,17],[31,17],[31,17],[31,46],[31,46],[31,46],[31,46],[31,56],[31,56],[31,56],[31,56],[31,65],[31,95],[31,90],[31,95]], values: [], factory: function (__$runtime, __$host) {
const __$c8 = {"blank":"none","prefer":"toString"};
const __$c9 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c10 = __$runtime.textPrinter(__$c8, __$c9);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$list0 = __$runtime.itemsOf(("rows" in __$names ? __$names : __$frame.render.names)?.["rows"], "rows");
;__$frame.at = 3;for (let __$index1 = 0; (__$frame.at = 4, __$index1 < __$list0.length); (__$frame.at = 5, __$index1++)) { ;__$frame.at = 6;const __$item2 = __$list0[__$index1];
__$out += "<p";
{ ;__$frame.at = 7;const __$value3 = (__$runtime.attributeOf(("v" in __$names ? __$names : __$frame.render.names)?.["v"], "v")
); ;__$frame.at = 8;if (__$value3 === "") {
__$out += " title";
} else {;__$frame.at = 9;if (!(__$value3 === false)) {
__$out += " title=\"" + __$c10((__$frame.at = 10, (__$value3
))) + "\"";
}} }
{ ;__$frame.at = 11;const __$value4 = (__$runtime.attributeOf(("o" in __$names ? __$names : __$frame.render.names)?.["o"], "o")
); ;__$frame.at = 12;if (__$value4 === "") {
__$out += " data";
} else {;__$frame.at = 13;if (!(__$value4 === false)) {
__$out += " data=\"" + __$c10((__$frame.at = 14, (__$value4
))) + "\"";
}} }
__$out += ">is " + __$c10((__$frame.at = 15, (__$runtime.inText(__$item2?.["k"], "r.k")
))) + "</p>";
}
{ ;__$frame.at = 16;let __$value7 = ("list" in __$names ? __$names : __$frame.render.names)?.["list"];
;__$frame.at = 17;if (__$value7 === null) {
__$out += "<div/>";
} else {
__$out += "<div>" + __$c10((__$frame.at = 18, (__$runtime.contentOf(__$value7, "list", " ", true)
))) + "</div>";
}
}

return __$out;
};
} },
{ path: "/(built)/views/typed.dot2", dialect: "dot2", source: 32, waits: false, keys: {"read":["n"],"used":[]}, sites: [[32,0],[32,5]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return function (__$frame, it
) {
const __$render = __$frame.render;
var out = "";
;out += __$c1((__$frame.at = 1, (__$runtime.typed("number", (it.n))
)));

return out;
};
} },
{ path: "/(built)/views/waits.tmpl", dialect: "mojo", source: 33, waits: true, keys: null, sites: [[33,0],[33,0],[33,0],[33,12],[33,22],[33,32],[33,49]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"toString"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
const __$c3 = {"blank":"nullish","prefer":"toString"};
const __$c4 = __$runtime.textPrinter(__$c3, __$c1);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
const __$helpers = new __$runtime.Helpers(__$frame, __$c4);
const __$scope = __$runtime.scopeOf(__$data);
return __$runtime.eagerly(async (__$done, __$fail) => { try {{;;__$frame.at = 1;const b = __$runtime.limited(__$render, "b", async (x) => {;const __$caller = __$frame.at; ;__$frame.at = 2;let __$out = "";
__$out += __$c2((__$frame.at = 3, (__$frame.wake(__$frame.at, __$render.blockDepth, await x)
)));
;__$frame.at = 4;return  __$frame.resume(__$caller, (new __$runtime.SafeString(__$out))); ;__$frame.at = __$caller;});
__$out += __$c2((__$frame.at = 5, (__$frame.wake(__$frame.at, __$render.blockDepth, await b(("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v))
))) + __$c2((__$frame.at = 6, (__$frame.wake(__$frame.at, __$render.blockDepth, await (typeof __$scope.include === "function" ? __$scope : typeof __$render.names.include === "function" ? __$render.names : __$helpers).include('row', { a: 2 }))
)));
}
__$done(__$out); } catch (__$error) { __$fail(__$error); } });
};
} },
{ path: null, dialect: "chinstrap", source: 34, waits: false, keys: {"read":[],"used":[]}, sites: [[34,0],[34,0]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = __$runtime.rawPrinter(__$c0);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
const __$scope = __$runtime.scopeOf(__$data);
{;;__$frame.at = 1;let __$firstIterator = {}, __$iterator = __$firstIterator, __$owner;
__$out += "<b>";
}
return __$out;
};
} }
],
fragments: [],
};

/** @param {import('polyview/runtime').RuntimeOptions} [options] */
export default (options) => __$builtViews(__$build, options);
