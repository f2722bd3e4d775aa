// Written by "polyview build". Build it again rather than edit it.
import { builtViews as __$builtViews } from 'polyview/runtime';

const __$build = {
format: 1,
roots: ["/(built)/theme","/(built)/views"],
extensions: [[".chibi","chibiprint"],[".chinstrap","chinstrap"],[".template.html","chinstrap"],[".dot","dot"],[".jst","dot"],[".dot2","dot2"],[".ktl","ktl"],[".lodash","lodash"],[".meta","meta"],[".tmpl","mojo"],[".html.tmpl","mojo"],[".json.oli","oli"],[".oml","oml"],[".oli","oml"],[".ongine","ongine"],[".tem","tem"],[".us","underscore"],[".yatl","yatl"],[".zkt","zokugun"],[".sq","square"],[".html","dot"]],
layout: "shell",
globals: { "site": "A & B" },
needs: ["shout"],
libraries: {  },
sources: [
["shell.html","<main title=\"{{!it.site}}\">{{=content()}}</main>",null],
["always.zkt","{{#bold(text)}}<b>{{:text}}</b>{{#}}{{:bold(it.site)}}",null],
["escaper.sq","[[ v ]][[ none ]][[ safe('<hr>') ]]",null],
["globals.chibi","{!layout false}{$site}",null],
["globals.json.oli","site: *site\n",null],
["globals.lodash","<%- shout(site) %> <%- limits.most %> <%- unit %>",null],
["globals.meta","#{site} #{@app.name}",null],
["part.oml","ul:\n  li: *site\nend\n",null],
["pretty.oml","layout: no\ndiv:\n  section:\n    include: *part\n  end\nend\n",null],
["pretty.ongine","{\"options\":{\"wrap\":\"frame\"},\"tag\":\"p\",\"in\":\"{{site}}\"}",null],
["shell.html","hidden by the first root",null],
["wraps/frame.ongine","{\"tag\":\"body\",\"in\":{\"api\":\"wrap\"}}",null]
],
views: [
{ path: "/(built)/theme/shell.html", dialect: "dot", source: 0, waits: false, keys: null, sites: [[0,0],[0,16],[0,30]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"falsy","prefer":"toString"};
const __$c1 = {"table":{"&":"&#38;","<":"&#60;",">":"&#62;","\"":"&#34;","'":"&#39;","/":"&#47;"},"spare":"#?\\w+;"};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
const __$c3 = {"blank":"none","prefer":"valueOf"};
const __$c4 = __$runtime.textPrinter(__$c3, __$c1);
const __$c5 = {"blank":"nullish","prefer":"toString"};
const __$c6 = __$runtime.textPrinter(__$c5, __$c1);
return function (__$frame, it
) {
const __$render = __$frame.render;
var out = "";
const __$helpers = new __$runtime.Helpers(__$frame, __$c6);
;out += "<main title=\"" + __$c2((__$frame.at = 1, (it.site
))) + "\">" + __$c4((__$frame.at = 2, ((typeof __$render.names.content === "function" ? __$render.names : __$helpers).content()
))) + "</main>";

return out;
};
} },
{ path: "/(built)/views/always.zkt", dialect: "zokugun", source: 1, waits: false, keys: null, sites: [[1,0],[1,0],[1,0],[1,21],[1,31],[1,39]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = {"table":{"&":"&#38;","<":"&#60;",">":"&#62;","\"":"&#34;","'":"&#39;","/":"&#47;"},"spare":"#?\\w+;"};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
return function (__$frame, it
) {
const __$render = __$frame.render;
var out = "";
;
;__$frame.at = 1;var bold = __$runtime.limited(__$render, "bold", function (text) {;const __$caller = __$frame.at; ;__$frame.at = 2;let out = "";
out += "<b>" + __$c2((__$frame.at = 3, (text
))) + "</b>";
;__$frame.at = 4;return  __$frame.resume(__$caller, (__$frame.render.markup(out))); ;__$frame.at = __$caller;});
out += __$c2((__$frame.at = 5, (bold(it.site)
)));

return out;
};
} },
{ path: "/(built)/views/escaper.sq", dialect: "square", source: 2, waits: false, keys: null, sites: [[2,0],[2,3],[2,10],[2,20]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"valueOf"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
const __$c3 = __$runtime.customPrinter(__$c0, ((value) => "(" + value + ")"), __$c2);
const __$c4 = {"blank":"nullish","prefer":"toString"};
const __$c5 = __$runtime.textPrinter(__$c4, __$c1);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
const __$helpers = new __$runtime.Helpers(__$frame, __$c5);
const __$scope = __$runtime.scopeOf(__$data);
{;__$out += __$c3((__$frame.at = 1, ( ("v" in __$scope ? __$scope : "v" in __$render.names ? __$render.names : { v: v }).v 
))) + __$c3((__$frame.at = 2, ( ("none" in __$scope ? __$scope : "none" in __$render.names ? __$render.names : { none: none }).none 
))) + __$c3((__$frame.at = 3, ( (typeof __$scope.safe === "function" ? __$scope : typeof __$render.names.safe === "function" ? __$render.names : __$helpers).safe('<hr>') 
)));
}
return __$out;
};
} },
{ path: "/(built)/views/globals.chibi", dialect: "chibiprint", source: 3, waits: false, keys: null, sites: [[3,0],[3,0],[3,0],[3,0],[3,15]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = Object;
const __$c1 = {"blank":"undefined","prefer":"valueOf"};
const __$c2 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c3 = __$runtime.textPrinter(__$c1, __$c2);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;let __$value; ;__$frame.at = 2;const __$variables = __$runtime.scopeOf(__$data);
{
;__$frame.at = 3;__$frame.layout(false, (undefined
), undefined);
}
__$out += __$c3((__$frame.at = 4, (("site" in __$variables && (__$c0.getPrototypeOf(__$variables) === __$c0.prototype && !("site" in __$c0.prototype) || __$c0.hasOwn(__$variables, "site")) ? __$variables["site"] : __$runtime.variable(__$variables, "site", __$render.names))
)));

return __$out;
};
} },
{ path: "/(built)/views/globals.json.oli", dialect: "oli", source: 4, waits: false, keys: null, sites: [[4,6],[4,0],[4,0],[4,0]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = JSON.parse("{\"root\":{\"type\":\"object\",\"members\":[[\"site\",{\"type\":\"reference\",\"name\":\"site\",\"index\":null,\"path\":[],\"site\":0},null]],\"inner\":null},\"shared\":[]}");
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 2;__$frame.layout(false, (undefined
), undefined);
__$out += ((__$frame.at = 3, (__$runtime.scriptJson(__$runtime.evaluate(__$c0, __$data, __$frame.render.names, __$frame))
)));

return __$out;
};
} },
{ path: "/(built)/views/globals.lodash", dialect: "lodash", source: 5, waits: false, keys: {"read":["site","limits","unit"],"used":["shout"]}, sites: [[5,0],[5,4],[5,23],[5,42]], values: [{"most":3}, "kg"], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
const __$c3 = {"blank":"nullish","prefer":"deep"};
const __$c4 = __$runtime.textPrinter(__$c3, __$c1);
const __$c5 = __$host.values[0];
const __$c6 = __$host.values[1];
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
const __$scope = __$runtime.scopeOf(__$data);
{;__$out += __$c4((__$frame.at = 1, ( ("shout" in __$scope ? __$scope : "shout" in __$render.names ? __$render.names : { shout: __$runtime.unbound(shout) }).shout(("site" in __$scope ? __$scope : "site" in __$render.names ? __$render.names : { site: site }).site) 
))) + " " + __$c4((__$frame.at = 2, ( ("limits" in __$scope ? __$scope : "limits" in __$render.names ? __$render.names : { limits: __$c5 }).limits.most 
))) + " " + __$c4((__$frame.at = 3, ( ("unit" in __$scope ? __$scope : "unit" in __$render.names ? __$render.names : { unit: __$c6 }).unit 
)));
}
return __$out;
};
} },
{ path: "/(built)/views/globals.meta", dialect: "meta", source: 6, waits: false, keys: null, sites: [[6,0],[6,2],[6,10]], values: [{"name":"shop"}], factory: function (__$runtime, __$host) {
const __$c0 = ["site"];
const __$c1 = __$host.values[0];
const __$c2 = ["name"];
const __$c3 = {"blank":"falsy","prefer":"toString"};
const __$c4 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c5 = __$runtime.textPrinter(__$c3, __$c4);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;__$out += __$c5((__$frame.at = 1, (__$runtime.valueAt(__$data, __$c0, __$render.names)
))) + " " + __$c5((__$frame.at = 2, (__$runtime.valueAt(__$c1, __$c2)
)));

return __$out;
};
} },
{ path: "/(built)/views/part.oml", dialect: "oml", source: 7, waits: false, keys: null, sites: [[7,0],[7,0],[7,0],[7,0],[7,6],[7,10],[7,6],[7,10],[7,0]], values: [], factory: function (__$runtime, __$host) {
const __$c4 = {"blank":"none","prefer":"toString"};
const __$c5 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c6 = __$runtime.textPrinter(__$c4, __$c5);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$indent0 = __$frame.parent?.indent ?? "";
__$out += ((__$frame.at = 3, (__$indent0
))) + "<ul>\n" + ((__$frame.at = 4, (__$indent0
))) + "  ";
{ ;__$frame.at = 5;let __$value3 = ("site" in __$names ? __$names : __$frame.render.names)?.["site"];
;__$frame.at = 6;if (__$value3 === null) {
__$out += "<li/>";
} else {
__$out += "<li>" + __$c6((__$frame.at = 7, (__$runtime.contentOf(__$value3, "site", " ", true)
))) + "</li>";
}
}
__$out += "\n" + ((__$frame.at = 8, (__$indent0
))) + "</ul>";

return __$out;
};
} },
{ path: "/(built)/views/pretty.oml", dialect: "oml", source: 8, waits: false, keys: null, sites: [[8,0],[8,0],[8,0],[8,0],[8,11],[8,18],[8,31],[8,31],[8,31],[8,31],[8,31],[8,31],[8,18],[8,11]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"folder":"","extension":".oli"};
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$indent1 = __$frame.parent?.indent ?? "";
;__$frame.at = 3;__$frame.layout(false, (undefined
), undefined);
__$out += ((__$frame.at = 4, (__$indent1
))) + "<div>\n" + ((__$frame.at = 5, (__$indent1
))) + "  <section>";
;__$frame.at = 6;__$frame.indent = __$indent1 + "    ";
;__$frame.at = 7;const __$html5 = __$frame.include(String(__$runtime.inText(("part" in __$names ? __$names : __$frame.render.names)?.["part"], "part")), (undefined
), __$c0).replace(/^[ \t]+/, "");
;__$frame.at = 8;if (__$html5 !== "") {
__$out += "\n" + ((__$frame.at = 9, (__$indent1
))) + "    " + ((__$frame.at = 10, (__$html5
)));
}
;__$frame.at = 11;__$frame.indent = undefined;
__$out += "\n" + ((__$frame.at = 12, (__$indent1
))) + "  </section>\n" + ((__$frame.at = 13, (__$indent1
))) + "</div>";

return __$out;
};
} },
{ path: "/(built)/views/pretty.ongine", dialect: "ongine", source: 9, waits: false, keys: null, sites: [[9,0],[9,0],[9,0],[9,19],[9,19],[9,19],[9,19],[9,19],[9,0],[9,44],[9,0],[9,0],[9,0],[9,44]], values: [], factory: function (__$runtime, __$host) {
const __$c1 = {"folder":"./wraps","extension":".ongine"};
const __$c5 = {"blank":"none","prefer":"toString"};
const __$c6 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c7 = __$runtime.textPrinter(__$c5, __$c6);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;__$frame.preamble = __$frame.parent?.view.dialect === __$frame.view.dialect && __$frame.parent.preamble !== "<!DOCTYPE HTML>" ? __$frame.parent.preamble : "<!DOCTYPE HTML>";
;__$frame.at = 3;__$choice0: { {
;__$frame.at = 4;__$frame.layout("frame", (undefined
), __$c1);
} }
;__$frame.at = 5;__$choice3: { ;__$frame.at = 6;if (!(__$frame.parent === undefined) || __$frame.render.forcedLayout === undefined) {
;__$frame.at = 7;__$choice4: { {
;__$frame.at = 8;let __$wrapPlace = -1, __$begun = __$frame.preamble !== "";
__$out += "\n\t<p>\n\t\t" + __$c7((__$frame.at = 9, (("site" in __$names ? __$names : __$frame.render.names)?.["site"]
))) + "\n\t</p>";
} }
break __$choice3; }
{
;__$frame.at = 10;let __$wrapPlace = -1, __$begun = __$frame.preamble !== "";
;__$frame.at = 11;if (__$begun || __$out !== "") {
__$out += "\n";
} ;__$frame.at = 12;__$begun = true;
__$out += "<p>\n\t" + __$c7((__$frame.at = 13, (("site" in __$names ? __$names : __$frame.render.names)?.["site"]
))) + "\n</p>";
} }

return __$out;
};
} },
{ path: "/(built)/views/shell.html", dialect: "dot", source: 10, waits: false, keys: {"read":[],"used":[]}, sites: [[10,0]], values: [], factory: function (__$runtime, __$host) {
return function (__$frame, it
) {
const __$render = __$frame.render;
var out = "";
;out += "hidden by the first root";

return out;
};
} },
{ path: "/(built)/views/wraps/frame.ongine", dialect: "ongine", source: 11, waits: false, keys: null, sites: [[11,0],[11,0],[11,0],[11,0],[11,0],[11,0],[11,19],[11,19],[11,19]], values: [], factory: function (__$runtime, __$host) {
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;__$frame.preamble = __$frame.parent?.view.dialect === __$frame.view.dialect && __$frame.parent.preamble !== "<!DOCTYPE HTML>" ? __$frame.parent.preamble : "<!DOCTYPE HTML>";
;__$frame.at = 3;let __$wrapPlace = -1, __$begun = __$frame.preamble !== "";
;__$frame.at = 4;if (__$begun || __$out !== "") {
__$out += "\n";
} ;__$frame.at = 5;__$begun = true;
__$out += "<body>";
;__$frame.at = 6;if (__$wrapPlace === -1) { ;__$frame.at = 7;__$wrapPlace = 0;
__$out += ((__$frame.at = 8, (__$frame.content(undefined)
)));
}
__$out += "\n</body>";

return __$out;
};
} }
],
fragments: [],
};

/** @param {import('polyview/runtime').RuntimeOptions} [options] */
export default (options) => __$builtViews(__$build, options);
