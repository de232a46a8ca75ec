#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/discrete_log.hpp"
#include "values/logarithms.hpp"

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(steps_logarithms) {
  expose<find_logarithm<explain::discrete_log>, "a base m algorithm timeoutMs onProgress">(
      "explain.discreteLog");
}

}  // namespace seminum::bindings
