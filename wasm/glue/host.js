// The imports of bindings/boundary/host.hpp. src/boundary/engine.ts supplies the methods of Module.
// biome-ignore-all lint/complexity/useArrowFunction: Emscripten 3.1.6 cannot copy an arrow function into its glue
mergeInto(LibraryManager.library, {
  seminum_host_progress: function (address) {
    return Module.onProgress(address >>> 0);
  },
  seminum_host_heartbeat: function () {
    return Module.heartbeat();
  },
  seminum_host_reads_words: function (isLong) {
    return Module.readsWords(isLong);
  },
});
