import api = require('../ongine.js');
import shaped = require('./shaped.cjs');

export = shaped(api);
