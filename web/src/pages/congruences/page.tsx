import { definePageWithModes } from '../../kit';
import { diophantine } from './diophantine';
import { linear } from './linear';
import { padic } from './padic';
import { reconstruct } from './reconstruct';
import { remainders } from './remainders';
import { squareRoots } from './square-roots';

export default definePageWithModes(diophantine, linear, remainders, reconstruct, squareRoots, padic);
