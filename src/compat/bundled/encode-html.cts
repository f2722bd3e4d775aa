import api = require('../dot2/encode-html.js');
import shaped = require('./shaped.cjs');

export = shaped(api);
