// Models read their series synchronously, so these cannot wait for import(). A bundler, like Node, runs a
// module at its first require(), so a study with no workbook and no XML never runs them.
exports.spreadsheets = () => require('@e965/xlsx/dist/xlsx.mini.min.js');
exports.archives = () => require('fflate/browser');
exports.xml = () => require('saxes');
