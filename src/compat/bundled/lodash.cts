import api = require('../lodash.js');
import shaped = require('./shaped.cjs');

export = shaped(api);
