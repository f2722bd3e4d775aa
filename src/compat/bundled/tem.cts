import api = require('../tem.js');
import shaped = require('./shaped.cjs');

export = shaped(api);
