import { Engine } from './engine/engine';
import { startKernels } from './views/kernels';
import { PathView } from './views/path';
import { RoutineView } from './views/routine';
import { startSearch } from './views/search';

const engine = new Engine();
const views = [new RoutineView(engine), new PathView(engine)];
startSearch();
startKernels(engine, () => views.forEach((view) => view.run()));
