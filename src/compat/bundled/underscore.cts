import api = require('../underscore.js');
import shaped = require('./shaped.cjs');

export = shaped(api);
