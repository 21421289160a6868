const core = require('fourspice/core');
const icy = require('fourspice/icy-style');
const mice = require('fourspice/mice-style');
const fortran = require('fourspice/spicelib-style');

const [et, pos] = [fortran.ref(0), icy.ref()];
fortran.STR2ET('2017 Mar 20', et);
icy.cspice_spkpos('MOON', et, 'J2000', 'NONE', 'EARTH', pos, icy.ref());
const inMice = mice.cspice_spkpos('MOON', et.value, 'J2000', 'NONE', 'EARTH')[0];
const inCore = [0, 0, 0];
core.bodyPosition(core.currentContext(), 'MOON', et.value, 'J2000', 'NONE', 'EARTH', inCore);
console.log([pos.value[0], inMice[1], inCore[2]].map((km) => km.toFixed(8)).join(' '));
