// Written by "polyview build". Build it again rather than edit it.
import { builtViews as __$builtViews } from 'polyview/runtime';

const __$build = {
format: 2,
roots: ["/(built)/views"],
extensions: [[".chibi","chibiprint"],[".chinstrap","chinstrap"],[".template.html","chinstrap"],[".dot","dot"],[".jst","dot"],[".dot2","dot2"],[".ktl","ktl"],[".lodash","lodash"],[".meta","meta"],[".tmpl","mojo"],[".html.tmpl","mojo"],[".json.oli","oli"],[".oml","oml"],[".oli","oml"],[".ongine","ongine"],[".tem","tem"],[".us","underscore"],[".yatl","yatl"],[".zkt","zokugun"]],
layout: "box",
layoutKey: undefined,
globals: { "site": "A & B" },
needs: [],
libraries: {  },
sources: [
["always.zkt","{{#bold(text)}}<b>{{:text}}</b>{{#}}{{:bold(it.site)}}",null],
["box.us","[<%= body %>]",null],
["part.oml","ul:\n  li: *site\nend\n",null],
["pretty.oml","div:\n  section:\n    include: *part\n  end\nend\n",null]
],
views: [
{ path: "/(built)/views/always.zkt", dialect: "zokugun", source: 0, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["site"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[0,0],[0,0],[0,21],[0,39]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"none","prefer":"valueOf"};
const __$c1 = {"table":{"&":"&#38;","<":"&#60;",">":"&#62;","\"":"&#34;","'":"&#39;","/":"&#47;"},"spare":"#?\\w+;"};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
return function (__$frame, it
) {
const __$render = __$frame.render, __$out = __$frame;
;
;__$frame.at = 1;var bold = __$runtime.namedBlock(__$frame, "bold", "markup", /*async*/function (text) {;const __$caller = __$frame.at, __$out = __$frame.output;
__$out.text += "<b>" + __$c2((__$frame.at = 2, (text
)), __$frame) + "</b>";
;__$frame.at = __$caller;});
__$out.text += __$c2((__$frame.at = 3, (bold(it.site)
)), __$frame);

return __$frame.text;
};
}, prunable: null },
{ path: "/(built)/views/box.us", dialect: "underscore", source: 1, waits: false, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":true,"opening":"other","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["body"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[1,0],[1,5]], values: [], factory: function (__$runtime, __$host) {
const __$c0 = {"blank":"nullish","prefer":"toString"};
const __$c1 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c2 = __$runtime.textPrinter(__$c0, __$c1);
const __$c3 = {"blank":"nullish","prefer":"valueOf"};
const __$c4 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#x27;","`":"&#x60;"},"spare":""};
const __$c5 = __$runtime.textPrinter(__$c3, __$c4);
return Object.assign(function (__$frame, __$data
) {
const __$render = __$frame.render, __$out = __$frame;
const __$scope = __$runtime.scopeOf(__$data);
{;__$out.text += "[" + __$c5((__$frame.at = 1, ( ("body" in __$scope ? __$scope : "body" in __$render.names ? __$render.names : { body: body }).body 
)), __$frame) + "]";
}
return __$frame.text;
}, { covers: (top, base) => ("body" in top ? !("body" in Object.prototype) : !("body" in base)) });
}, prunable: null },
{ path: "/(built)/views/part.oml", dialect: "oml", source: 2, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["*"],"changes":[],"lateChanges":[],"handovers":[]}, sites: [[2,0],[2,0],[2,0],[2,0],[2,6],[2,10],[2,6],[2,10],[2,0]], values: [], factory: function (__$runtime, __$host) {
const __$c4 = {"blank":"none","prefer":"toString"};
const __$c5 = {"table":{"&":"&amp;","<":"&lt;",">":"&gt;","\"":"&quot;","'":"&#39;"},"spare":""};
const __$c6 = __$runtime.textPrinter(__$c4, __$c5);
return function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {__$frame.onPin = (__$pinned) => { __$data = __$pinned; };
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$indent0 = __$runtime.oml.indentAround(__$frame) ?? "";
__$out.text += ((__$frame.at = 3, (__$indent0
))) + "<ul>\n" + ((__$frame.at = 4, (__$indent0
))) + "  ";
{ ;__$frame.at = 5;let __$value3 = ( ((__$awaited = __$runtime.settle(__$frame, (("site" in __$names ? __$names : __$render.names)?.["site"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited));
;__$frame.at = 6;if (__$value3 === null) {
__$out.text += "<li/>";
} else {
__$out.text += "<li>" + __$c6((__$frame.at = 7, (__$runtime.oml.contentOf(__$value3, "site", " ", true)
)), __$frame) + "</li>";
}
}
__$out.text += "\n" + ((__$frame.at = 8, (__$indent0
))) + "</ul>";

} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
};
}, prunable: null },
{ path: "/(built)/views/pretty.oml", dialect: "oml", source: 3, waits: true, format: "html", outline: {"isContextual":true,"rereads":false,"disturbs":false,"printsPage":false,"opening":"element","links":[],"hasLayout":false,"appends":true,"choosesLayout":"never","inspectsPage":false,"reads":["*","@*"],"changes":["#*"],"lateChanges":["#*"],"handovers":[]}, sites: [[3,0],[3,0],[3,0],[3,0],[3,7],[3,20],[3,20],[3,20],[3,20],[3,20],[3,20],[3,20],[3,7],[3,0]], values: [], factory: function (__$runtime, __$host) {
const __$c6 = {"blank":"none","prefer":"toString"};
const __$c7 = __$runtime.rawPrinter(__$c6);
const __$c8 = {"folder":"","extension":".oli"};
return function (__$frame, ...__$given) {
const __$render = __$frame.render, __$out = __$frame;
return __$runtime.start(__$frame, async (__$data
) => {
let __$awaited; try {__$frame.onPin = (__$pinned) => { __$data = __$pinned; };
;;__$frame.at = 1;const __$names = __$runtime.scopeOf(__$data);
;__$frame.at = 2;const __$indent0 = __$runtime.oml.indentAround(__$frame) ?? "";
__$out.text += ((__$frame.at = 3, (__$indent0
))) + "<div>\n" + ((__$frame.at = 4, (__$indent0
))) + "  <section>";
;__$frame.at = 5;__$runtime.oml.setIndent(__$frame, __$indent0 + "    ");
;__$frame.at = 6;const __$html4 = ( ((__$awaited = __$runtime.settle(__$frame, (__$frame.keep((String(__$runtime.inText(( ((__$awaited = __$runtime.settle(__$frame, (("part" in __$names ? __$names : __$render.names)?.["part"]))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited)), "part"))
),(undefined
), __$c8)))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited));
;__$frame.at = 7;__$runtime.oml.setIndent(__$frame, undefined);
;__$frame.at = 8;const __$html5 = ( ((__$awaited = __$runtime.settle(__$frame, (__$runtime.withoutStart(__$html4, /^[ \t]+/)))) instanceof __$runtime.Unsettled ? __$runtime.resume(await __$runtime.suspend(__$frame, (__$awaited.promise), true)) : __$awaited));
;__$frame.at = 9;if (String(__$html5) !== "") {
__$out.text += "\n" + ((__$frame.at = 10, (__$indent0
))) + "    " + __$c7((__$frame.at = 11, (__$html5
)), __$frame);
}
__$out.text += "\n" + ((__$frame.at = 12, (__$indent0
))) + "  </section>\n" + ((__$frame.at = 13, (__$indent0
))) + "</div>";

} catch (__$thrown) { throw __$runtime.leaving(__$frame, __$thrown, true); }
}, __$given);
};
}, prunable: null }
],
fragments: [],
};

/** @param {import('polyview/runtime').RuntimeOptions} [options] */
export default (options) => __$builtViews(__$build, options);
