import api = require('../dot.js');
import shaped = require('./shaped.cjs');

export = shaped(api);
