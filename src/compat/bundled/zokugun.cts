import api = require('../zokugun.js');
import shaped = require('./shaped.cjs');

export = shaped(api);
