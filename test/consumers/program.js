import { work } from './work.js';

work().then((answers) => console.log(JSON.stringify(answers)));
