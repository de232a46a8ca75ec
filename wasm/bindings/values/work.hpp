#pragma once

#include "boundary/expose.hpp"
#include "seminum/base/work_options.hpp"

namespace seminum::bindings {

/// Reads `timeoutMs onProgress`, which `sendWork` writes as the last arguments, and is then done with them
/// all.
WorkOptions take_work_options(Arguments& in);

}  // namespace seminum::bindings
