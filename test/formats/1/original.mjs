// Written by "polyview build". Build it again rather than edit it.
import { builtViews as __$builtViews } from 'polyview/runtime';

const __$build = {
format: 1,
roots: ["/(built)/views"],
extensions: [[".chibi","chibiprint"],[".chinstrap","chinstrap"],[".template.html","chinstrap"],[".dot","dot"],[".jst","dot"],[".dot2","dot2"],[".ktl","ktl"],[".lodash","lodash"],[".meta","meta"],[".tmpl","mojo"],[".html.tmpl","mojo"],[".json.oli","oli"],[".oml","oml"],[".oli","oml"],[".ongine","ongine"],[".tem","tem"],[".us","underscore"],[".yatl","yatl"],[".zkt","zokugun"]],
layout: false,
globals: {  },
needs: [],
libraries: {  },
sources: [
["elements.oml","div: *tree\nli: *rows\np: *text\n",null],
["heirs.oml","div >> base:\n  p:\n    i: own\n  end\nend\nsection >>> base:\n  p:\n    i: own\n  end\nend\n",null],
["quotes.yatl","{\"a\":{\"title\":{\"$data\":\"v\"},\"$data\":\"v\"}}",null],
["value.json.oli","v: *v\n",null]
],
views: [
{ path: "/(built)/views/elements.oml", dialect: "oml", source: 0, waits: false, keys: null, sites: [[0,0],[0,0],[0,0],[0,0],[0,5],[0,5],[0,0],[0,0],[0,0],[0,0],[0,0],[0,0],[0,0],[0,0],[0,5],[0,5],[0,5],[0,5],[0,5],[0,11],[0,15],[0,15],[0,11],[0,11],[0,11],[0,11],[0,11],[0,11],[0,11],[0,11],[0,15],[0,15],[0,15],[0,15],[0,15],[0,21],[0,24],[0,24],[0,21],[0,21],[0,21],[0,21],[0,21],[0,21],[0,21],[0,21],[0,24],[0,24],[0,24],[0,24],[0,24]], values: [], factory: function (__$runtime, __$host) {
const __$c5 = {"step":"  ","voids":["area","base","br","col","embed","hr","img","input","link","meta","param","source","track","wbr","command","keygen"]};
const __$c12 = {"blank":"none","prefer":"toString"};
const __$c13 = __$runtime.rawPrinter(__$c12);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$indent0 = __$frame.parent?.indent ?? "";
__$out += ((__$frame.at = 3, (__$indent0
)));
{ ;__$frame.at = 4;let __$value2 = ("tree" in __$names ? __$names : __$frame.render.names)?.["tree"];
;__$frame.at = 5;const __$rows3 = __$runtime.rowsOf(__$value2);
;__$frame.at = 6;for (let __$index4 = 0; (__$frame.at = 7, __$index4 < (__$rows3 ? __$rows3.length : 1)); (__$frame.at = 8, __$index4++)) {
;__$frame.at = 9;if (__$rows3) {;__$frame.at = 10;__$value2 = __$rows3[__$index4];}
;__$frame.at = 11;if (__$index4 > 0) {
__$out += "\n" + ((__$frame.at = 12, (__$indent0
)));
}
;__$frame.at = 13;if (__$value2 === null) {
__$out += "<div/>";
} else {
__$out += "<div>";
;__$frame.at = 14;if (__$runtime.holdsElements(__$value2)) {
__$out += "\n" + ((__$frame.at = 15, (__$indent0
))) + "  " + ((__$frame.at = 16, (__$runtime.elementsOf(__$value2, "tree", __$indent0 + "  ", __$c5)
))) + "\n" + ((__$frame.at = 17, (__$indent0
)));
} else {
__$out += __$c13((__$frame.at = 18, (__$runtime.contentOf(__$value2, "tree", " ", false)
)));
}
__$out += "</div>";
}
}
}
__$out += "\n" + ((__$frame.at = 19, (__$indent0
)));
{ ;__$frame.at = 20;let __$value6 = ("rows" in __$names ? __$names : __$frame.render.names)?.["rows"];
;__$frame.at = 21;const __$rows7 = __$runtime.rowsOf(__$value6);
;__$frame.at = 22;for (let __$index8 = 0; (__$frame.at = 23, __$index8 < (__$rows7 ? __$rows7.length : 1)); (__$frame.at = 24, __$index8++)) {
;__$frame.at = 25;if (__$rows7) {;__$frame.at = 26;__$value6 = __$rows7[__$index8];}
;__$frame.at = 27;if (__$index8 > 0) {
__$out += "\n" + ((__$frame.at = 28, (__$indent0
)));
}
;__$frame.at = 29;if (__$value6 === null) {
__$out += "<li/>";
} else {
__$out += "<li>";
;__$frame.at = 30;if (__$runtime.holdsElements(__$value6)) {
__$out += "\n" + ((__$frame.at = 31, (__$indent0
))) + "  " + ((__$frame.at = 32, (__$runtime.elementsOf(__$value6, "rows", __$indent0 + "  ", __$c5)
))) + "\n" + ((__$frame.at = 33, (__$indent0
)));
} else {
__$out += __$c13((__$frame.at = 34, (__$runtime.contentOf(__$value6, "rows", " ", false)
)));
}
__$out += "</li>";
}
}
}
__$out += "\n" + ((__$frame.at = 35, (__$indent0
)));
{ ;__$frame.at = 36;let __$value9 = ("text" in __$names ? __$names : __$frame.render.names)?.["text"];
;__$frame.at = 37;const __$rows10 = __$runtime.rowsOf(__$value9);
;__$frame.at = 38;for (let __$index11 = 0; (__$frame.at = 39, __$index11 < (__$rows10 ? __$rows10.length : 1)); (__$frame.at = 40, __$index11++)) {
;__$frame.at = 41;if (__$rows10) {;__$frame.at = 42;__$value9 = __$rows10[__$index11];}
;__$frame.at = 43;if (__$index11 > 0) {
__$out += "\n" + ((__$frame.at = 44, (__$indent0
)));
}
;__$frame.at = 45;if (__$value9 === null) {
__$out += "<p/>";
} else {
__$out += "<p>";
;__$frame.at = 46;if (__$runtime.holdsElements(__$value9)) {
__$out += "\n" + ((__$frame.at = 47, (__$indent0
))) + "  " + ((__$frame.at = 48, (__$runtime.elementsOf(__$value9, "text", __$indent0 + "  ", __$c5)
))) + "\n" + ((__$frame.at = 49, (__$indent0
)));
} else {
__$out += __$c13((__$frame.at = 50, (__$runtime.contentOf(__$value9, "text", " ", false)
)));
}
__$out += "</p>";
}
}
}

return __$out;
};
} },
{ path: "/(built)/views/heirs.oml", dialect: "oml", source: 1, waits: false, keys: null, sites: [[1,0],[1,0],[1,0],[1,0],[1,7],[1,7],[1,0],[1,0],[1,0],[1,0],[1,0],[1,0],[1,0],[1,0],[1,7],[1,7],[1,7],[1,7],[1,7],[1,39],[1,51],[1,51],[1,39],[1,39],[1,39],[1,39],[1,39],[1,39],[1,39],[1,39],[1,51],[1,51],[1,51],[1,51],[1,51]], values: [], factory: function (__$runtime, __$host) {
const __$c5 = {"step":"  ","voids":["area","base","br","col","embed","hr","img","input","link","meta","param","source","track","wbr","command","keygen"]};
const __$c9 = {"blank":"none","prefer":"toString"};
const __$c10 = __$runtime.rawPrinter(__$c9);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$indent0 = __$frame.parent?.indent ?? "";
__$out += ((__$frame.at = 3, (__$indent0
)));
{ ;__$frame.at = 4;let __$value2 = __$runtime.heirOf(__$runtime.defined(("base" in __$names ? __$names : __$frame.render.names)?.["base"], "base"), "base", { "p": { "i": "own" } }, false);
;__$frame.at = 5;const __$rows3 = __$runtime.rowsOf(__$value2);
;__$frame.at = 6;for (let __$index4 = 0; (__$frame.at = 7, __$index4 < (__$rows3 ? __$rows3.length : 1)); (__$frame.at = 8, __$index4++)) {
;__$frame.at = 9;if (__$rows3) {;__$frame.at = 10;__$value2 = __$rows3[__$index4];}
;__$frame.at = 11;if (__$index4 > 0) {
__$out += "\n" + ((__$frame.at = 12, (__$indent0
)));
}
;__$frame.at = 13;if (__$value2 === null) {
__$out += "<div/>";
} else {
__$out += "<div>";
;__$frame.at = 14;if (__$runtime.holdsElements(__$value2)) {
__$out += "\n" + ((__$frame.at = 15, (__$indent0
))) + "  " + ((__$frame.at = 16, (__$runtime.elementsOf(__$value2, "base", __$indent0 + "  ", __$c5)
))) + "\n" + ((__$frame.at = 17, (__$indent0
)));
} else {
__$out += __$c10((__$frame.at = 18, (__$runtime.contentOf(__$value2, "base", " ", false)
)));
}
__$out += "</div>";
}
}
}
__$out += "\n" + ((__$frame.at = 19, (__$indent0
)));
{ ;__$frame.at = 20;let __$value6 = __$runtime.heirOf(__$runtime.defined(("base" in __$names ? __$names : __$frame.render.names)?.["base"], "base"), "base", { "p": { "i": "own" } }, true);
;__$frame.at = 21;const __$rows7 = __$runtime.rowsOf(__$value6);
;__$frame.at = 22;for (let __$index8 = 0; (__$frame.at = 23, __$index8 < (__$rows7 ? __$rows7.length : 1)); (__$frame.at = 24, __$index8++)) {
;__$frame.at = 25;if (__$rows7) {;__$frame.at = 26;__$value6 = __$rows7[__$index8];}
;__$frame.at = 27;if (__$index8 > 0) {
__$out += "\n" + ((__$frame.at = 28, (__$indent0
)));
}
;__$frame.at = 29;if (__$value6 === null) {
__$out += "<section/>";
} else {
__$out += "<section>";
;__$frame.at = 30;if (__$runtime.holdsElements(__$value6)) {
__$out += "\n" + ((__$frame.at = 31, (__$indent0
))) + "  " + ((__$frame.at = 32, (__$runtime.elementsOf(__$value6, "base", __$indent0 + "  ", __$c5)
))) + "\n" + ((__$frame.at = 33, (__$indent0
)));
} else {
__$out += __$c10((__$frame.at = 34, (__$runtime.contentOf(__$value6, "base", " ", false)
)));
}
__$out += "</section>";
}
}
}

return __$out;
};
} },
{ path: "/(built)/views/quotes.yatl", dialect: "yatl", source: 2, waits: false, keys: null, sites: [[2,0],[2,0],[2,23],[2,23],[2,23],[2,23],[2,36]], values: [], factory: function (__$runtime, __$host) {
const __$c1 = {"blank":"nullish","prefer":"toString"};
const __$c2 = {"table":{"\"":"&quot;"},"spare":""};
const __$c3 = __$runtime.textPrinter(__$c1, __$c2);
const __$c4 = __$runtime.rawPrinter(__$c1);
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
__$out += "<a";
{ ;__$frame.at = 2;const __$value0 = (("v" in __$names ? __$names : __$frame.render.names)?.["v"]
); ;__$frame.at = 3;if (__$value0 === true) {
__$out += " title";
} else {;__$frame.at = 4;if (!(__$value0 === undefined || __$value0 === null || __$value0 === false)) {
__$out += " title=\"" + __$c3((__$frame.at = 5, (__$value0
))) + "\"";
}} }
__$out += ">" + __$c4((__$frame.at = 6, (("v" in __$names ? __$names : __$frame.render.names)?.["v"]
))) + "</a>";

return __$out;
};
} },
{ path: "/(built)/views/value.json.oli", dialect: "oli", source: 3, waits: false, keys: null, sites: [[3,3],[3,0],[3,0],[3,0]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = JSON.parse("{\"root\":{\"type\":\"object\",\"members\":[[\"v\",{\"type\":\"reference\",\"name\":\"v\",\"index\":null,\"path\":[],\"site\":0},null]],\"inner\":null},\"shared\":[]}");
return function (__$frame, __$data
) {
const __$render = __$frame.render;
var __$out = "";
;;__$frame.at = 2;__$frame.layout(false, (undefined
), undefined);
__$out += ((__$frame.at = 3, (JSON.stringify(__$runtime.evaluate(__$c0, __$data, __$frame.render.names, __$frame))
)));

return __$out;
};
} }
],
fragments: [],
};

/** @param {import('polyview/runtime').RuntimeOptions} [options] */
export default (options) => __$builtViews(__$build, options);
