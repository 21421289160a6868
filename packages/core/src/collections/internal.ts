export { fillItems, greatestOf, leastOf, sumOf } from './arrays';
