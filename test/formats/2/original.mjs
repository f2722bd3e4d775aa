// Written by "polyview build". Build it again rather than edit it.
import { builtViews as __$builtViews } from 'polyview/runtime';

const __$build = {
format: 2,
roots: ["/(built)/views"],
extensions: [[".chibi","chibiprint"],[".chinstrap","chinstrap"],[".template.html","chinstrap"],[".dot","dot"],[".jst","dot"],[".dot2","dot2"],[".ktl","ktl"],[".lodash","lodash"],[".meta","meta"],[".tmpl","mojo"],[".html.tmpl","mojo"],[".json.oli","oli"],[".oml","oml"],[".oli","oml"],[".ongine","ongine"],[".tem","tem"],[".us","underscore"],[".yatl","yatl"],[".zkt","zokugun"]],
layout: false,
layoutKey: undefined,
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
{ path: "/(built)/views/elements.oml", dialect: "oml", source: 0, waits: true, format: "html", outline: {"isContextual":false,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[0,0],[0,0],[0,0],[0,0],[0,5],[0,5],[0,0],[0,0],[0,0],[0,0],[0,0],[0,0],[0,0],[0,0],[0,5],[0,5],[0,5],[0,5],[0,5],[0,11],[0,15],[0,15],[0,11],[0,11],[0,11],[0,11],[0,11],[0,11],[0,11],[0,11],[0,15],[0,15],[0,15],[0,15],[0,15],[0,21],[0,24],[0,24],[0,21],[0,21],[0,21],[0,21],[0,21],[0,21],[0,21],[0,21],[0,24],[0,24],[0,24],[0,24],[0,24]], values: [], factory: function (__$runtime, __$host) {
const __$c5 = {"step":"  ","voids":["area","base","br","col","embed","hr","img","input","link","meta","param","source","track","wbr","command","keygen"]};
const __$c12 = {"blank":"none","prefer":"toString"};
const __$c13 = __$runtime.rawPrinter(__$c12);
return function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {__$frame.onPin = (__$pinned) => { __$data = __$pinned; };
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$indent0 = __$runtime.oml.indentAround(__$frame) ?? "";
__$out.text += ((__$frame.at = 3, (__$indent0
)));
{ ;__$frame.at = 4;let __$value2 = ( ((__$awaited = __$runtime.settle(__$frame, (("tree" in __$names ? __$names : __$render.names)?.["tree"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited));
;__$frame.at = 5;const __$rows3 = __$runtime.oml.rowsOf(__$value2);
;__$frame.at = 6;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (let __$index4 = 0; (__$frame.at = 7, __$index4 < (__$rows3 ? __$rows3.length : 1)); (__$frame.at = 8, __$index4++)) {
;__$frame.at = 9;;__$printing.next();if (__$rows3) {;__$frame.at = 10;__$value2 = __$rows3[__$index4];}
;__$frame.at = 11;if (__$index4 > 0) {
__$out.text += "\n" + ((__$frame.at = 12, (__$indent0
)));
}
;__$frame.at = 13;if (__$value2 === null) {
__$out.text += "<div/>";
} else {
__$out.text += "<div>";
;__$frame.at = 14;if (__$runtime.oml.holdsElements(__$value2)) {
__$out.text += "\n" + ((__$frame.at = 15, (__$indent0
))) + "  " + ((__$frame.at = 16, (__$runtime.oml.elementsOf(__$value2, "tree", __$indent0 + "  ", __$c5)
))) + "\n" + ((__$frame.at = 17, (__$indent0
)));
} else {
__$out.text += __$c13((__$frame.at = 18, (__$runtime.oml.contentOf(__$value2, "tree", " ", false)
)), __$frame);
}
__$out.text += "</div>";
}
}} finally { __$printing.end(); } }
}
__$out.text += "\n" + ((__$frame.at = 19, (__$indent0
)));
{ ;__$frame.at = 20;let __$value6 = ( ((__$awaited = __$runtime.settle(__$frame, (("rows" in __$names ? __$names : __$render.names)?.["rows"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited));
;__$frame.at = 21;const __$rows7 = __$runtime.oml.rowsOf(__$value6);
;__$frame.at = 22;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (let __$index8 = 0; (__$frame.at = 23, __$index8 < (__$rows7 ? __$rows7.length : 1)); (__$frame.at = 24, __$index8++)) {
;__$frame.at = 25;;__$printing.next();if (__$rows7) {;__$frame.at = 26;__$value6 = __$rows7[__$index8];}
;__$frame.at = 27;if (__$index8 > 0) {
__$out.text += "\n" + ((__$frame.at = 28, (__$indent0
)));
}
;__$frame.at = 29;if (__$value6 === null) {
__$out.text += "<li/>";
} else {
__$out.text += "<li>";
;__$frame.at = 30;if (__$runtime.oml.holdsElements(__$value6)) {
__$out.text += "\n" + ((__$frame.at = 31, (__$indent0
))) + "  " + ((__$frame.at = 32, (__$runtime.oml.elementsOf(__$value6, "rows", __$indent0 + "  ", __$c5)
))) + "\n" + ((__$frame.at = 33, (__$indent0
)));
} else {
__$out.text += __$c13((__$frame.at = 34, (__$runtime.oml.contentOf(__$value6, "rows", " ", false)
)), __$frame);
}
__$out.text += "</li>";
}
}} finally { __$printing.end(); } }
}
__$out.text += "\n" + ((__$frame.at = 35, (__$indent0
)));
{ ;__$frame.at = 36;let __$value9 = ( ((__$awaited = __$runtime.settle(__$frame, (("text" in __$names ? __$names : __$render.names)?.["text"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited));
;__$frame.at = 37;const __$rows10 = __$runtime.oml.rowsOf(__$value9);
;__$frame.at = 38;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (let __$index11 = 0; (__$frame.at = 39, __$index11 < (__$rows10 ? __$rows10.length : 1)); (__$frame.at = 40, __$index11++)) {
;__$frame.at = 41;;__$printing.next();if (__$rows10) {;__$frame.at = 42;__$value9 = __$rows10[__$index11];}
;__$frame.at = 43;if (__$index11 > 0) {
__$out.text += "\n" + ((__$frame.at = 44, (__$indent0
)));
}
;__$frame.at = 45;if (__$value9 === null) {
__$out.text += "<p/>";
} else {
__$out.text += "<p>";
;__$frame.at = 46;if (__$runtime.oml.holdsElements(__$value9)) {
__$out.text += "\n" + ((__$frame.at = 47, (__$indent0
))) + "  " + ((__$frame.at = 48, (__$runtime.oml.elementsOf(__$value9, "text", __$indent0 + "  ", __$c5)
))) + "\n" + ((__$frame.at = 49, (__$indent0
)));
} else {
__$out.text += __$c13((__$frame.at = 50, (__$runtime.oml.contentOf(__$value9, "text", " ", false)
)), __$frame);
}
__$out.text += "</p>";
}
}} finally { __$printing.end(); } }
}

} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
};
}, prunable: null },
{ path: "/(built)/views/heirs.oml", dialect: "oml", source: 1, waits: true, format: "html", outline: {"isContextual":false,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[1,0],[1,0],[1,0],[1,0],[1,7],[1,7],[1,0],[1,0],[1,0],[1,0],[1,0],[1,0],[1,0],[1,0],[1,7],[1,7],[1,7],[1,7],[1,7],[1,39],[1,51],[1,51],[1,39],[1,39],[1,39],[1,39],[1,39],[1,39],[1,39],[1,39],[1,51],[1,51],[1,51],[1,51],[1,51]], values: [], factory: function (__$runtime, __$host) {
const __$c5 = {"step":"  ","voids":["area","base","br","col","embed","hr","img","input","link","meta","param","source","track","wbr","command","keygen"]};
const __$c9 = {"blank":"none","prefer":"toString"};
const __$c10 = __$runtime.rawPrinter(__$c9);
return function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {__$frame.onPin = (__$pinned) => { __$data = __$pinned; };
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$indent0 = __$runtime.oml.indentAround(__$frame) ?? "";
__$out.text += ((__$frame.at = 3, (__$indent0
)));
{ ;__$frame.at = 4;let __$value2 = __$runtime.oli.heirOf(__$runtime.defined(( ((__$awaited = __$runtime.settle(__$frame, (("base" in __$names ? __$names : __$render.names)?.["base"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), "base"), "base", { "p": { "i": "own" } }, false);
;__$frame.at = 5;const __$rows3 = __$runtime.oml.rowsOf(__$value2);
;__$frame.at = 6;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (let __$index4 = 0; (__$frame.at = 7, __$index4 < (__$rows3 ? __$rows3.length : 1)); (__$frame.at = 8, __$index4++)) {
;__$frame.at = 9;;__$printing.next();if (__$rows3) {;__$frame.at = 10;__$value2 = __$rows3[__$index4];}
;__$frame.at = 11;if (__$index4 > 0) {
__$out.text += "\n" + ((__$frame.at = 12, (__$indent0
)));
}
;__$frame.at = 13;if (__$value2 === null) {
__$out.text += "<div/>";
} else {
__$out.text += "<div>";
;__$frame.at = 14;if (__$runtime.oml.holdsElements(__$value2)) {
__$out.text += "\n" + ((__$frame.at = 15, (__$indent0
))) + "  " + ((__$frame.at = 16, (__$runtime.oml.elementsOf(__$value2, "base", __$indent0 + "  ", __$c5)
))) + "\n" + ((__$frame.at = 17, (__$indent0
)));
} else {
__$out.text += __$c10((__$frame.at = 18, (__$runtime.oml.contentOf(__$value2, "base", " ", false)
)), __$frame);
}
__$out.text += "</div>";
}
}} finally { __$printing.end(); } }
}
__$out.text += "\n" + ((__$frame.at = 19, (__$indent0
)));
{ ;__$frame.at = 20;let __$value6 = __$runtime.oli.heirOf(__$runtime.defined(( ((__$awaited = __$runtime.settle(__$frame, (("base" in __$names ? __$names : __$render.names)?.["base"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), "base"), "base", { "p": { "i": "own" } }, true);
;__$frame.at = 21;const __$rows7 = __$runtime.oml.rowsOf(__$value6);
;__$frame.at = 22;{ const __$printing = new __$runtime.PrintingLoop(__$frame, __$out); try {for (let __$index8 = 0; (__$frame.at = 23, __$index8 < (__$rows7 ? __$rows7.length : 1)); (__$frame.at = 24, __$index8++)) {
;__$frame.at = 25;;__$printing.next();if (__$rows7) {;__$frame.at = 26;__$value6 = __$rows7[__$index8];}
;__$frame.at = 27;if (__$index8 > 0) {
__$out.text += "\n" + ((__$frame.at = 28, (__$indent0
)));
}
;__$frame.at = 29;if (__$value6 === null) {
__$out.text += "<section/>";
} else {
__$out.text += "<section>";
;__$frame.at = 30;if (__$runtime.oml.holdsElements(__$value6)) {
__$out.text += "\n" + ((__$frame.at = 31, (__$indent0
))) + "  " + ((__$frame.at = 32, (__$runtime.oml.elementsOf(__$value6, "base", __$indent0 + "  ", __$c5)
))) + "\n" + ((__$frame.at = 33, (__$indent0
)));
} else {
__$out.text += __$c10((__$frame.at = 34, (__$runtime.oml.contentOf(__$value6, "base", " ", false)
)), __$frame);
}
__$out.text += "</section>";
}
}} finally { __$printing.end(); } }
}

} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
};
}, prunable: null },
{ path: "/(built)/views/quotes.yatl", dialect: "yatl", source: 2, waits: true, format: "html", outline: {"isContextual":false,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[2,0],[2,0],[2,23],[2,23],[2,23],[2,23],[2,36]], values: [], factory: function (__$runtime, __$host) {
const __$c1 = {"blank":"nullish","prefer":"toString"};
const __$c2 = {"table":{"\"":"&quot;"},"spare":""};
const __$c3 = __$runtime.textPrinter(__$c1, __$c2);
const __$c4 = __$runtime.rawPrinter(__$c1);
return function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {__$frame.onPin = (__$pinned) => { __$data = __$pinned; };
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
__$out.text += "<a";
{ ;__$frame.at = 2;const __$value0 = ( ((__$awaited = __$runtime.settle(__$frame, ((("v" in __$names ? __$names : __$render.names)?.["v"]
)))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)); ;__$frame.at = 3;if (__$value0 === true) {
__$out.text += " title";
} else {;__$frame.at = 4;if (!(__$value0 === undefined || __$value0 === null || __$value0 === false)) {
__$out.text += " title=\"" + __$c3((__$frame.at = 5, (__$value0
)), __$frame) + "\"";
}} }
__$out.text += ">" + __$c4((__$frame.at = 6, (("v" in __$names ? __$names : __$render.names)?.["v"]
)), __$frame) + "</a>";

} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
};
}, prunable: null },
{ path: "/(built)/views/value.json.oli", dialect: "oli", source: 3, waits: true, format: "json", outline: {"isContextual":false,"rereads":false,"disturbs":false,"printsPage":false,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"early","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[3,3],[3,0],[3,0],[3,0]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = JSON.parse("{\"root\":{\"type\":\"object\",\"members\":[[\"v\",{\"type\":\"reference\",\"name\":\"v\",\"index\":null,\"path\":[],\"site\":0},null]],\"inner\":null},\"shared\":[]}");
const __$c1 = ["v"];
return function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {__$frame.onPin = (__$pinned) => { __$data = __$pinned; };
;;__$frame.at = 2;__$frame.layout((false
),(undefined
), undefined);
;{ const __$value = ((__$frame.at = 3, (JSON.stringify(__$runtime.oli.evaluate(__$c0, ( ((__$awaited = __$runtime.settle(__$frame, (__$runtime.oli.withValues(__$c1, __$data, __$render.names)))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), __$render.names, __$frame))
))); __$out.text += __$value; };

} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
};
}, prunable: null }
],
fragments: [],
};

/** @param {import('polyview/runtime').RuntimeOptions} [options] */
export default (options) => __$builtViews(__$build, options);
