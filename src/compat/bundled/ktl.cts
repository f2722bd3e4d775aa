import api = require('../ktl.js');
import shaped = require('./shaped.cjs');

export = shaped(api);
