import api = require('../dot/dou.js');
import shaped = require('./shaped.cjs');

export = shaped(api);
