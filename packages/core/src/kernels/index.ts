export { createContext, currentContext, withContext, type Context } from './context';
