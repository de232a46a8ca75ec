#pragma once

#include "boundary/expose.hpp"
#include "seminum/base/work_options.hpp"

namespace seminum::bindings {

/// Reads `timeoutMs onProgress`, which `sendWork` writes as the last arguments, and is then done with them
/// all.
WorkOptions take_work_options(Arguments& in);

/// The same for options with another kind of progress, which `forward` sends to the caller.
template <class Options, class Forward>
Options take_timed_options(Arguments& in, const Forward& forward) {
  Options options;
  options.timeout_ms = in.take_double();
  if (in.take<bool>()) options.on_progress = forward;
  in.done();
  return options;
}

}  // namespace seminum::bindings
