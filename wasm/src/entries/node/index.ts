import '../../boundary/inlined-node.js';

export * from '../../index.js';
