export { cellItems, createCell, type Cell, type Item, type Storage } from './cell';
