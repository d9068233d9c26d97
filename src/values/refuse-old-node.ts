// Loading this file throws on a Node that is too old. It must come first, since others fail there as they load.
import { nodeFault } from './package';

const fault = nodeFault();
if (fault) throw new Error(fault);
